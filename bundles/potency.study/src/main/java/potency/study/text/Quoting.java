package potency.study.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.graph.HiddenCause;

/** Writes names and values as the study language reads them. */
public final class Quoting {
  /**
   * The grammar's {@code LETTER}, but for the halves of a surrogate pair, which count as one here.
   */
  private static final String LETTER =
      "a-zA-Z_\\u00AA\\u00B2\\u00B3\\u00B5\\u00B9\\u00BA\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u1FFF"
          + "\\u2070-\\u209F\\u2100-\\u218F\\u2C00-\\u2DFF\\u3005-\\u3007\\u3031-\\uDFFF\\uF900-\\uFE0F"
          + "\\uFE70-\\uFEFC\\uFF10-\\uFF19\\uFF21-\\uFF3A\\uFF3F\\uFF41-\\uFF5A\\uFF66-\\uFFDC"
          + "\\x{10000}-\\x{10FFFF}";

  private static final Pattern PLAIN =
      Pattern.compile("[" + LETTER + "][" + LETTER + "0-9.\\u00B7\\u200C\\u200D]*");
  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?");

  private Quoting() {}

  /** A name, in backticks where it needs them. */
  public static String name(String name) {
    return PLAIN.matcher(name).matches() ? name : backticked(name);
  }

  /** A value: a number, or else a name. */
  public static String value(String value) {
    return NUMBER.matcher(value).matches() ? value : name(value);
  }

  /** A name in backticks, whether it needs them or not. */
  public static String backticked(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  /** A finite number, with no exponent and no zeros after its last digit. */
  public static String number(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** The line that declares a hidden cause. */
  public static String statement(HiddenCause cause) {
    Stream<String> children = cause.children().stream().map(child -> name(child.name()));
    return cause.name().isEmpty()
        ? children.collect(Collectors.joining(" <-> "))
        : "latent " + name(cause.name()) + " -> " + children.collect(Collectors.joining(", "));
  }

  /** A title or a path on one line, in the first kind of quotes that it does not hold itself. */
  public static String text(String words) {
    String line = words.replaceAll("[\\r\\n]+", " ");
    for (String quotes : List.of("\"\"", "''", "“”", "‘’")) {
      if (line.indexOf(quotes.charAt(1)) < 0) {
        return quotes.charAt(0) + line + quotes.charAt(1);
      }
    }
    return '"' + line.replace('"', '”') + '"';
  }
}
