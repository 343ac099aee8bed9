package potency.ui.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.graph.Variable;
import potency.language.Names;
import potency.study.Arm;
import potency.study.Candidate;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;

/** How many units of each arm showed each outcome, which becomes an inline table. */
final class CountEntry implements Entry {
  /** The variables that are set, and those that are measured. */
  private record Columns(List<Variable> set, List<Variable> measured) {}

  /** An arm's fields, each under the values of its row. */
  private record Counts(String name, Columns columns, Map<String, Supplier<OptionalInt>> rows) {
    boolean isEntered() {
      return rows.values().stream().anyMatch(field -> field.get().isPresent());
    }

    long total() {
      return rows.values().stream().mapToLong(field -> field.get().orElse(0)).sum();
    }
  }

  private final List<Counts> arms = new ArrayList<>();

  CountEntry(Form form, Candidate candidate) {
    for (Arm arm : candidate.arms()) {
      Columns columns = columns(arm);
      List<Integer> set = arm.settings().stream().map(it -> ((Setting.Fixed) it).value()).toList();
      String name = set.isEmpty() ? "" : " under do(" + equations(columns.set(), set) + ")";
      Map<String, Supplier<OptionalInt>> rows = new LinkedHashMap<>();
      for (List<Integer> shown : combinations(columns.measured())) {
        String label = "Units with " + equations(columns.measured(), shown) + name;
        List<String> row = new ArrayList<>(values(columns.set(), set));
        row.addAll(values(columns.measured(), shown));
        rows.put(
            String.join(", ", row),
            form.count(label.replace("&", "&&"), OptionalInt.empty(), "how many"));
      }
      arms.add(new Counts("'" + candidate.name() + "'" + name, columns, rows));
    }
  }

  /** The number of fields that a candidate needs; infinite if its units cannot be counted. */
  static double fields(Candidate candidate) {
    return Arm.fault(candidate).isPresent()
        ? Double.POSITIVE_INFINITY
        : candidate.arms().stream()
            .mapToDouble(
                arm ->
                    columns(arm).measured().stream()
                        .mapToDouble(Variable::size)
                        .reduce(1, (a, b) -> a * b))
            .sum();
  }

  @Override
  public List<String> statements() {
    Map<Columns, List<String>> tables = new LinkedHashMap<>();
    for (Counts arm : arms.stream().filter(Counts::isEntered).toList()) {
      if (arm.rows().values().stream().anyMatch(field -> field.get().isEmpty())) {
        return List.of();
      }
      Form.require(
          arm.total() > 0,
          arm.name() + " has no units. Leave the counts of an arm that was not run empty.");
      List<String> rows = tables.computeIfAbsent(arm.columns(), first -> new ArrayList<>());
      arm.rows().forEach((row, field) -> rows.add("  " + row + ": " + field.get().getAsInt()));
    }
    List<String> lines = new ArrayList<>();
    tables.forEach(
        (columns, rows) -> {
          lines.add(
              "data ("
                  + names(Stream.concat(columns.set().stream(), columns.measured().stream()))
                  + ") {");
          lines.addAll(rows);
          lines.add(columns.set().isEmpty() ? "}" : "} do(" + names(columns.set().stream()) + ")");
        });
    return lines;
  }

  @Override
  public OptionalLong units() {
    long total = arms.stream().mapToLong(Counts::total).sum();
    return total > 0 ? OptionalLong.of(total) : OptionalLong.empty();
  }

  @Override
  public Optional<String> caution() {
    return units().isPresent() && statements().isEmpty()
        ? Optional.of("Give every count of an arm, with 0 where there was no such unit.")
        : Optional.empty();
  }

  private static Columns columns(Arm arm) {
    List<Variable> set = arm.settings().stream().map(Setting::variable).toList();
    return new Columns(
        set,
        Quantities.outcomes(new Quantity.Sum(arm.cells())).stream()
            .map(Outcome::variable)
            .distinct()
            .filter(variable -> !set.contains(variable))
            .toList());
  }

  private static List<List<Integer>> combinations(List<Variable> variables) {
    List<List<Integer>> all = List.of(List.of());
    for (Variable variable : variables) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      IntStream.range(0, variable.size())
                          .mapToObj(
                              value -> Stream.concat(start.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return all;
  }

  private static List<String> values(List<Variable> variables, List<Integer> places) {
    return IntStream.range(0, variables.size())
        .mapToObj(at -> Quantities.value(variables.get(at).values().get(places.get(at))))
        .toList();
  }

  private static String equations(List<Variable> variables, List<Integer> places) {
    List<String> values = values(variables, places);
    return IntStream.range(0, variables.size())
        .mapToObj(at -> variables.get(at).name() + " = " + values.get(at))
        .collect(Collectors.joining(", "));
  }

  private static String names(Stream<Variable> variables) {
    return variables
        .map(variable -> Names.quote(variable.name()))
        .collect(Collectors.joining(", "));
  }
}
