package potency.formats.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import potency.formats.internal.fields.Code;
import potency.study.text.Quoting;

/** Writes the values that were found in a column as a variable declares them. */
public final class Declarations {
  /** A column with more different numbers is a measurement, and gets a range. */
  public static final int MOST_LISTED = 60;

  private Declarations() {}

  /** A list in braces, or a range; empty if there are too many words, or none. */
  public static Optional<String> of(Collection<Code> codes, Map<String, String> labels) {
    List<String> values = values(codes, labels);
    boolean numbers = values.stream().allMatch(Spelling::isNumber);
    if (values.isEmpty() || (values.size() > MOST_LISTED && !numbers)) {
      return Optional.empty();
    }
    return Optional.of(
        values.size() > MOST_LISTED
            ? range(Spelling.number(values.get(0)), Spelling.number(values.get(values.size() - 1)))
            : list(values));
  }

  /** The labels if all the codes have one of their own, else the codes; in their natural order. */
  public static List<String> values(Collection<Code> codes, Map<String, String> labels) {
    List<Code> present = codes.stream().filter(code -> !code.isMissing()).toList();
    boolean numbers = present.stream().allMatch(code -> Spelling.isNumber(code.text()));
    boolean labelled =
        present.stream().flatMap(code -> code.label().stream()).distinct().count()
            == present.size();
    List<String> levels = List.copyOf(labels.keySet());
    List<String> values =
        present.stream()
            .sorted(
                numbers
                    ? Comparator.comparingDouble(code -> Spelling.number(code.text()))
                    : Comparator.comparingInt((Code code) -> levels.indexOf(code.text()))
                        .thenComparing(code -> Spelling.fold(code.text())))
            .map(
                code ->
                    labelled
                        ? code.label().orElseThrow()
                        : numbers ? Spelling.canonical(code.text()) : code.text())
            .map(value -> value.replaceAll("\\p{Cc}", " "))
            .collect(
                Collectors.toMap(
                    Spelling::canonical,
                    value -> value,
                    (first, second) -> first,
                    LinkedHashMap::new))
            .values()
            .stream()
            .toList();
    // An effect is the second value against the first, so "no" comes first whatever its code.
    boolean reversed =
        values.size() == 2 && Spelling.truth(values.get(1)).equals(Optional.of(false));
    return reversed ? List.of(values.get(1), values.get(0)) : values;
  }

  /** The values in braces. */
  public static String list(List<String> values) {
    boolean run =
        values.size() > 3
            && values.stream().allMatch(value -> value.matches("-?[0-9]{1,9}"))
            && IntStream.range(1, values.size())
                .allMatch(
                    place ->
                        Integer.parseInt(values.get(place))
                            == Integer.parseInt(values.get(0)) + place);
    return run
        ? "{ " + values.get(0) + " to " + values.get(values.size() - 1) + " }"
        : values.stream().map(Quoting::value).collect(Collectors.joining(", ", "{ ", " }"));
  }

  /** A range of whole numbers around two numbers. */
  public static String range(double least, double most) {
    return "["
        + Quoting.number(Math.floor(least))
        + ", "
        + Quoting.number(Math.max(Math.ceil(most), Math.floor(least) + 1))
        + "]";
  }
}
