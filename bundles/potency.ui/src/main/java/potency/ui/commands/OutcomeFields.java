package potency.ui.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import potency.builder.StudyFile;
import potency.study.Arm;
import potency.study.Candidate;
import potency.study.Cost;
import potency.study.Quantities;
import potency.study.Study;

/** The fields for what one candidate showed: its counts, its data file, or its figures. */
final class OutcomeFields {
  private static final int MOST_FIELDS = 64;

  private record Way(Form section, Entry entry) {}

  private final Candidate candidate;
  private final List<Way> ways = new ArrayList<>();
  private Supplier<Integer> chosen = () -> 0;

  OutcomeFields(Form form, Study study, Candidate candidate, StudyFile file) {
    this.candidate = candidate;
    candidate.assumes().forEach(rule -> form.note("Taken as known: " + Quantities.text(rule)));
    Map<String, Function<Form, Entry>> possible = new LinkedHashMap<>();
    if (CountEntry.fields(candidate) <= MOST_FIELDS) {
      possible.put("Counts of units", section -> new CountEntry(section, candidate));
    }
    if (candidate.kind() != Candidate.Kind.ASSUMPTION) {
      possible.put("A data file", section -> new FileEntry(section, study, candidate, file));
    }
    if (candidate.reveals().stream().mapToDouble(Quantities::cellCount).sum() <= MOST_FIELDS) {
      possible.put("Exact figures", section -> new FigureEntry(section, candidate));
    }
    List<String> names = new ArrayList<>(possible.keySet());
    if (names.size() > 1) {
      // Figures suit a quantity across worlds better than a file does.
      int first = Arm.fault(candidate).isPresent() ? names.size() - 1 : 0;
      chosen =
          form.choice(
              "Enter", IntStream.range(0, names.size()).boxed().toList(), first, names::get);
    } else if (names.isEmpty()) {
      form.note("It reveals too many figures to type them here.");
    }
    for (Function<Form, Entry> fields : possible.values()) {
      Form section = form.section();
      ways.add(new Way(section, fields.apply(section)));
    }
    showChosen();
  }

  /** Shows the fields of the chosen way alone. */
  void showChosen() {
    for (int index = 0; index < ways.size(); index++) {
      ways.get(index).section().show(index == chosen.get());
    }
  }

  /** The lines that record it; none while nothing has been entered. */
  List<String> statements() {
    List<String> lines = new ArrayList<>(entry().statements());
    candidate.assumes().forEach(rule -> lines.add("known " + Quantities.text(rule)));
    if (!lines.isEmpty()) {
      lines.add(0, "// Recorded for " + candidate.name());
    }
    return lines;
  }

  Optional<String> caution() {
    return entry().caution();
  }

  /** Whether it becomes a table, which has sampling error. */
  boolean isSample() {
    return entry() instanceof CountEntry || entry() instanceof FileEntry;
  }

  /** The candidate at the price of the units that were counted, or else of those planned. */
  Candidate carriedOut() {
    OptionalLong units = entry().units();
    if (units.isEmpty() || candidate.size().isEmpty()) {
      return candidate;
    }
    Map<String, Double> price = new LinkedHashMap<>(candidate.cost().amounts());
    candidate
        .size()
        .get()
        .each()
        .amounts()
        .forEach((name, each) -> price.merge(name, each * units.getAsLong(), Double::sum));
    return new Candidate(
        candidate.name(),
        candidate.kind(),
        candidate.reveals(),
        candidate.assumes(),
        new Cost(price),
        candidate.line());
  }

  private Entry entry() {
    return ways.isEmpty() ? List::of : ways.get(chosen.get()).entry();
  }
}
