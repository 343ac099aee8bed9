package potency.formats.internal.clauses;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import potency.formats.Finding;
import potency.formats.internal.Spelling;
import potency.formats.internal.fields.Field;
import potency.formats.internal.fields.OpenTable;
import potency.graph.Variable;
import potency.study.Table;
import potency.study.text.Quoting;

/** Tells of columns that were not read, and may have been meant. */
final class IgnoredColumns {
  private static final Pattern USUAL_WEIGHT =
      Pattern.compile("(?i)_?(counts?|n|freq|frequency|weights?|p|prob|cases|total)");

  /** A longer or wider file is no table of counts. */
  private static final int MOST_ROWS = 100_000;

  private static final int MOST_COLUMNS = 50;

  private IgnoredColumns() {}

  /**
   * @param unweighted the table, if it was read as one unit a row
   */
  static void tell(JoinedTables files, List<Variable> absent, Optional<Table> unweighted) {
    OpenTable file = files.first();
    List<Integer> unused =
        IntStream.range(0, file.headings().size())
            .filter(place -> !file.isUsed(place) && !file.headings().get(place).isEmpty())
            .boxed()
            .toList();
    List<String> ignored = unused.stream().map(file.headings()::get).toList();
    boolean told =
        unweighted.filter(IgnoredColumns::hasEqualCells).isPresent()
            && unused.size() <= MOST_COLUMNS
            && warnOfWeights(file, unused);
    List<String> folded =
        absent.isEmpty() ? List.of() : ignored.stream().map(Spelling::foldHeading).toList();
    for (Variable variable : absent) {
      String name = Spelling.foldHeading(variable.name());
      OptionalInt like =
          IntStream.range(0, folded.size())
              .filter(
                  place ->
                      Spelling.isNear(folded.get(place), name)
                          || folded.get(place).startsWith(name + " "))
              .findFirst();
      if (like.isPresent()) {
        String clause =
            "with "
                + Quoting.name(variable.name())
                + " = "
                + Quoting.name(ignored.get(like.getAsInt()));
        file.remarks()
            .warn(
                new Finding.Clause(clause),
                "has no column '%s', and its column %s was ignored. If they are the same, add '%s'.",
                variable,
                Spelling.shown(ignored.get(like.getAsInt())),
                clause);
        told = true;
      }
    }
    if (!told && !absent.isEmpty() && !ignored.isEmpty()) {
      file.remarks()
          .note(
              "has no column for %s. These columns were ignored: %s.",
              Spelling.listed(absent.stream().map(Variable::name).toList()),
              Spelling.listed(ignored));
    }
  }

  private static boolean hasEqualCells(Table table) {
    return table.account().read() <= MOST_ROWS
        && table.cells().stream().mapToDouble(Table.Cell::weight).distinct().count() == 1;
  }

  /**
   * A table of counts has each cell once, or equally often, beside a column of numbers that are not
   * negative.
   */
  private static boolean warnOfWeights(OpenTable file, List<Integer> unused) {
    Set<Field> possible =
        unused.stream().map(file::field).collect(Collectors.toCollection(LinkedHashSet::new));
    Set<Field> counting = new HashSet<>(possible);
    long[] row = {0};
    file.forEachRow(
        () -> {
          row[0]++;
          possible.removeIf(
              field ->
                  !field.code().isMissing()
                      && !field.code().text().matches("[0-9.,][0-9.,' eE+-]*%?"));
          counting.removeIf(field -> !field.code().text().equals(Long.toString(row[0])));
          return !possible.isEmpty();
        });
    List<String> names =
        possible.stream()
            .filter(
                field -> !counting.contains(field) || USUAL_WEIGHT.matcher(field.name()).matches())
            .map(Field::name)
            .toList();
    if (names.isEmpty()) {
      return false;
    }
    String name =
        names.stream()
            .filter(USUAL_WEIGHT.asMatchPredicate())
            .findFirst()
            .orElse(names.get(names.size() - 1));
    String clause = "weight " + Quoting.name(name);
    file.remarks()
        .warn(
            new Finding.Clause(clause),
            "was read as one unit a row, and its column '%s' was ignored. If that holds the weights, add '%s'.",
            name,
            clause);
    return true;
  }
}
