package potency.ui.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import potency.engine.WhatIf;
import potency.report.Figures;
import potency.report.Prose;
import potency.study.Arm;
import potency.study.Candidate;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;

/** The figures that a candidate revealed, which become {@code known} statements. */
final class FigureEntry implements Entry {
  private static final double SLACK = 1e-9;

  /** Chances of the same outcomes under the same conditions exclude each other. */
  private record Distribution(List<Outcome> outcomes, List<Event> conditions) {}

  private final Candidate candidate;
  private final Map<Quantity, Supplier<OptionalDouble>> values = new LinkedHashMap<>();

  FigureEntry(Form form, Candidate candidate) {
    this.candidate = candidate;
    for (Quantity cell : Quantities.cells(candidate)) {
      values.computeIfAbsent(
          cell,
          it ->
              form.number(
                  Quantities.text(it).replace("&", "&&"), OptionalDouble.empty(), "not recorded"));
    }
  }

  @Override
  public List<String> statements() {
    List<WhatIf.Reading> readings = new ArrayList<>();
    values.forEach(
        (cell, field) ->
            field.get().ifPresent(value -> readings.add(new WhatIf.Reading(cell, value))));
    Map<Distribution, List<WhatIf.Reading>> distributions = new LinkedHashMap<>();
    for (WhatIf.Reading reading : readings) {
      if (reading.quantity() instanceof Quantity.Probability chance) {
        Form.require(
            reading.value() >= 0 && reading.value() <= 1,
            Quantities.text(chance) + " must lie between 0 and 1.");
        if (chance.events().stream().allMatch(event -> event.test() == Event.Test.IS)) {
          List<Outcome> outcomes = chance.events().stream().map(Event::outcome).toList();
          distributions
              .computeIfAbsent(
                  new Distribution(outcomes, chance.conditions()), first -> new ArrayList<>())
              .add(reading);
        }
      }
    }
    distributions.forEach(FigureEntry::checkSum);
    return readings.stream().map(WhatIf.Reading::known).toList();
  }

  @Override
  public Optional<String> caution() {
    return Optional.of(
            "A figure counts as exact, so the sampling error of '"
                + candidate.name()
                + "' is left out. Counts would keep it.")
        .filter(unused -> Arm.fault(candidate).isEmpty());
  }

  private static void checkSum(Distribution distribution, List<WhatIf.Reading> readings) {
    double sum = readings.stream().mapToDouble(WhatIf.Reading::value).sum();
    double cells =
        distribution.outcomes().stream()
            .mapToDouble(it -> it.variable().size())
            .reduce(1, (a, b) -> a * b);
    String sums =
        Prose.list(readings.stream().map(it -> Quantities.text(it.quantity())).toList(), 1)
            + " sum to "
            + Figures.amount(sum);
    Form.require(
        readings.size() < cells || Math.abs(sum - 1) <= SLACK,
        sums + ", not 1. Mend them, or leave one out.");
    Form.require(sum <= 1 + SLACK, sums + ", which is more than 1.");
  }
}
