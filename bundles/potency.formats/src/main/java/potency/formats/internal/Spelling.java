package potency.formats.internal;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Compares and shows words as people type them. */
public final class Spelling {
  private static final Pattern GAPS = Pattern.compile("[\\s_.]+");
  private static final Set<String> NO_VALUE =
      Set.of("", "na", ".", "n/a", "#n/a", "nan", "null", "#null!", "<na>");
  private static final int LONGEST_NO_VALUE = 6;
  private static final Map<String, Boolean> TRUTH =
      Map.of("0", false, "false", false, "no", false, "1", true, "true", true, "yes", true);
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?([0-9]{1,30}([.,][0-9]{0,30})?|[.,][0-9]{1,30})(e[+-]?[0-9]{1,2})?");
  private static final Pattern THOUSANDS = Pattern.compile("-?[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final int MAX_SHOWN_LENGTH = 40;
  private static final int MAX_LISTED = 12;

  private Spelling() {}

  /** Whether no letter needs decoding. */
  public static boolean isAscii(String text) {
    for (int place = 0; place < text.length(); place++) {
      if (text.charAt(place) > 127) {
        return false;
      }
    }
    return true;
  }

  /** Drops spaces of every kind from the ends, and the quotes that a space hid from the parser. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isInvisible(text.charAt(from))) {
      from++;
    }
    while (from < to && isInvisible(text.charAt(to - 1))) {
      to--;
    }
    boolean quoted = to - from > 1 && text.charAt(from) == '"' && text.charAt(to - 1) == '"';
    return quoted ? text.substring(from + 1, to - 1).strip() : text.substring(from, to);
  }

  private static boolean isInvisible(char letter) {
    return letter <= ' '
        || (letter > 127
            && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT));
  }

  /** The same for words that differ only in letter case or in their Unicode form. */
  public static String fold(String text) {
    String plain = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
    return plain.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace('\u2212', '-');
  }

  /** Also the same where spaces became underscores or, as R writes them, dots. */
  public static String foldHeading(String text) {
    return GAPS.matcher(fold(text)).replaceAll(" ");
  }

  /** The same for all spellings of one word or number. */
  public static String canonical(String text) {
    String folded = fold(text);
    return NUMBER.matcher(folded).matches()
        ? new BigDecimal(folded.replace(',', '.')).stripTrailingZeros().toPlainString()
        : folded;
  }

  /** Whether a word spells a number. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(fold(text)).matches();
  }

  /** The number that a word spells, or NaN. */
  public static double number(String text) {
    return isNumber(text) ? Double.parseDouble(canonical(text)) : Double.NaN;
  }

  /** The whole number that a word such as 1,200 is, if its mark stands between thousands. */
  public static Optional<String> asThousands(String text) {
    return THOUSANDS.matcher(text).matches()
        ? Optional.of(text.replaceAll("[.,]", ""))
        : Optional.empty();
  }

  /** Whether a word means true or false, if it means either. */
  public static Optional<Boolean> truth(String text) {
    return Optional.ofNullable(TRUTH.get(canonical(text)));
  }

  /** Whether a trimmed field is a usual mark of a missing value, such as Stata's .a to .z. */
  public static boolean marksNoValue(String text) {
    if (text.length() == 2 && text.charAt(0) == '.') {
      return text.charAt(1) >= 'a' && text.charAt(1) <= 'z';
    }
    return text.length() <= LONGEST_NO_VALUE && NO_VALUE.contains(fold(text));
  }

  /** Whether two folded words differ by one slip: a letter added, lost, changed or swapped. */
  public static boolean isNear(String first, String second) {
    int shorter = Math.min(first.length(), second.length());
    int start = 0;
    while (start < shorter && first.charAt(start) == second.charAt(start)) {
      start++;
    }
    int end = 0;
    while (end < shorter - start
        && first.charAt(first.length() - 1 - end) == second.charAt(second.length() - 1 - end)) {
      end++;
    }
    String one = first.substring(start, first.length() - end);
    String other = second.substring(start, second.length() - end);
    boolean swapped = one.length() == 2 && other.contentEquals(new StringBuilder(one).reverse());
    return shorter > 3 && (swapped || (one.length() <= 1 && other.length() <= 1));
  }

  /** A word in quotes, on one line and cut to a readable length. */
  public static String shown(String text) {
    String cut =
        text.length() > MAX_SHOWN_LENGTH ? text.substring(0, MAX_SHOWN_LENGTH) + "..." : text;
    return "'" + cut.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** A number of nine digits at most, for a message. */
  public static String shown(double number) {
    return new BigDecimal(number, new MathContext(9)).stripTrailingZeros().toPlainString();
  }

  /** The first of some words, each in quotes. */
  public static String listed(Collection<String> words) {
    String first = words.stream().limit(MAX_LISTED).map(Spelling::shown).collect(joining(", "));
    return words.size() > MAX_LISTED
        ? first + " and " + (words.size() - MAX_LISTED) + " more"
        : first;
  }
}
