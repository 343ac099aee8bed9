package potency.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import potency.formats.internal.Declarations;
import potency.formats.internal.Spelling;
import potency.study.text.Quoting;

/**
 * The part of a new study that comes from a table: its variables, and the statement that reads
 * them.
 *
 * @param file the file's path as the study is to name it
 * @param weight the column of weights, if there is one
 */
public record DataDraft(
    String file, Optional<String> sheet, List<Choice> choices, Optional<String> weight) {
  /**
   * A study starts with no more columns than this, and a column with more numbers is a measurement.
   */
  public static final int FEW = 12;

  /**
   * A column as a variable.
   *
   * @param cuts where its classes start; none if it keeps its values, or its range
   */
  public record Choice(TablePreview.Summary column, String name, List<Double> cuts) {
    /** The column as it is or, if it is a measurement that may be a cause, in two classes. */
    public static Choice of(TablePreview.Summary column, String name, boolean causes) {
      return new Choice(
          column, name, causes && isMeasurement(column) ? suggestedCuts(column) : List.of());
    }

    /** Its values; none if it is numeric. */
    public List<String> values() {
      if (cuts.isEmpty()) {
        List<String> found =
            isMeasurement(column) ? List.of() : List.copyOf(column.counts().keySet());
        // A variable needs a second value, also where no row has it.
        return found.size() != 1
            ? found
            : found.get(0).matches("[01]")
                ? List.of("0", "1")
                : List.of(found.get(0), "not " + found.get(0));
      }
      List<String> numbers = cuts.stream().map(Quoting::number).toList();
      return IntStream.rangeClosed(0, cuts.size())
          .mapToObj(
              place ->
                  place == 0
                      ? "under " + numbers.get(0)
                      : place == cuts.size()
                          ? numbers.get(place - 1) + " or more"
                          : numbers.get(place - 1) + " to under " + numbers.get(place))
          .toList();
    }

    /** Its declaration, with the counts in a comment. */
    public String declaration() {
      List<Double> numbers = column.quantiles();
      String values =
          values().isEmpty()
              ? " " + Declarations.range(numbers.get(0), numbers.get(numbers.size() - 1))
              : values().equals(List.of("0", "1")) ? "" : " " + Declarations.list(values());
      String title =
          column.description().isBlank() ? "" : " " + Quoting.text(column.description().strip());
      return "variable "
          + Quoting.name(name)
          + title
          + values
          + "  // "
          + column.inWords().replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
    }

    private Optional<String> rule() {
      String cut =
          cuts.isEmpty()
              ? ""
              : cuts.stream().map(Quoting::number).collect(Collectors.joining(", ", " cut ", ""));
      return Optional.of(Quoting.name(name) + " = " + Quoting.name(column.name()) + cut)
          .filter(rule -> !cuts.isEmpty() || !name.equals(column.name()));
    }
  }

  /** Whether a column can be a variable: it has some values, and they are few or numbers. */
  public static boolean isUsable(TablePreview.Summary column) {
    return (!column.counts().isEmpty() || !column.quantiles().isEmpty())
        && column.name().chars().noneMatch(Character::isISOControl);
  }

  /** Whether a column holds too many different numbers to list. */
  public static boolean isMeasurement(TablePreview.Summary column) {
    return !column.quantiles().isEmpty()
        && (column.counts().isEmpty()
            || (column.counts().size() > FEW
                && column.counts().keySet().stream().allMatch(Spelling::isNumber)));
  }

  /** A round number near the median, which leaves some rows on either side. */
  public static List<Double> suggestedCuts(TablePreview.Summary column) {
    List<Double> numbers = column.quantiles();
    double median =
        numbers.stream()
            .skip(numbers.size() / 2)
            .filter(number -> number > numbers.get(0))
            .findFirst()
            .orElse(numbers.get(0));
    double spread = numbers.get(3 * numbers.size() / 4) - numbers.get(numbers.size() / 4);
    return List.of(
        IntStream.rangeClosed(1, 15)
            .mapToDouble(
                digits -> BigDecimal.valueOf(median).round(new MathContext(digits)).doubleValue())
            .filter(round -> round > numbers.get(0) && Math.abs(round - median) <= spread / 10)
            .findFirst()
            .orElse(median));
  }

  /** The columns that a study may start with: the first few that have few values and lack few. */
  public static List<TablePreview.Summary> suggestedColumns(TablePreview table) {
    List<TablePreview.Summary> usable =
        table.columns().stream()
            .filter(DataDraft::isUsable)
            .filter(
                column -> column.missing() * 2 * FEW <= table.rows() || table.columns().size() <= 3)
            .toList();
    List<TablePreview.Summary> classes =
        usable.stream()
            .filter(column -> column.counts().size() > 1 && column.counts().size() <= FEW)
            .limit(FEW)
            .toList();
    return classes.size() < 2 ? usable.stream().limit(2).toList() : classes;
  }

  /** The {@code data} statement. */
  public String statement() {
    List<String> rules = choices.stream().flatMap(choice -> choice.rule().stream()).toList();
    return "data "
        + Quoting.text(file)
        + sheet.map(name -> " sheet " + Quoting.text(name)).orElse("")
        + weight.map(name -> " weight " + Quoting.name(name)).orElse("")
        + (rules.isEmpty() ? "" : "\n  with " + String.join(",\n    ", rules));
  }

  /**
   * The effect of one variable's last value against its first, on the mean of another or on its
   * last value.
   */
  public static String effect(Choice exposure, Choice outcome) {
    String cause = Quoting.name(exposure.name());
    String result = Quoting.name(outcome.name());
    boolean mean =
        outcome.values().isEmpty()
            || (outcome.values().size() > 2
                && outcome.values().stream().allMatch(value -> value.matches("-?[0-9]+")));
    if (exposure.values().size() == 2 && (mean || outcome.values().size() == 2)) {
      return "ATE(" + cause + ", " + result + ")";
    }
    String term =
        (mean ? "E(" + result : "P(" + result + " = " + last(outcome)) + " | do(" + cause + " = ";
    return term + last(exposure) + ")) - " + term + Quoting.value(exposure.values().get(0)) + "))";
  }

  private static String last(Choice choice) {
    return Quoting.value(choice.values().get(choice.values().size() - 1));
  }

  /**
   * A whole study. With an exposure and an outcome, it assumes no more of them than that the one
   * may act on the other, and offers the usual trials.
   */
  public String study(Optional<Choice> exposure, Optional<Choice> outcome) {
    List<String> lines = new ArrayList<>(choices.stream().map(Choice::declaration).toList());
    if (exposure.isEmpty() || outcome.isEmpty()) {
      lines.addAll(
          List.of(
              "",
              "// Draw the arrows here: X -> Y for an effect, X <-> Y for a hidden common cause.",
              "",
              statement(),
              "",
              "// The study still needs its query, such as: query ATE(X, Y)"));
      return String.join("\n", lines) + "\n";
    }
    String cause = Quoting.name(exposure.get().name());
    String result = Quoting.name(outcome.get().name());
    lines.addAll(
        List.of(
            "",
            cause + " -> " + result,
            "// Until you say otherwise, a hidden cause may act on them all.",
            choices.size() == 2
                ? cause + " <-> " + result
                : choices.stream()
                    .map(choice -> Quoting.name(choice.name()))
                    .collect(
                        Collectors.joining(", ", "latent " + freeName("Background") + " -> ", "")),
            "",
            statement(),
            "",
            "query " + effect(exposure.get(), outcome.get()),
            ""));
    String term = (outcome.get().values().isEmpty() ? "E(" : "P(") + result + " | do(" + cause;
    lines.add("experiment trial: " + term + ")) cost 2");
    lines.add("experiment treated: " + term + " = " + last(exposure.get()) + ")) cost 1");
    lines.add(
        "experiment controls: "
            + term
            + " = "
            + Quoting.value(exposure.get().values().get(0))
            + ")) cost 1");
    return String.join("\n", lines) + "\n";
  }

  private String freeName(String name) {
    return choices.stream().anyMatch(choice -> choice.name().equals(name))
        ? freeName(name + "_")
        : name;
  }

  /** How a study in a folder names a file: relatively where it can, and with forward slashes. */
  public static String pathFrom(Path folder, Path file) {
    Path whole = file.toAbsolutePath().normalize();
    Path relative = whole.getRoot().equals(folder.getRoot()) ? folder.relativize(whole) : whole;
    return (relative.startsWith(Path.of("..", "..", "..")) ? whole : relative)
        .toString()
        .replace(whole.getFileSystem().getSeparator(), "/");
  }
}
