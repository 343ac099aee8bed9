package potency.engine.internal.uncertainty;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import potency.graph.Variable;
import potency.study.Message;
import potency.study.Quantities;
import potency.study.Setting;
import potency.study.Study;
import potency.study.Table;

/**
 * Finds the strata in which no unit had some treatment, where the data say nothing of its effect.
 */
public final class EmptyArms {
  private EmptyArms() {}

  /**
   * A note of their share of the units, for a treatment that its recorded causes would identify.
   */
  public static Optional<Message> note(Study study) {
    Map<Variable, Set<Integer>> asked = new LinkedHashMap<>();
    Quantities.outcomes(study.query()).stream()
        .flatMap(outcome -> outcome.settings().stream())
        .forEach(
            setting -> {
              if (setting instanceof Setting.Fixed fixed) {
                asked
                    .computeIfAbsent(fixed.variable(), unseen -> new HashSet<>())
                    .add(fixed.value());
              }
            });
    return study.tables().stream()
        .flatMap(
            table ->
                asked.keySet().stream()
                    .filter(table.columns()::contains)
                    .flatMap(
                        treatment -> note(study, table, treatment, asked.get(treatment)).stream()))
        .findFirst();
  }

  private static Optional<Message> note(
      Study study, Table table, Variable treatment, Set<Integer> values) {
    int[] causes =
        study.graph().parents(treatment).stream()
            .mapToInt(table.columns()::indexOf)
            .filter(place -> place >= 0)
            .toArray();
    if (causes.length == 0
        || !table.randomised().isEmpty()
        || study.graph().hiddenCauses().stream()
            .anyMatch(cause -> cause.children().contains(treatment))) {
      return Optional.empty();
    }
    int own = table.columns().indexOf(treatment);
    Collection<List<Table.Cell>> strata =
        table.cells().stream()
            .filter(cell -> cell.weight() > 0)
            .collect(
                Collectors.groupingBy(
                    cell -> Arrays.stream(causes).mapToObj(cell.values()::get).toList()))
            .values();
    double lacking =
        strata.stream()
            .filter(
                cells ->
                    !cells.stream()
                        .map(cell -> cell.values().get(own))
                        .toList()
                        .containsAll(values))
            .flatMap(List::stream)
            .mapToDouble(Table.Cell::weight)
            .sum();
    return lacking == 0
        ? Optional.empty()
        : Optional.of(
            Message.info(
                String.format(
                    Locale.ROOT,
                    "%.3g%% of the units are in strata where some value of %s never occurs. The data say nothing of its effect there, which widens the interval. Fewer covariates, or coarser classes, leave fewer such strata.",
                    100 * lacking / table.cells().stream().mapToDouble(Table.Cell::weight).sum(),
                    treatment),
                table.line()));
  }
}
