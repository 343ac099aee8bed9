package potency.formats.internal.fields;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import potency.formats.internal.Numeral;
import potency.formats.internal.Remarks;
import potency.formats.internal.Spelling;

/**
 * Reads a column of numbers from text, with a decimal point or comma and with marks between
 * thousands.
 *
 * <p>A field such as 2.041 can be read in two ways. It is first taken as a decimal; when all rows
 * have been seen, {@link #settle} tells whether the others bear that out.
 */
final class DecimalMarks {
  private static final Pattern GROUPED =
      Pattern.compile(
          "[1-9][0-9]{0,2}([ '\u2019.,])[0-9]{3}(\\1[0-9]{3}){0,9}((?!\\1)[.,][0-9]*)?");
  private static final int MAX_REMEMBERED = 4096;
  private static final int MAX_REMEMBERED_LENGTH = 40;

  private record Sighting(String text, long line) {}

  private final Remarks file;
  private final String noun;
  private final boolean weights;
  private final Map<String, Numeral> remembered = new HashMap<>();

  /** The first field that shows each mark to be the decimal one. */
  private final Map<Character, Sighting> decimal = new HashMap<>();

  /** The first field in which each mark could be either. */
  private final Map<Character, Sighting> doubtful = new HashMap<>();

  private boolean sawUnmarked;
  private boolean percentages;
  private boolean plainNumbers;
  private boolean settled;

  /**
   * Starts on a column.
   *
   * @param noun what a message calls one of its numbers
   * @param weights whether they are weights, which may be percentages and need not be read exactly
   */
  DecimalMarks(Remarks file, String noun, boolean weights) {
    this.file = file;
    this.noun = noun;
    this.weights = weights;
  }

  /**
   * The number in a field, or null if it is missing.
   *
   * @throws NumberFormatException as {@link Numeral#parse} does
   */
  Numeral read(String field, long line) {
    Numeral number = remembered.get(field);
    if (number != null) {
      return number;
    }
    String text = Spelling.trim(field);
    if (Spelling.marksNoValue(text)) {
      return null;
    }
    text = Spelling.isAscii(text) ? text : Spelling.fold(text);
    boolean percent = weights && text.endsWith("%");
    text = percent ? text.substring(0, text.length() - 1).strip() : text;
    String plain = text.startsWith("-") ? "-" + plain(text.substring(1), line) : plain(text, line);
    number = weights ? Numeral.parse(plain) : Numeral.parseExactly(plain);
    number = percent ? number.percent() : number;
    if (number.value() != 0) {
      percentages |= percent;
      plainNumbers |= !percent;
    }
    if (percentages && plainNumbers) {
      throw new NumberFormatException("stands among others of which only some have a '%'");
    }
    if (remembered.size() < MAX_REMEMBERED && field.length() < MAX_REMEMBERED_LENGTH) {
      remembered.put(field, number);
    }
    return number;
  }

  /** The number with a decimal point and nothing between its thousands. */
  private String plain(String text, long line) {
    int first = endOfDigits(text, 0);
    int afterGroup = first + 4;
    boolean groupFollows =
        afterGroup == text.length()
            || (afterGroup < text.length() && !Character.isDigit(text.charAt(afterGroup)));
    boolean mayGroup = groupFollows && first >= 1 && first <= 3 && text.charAt(0) != '0';
    String number = text;
    if (mayGroup && afterGroup == text.length() && isMarkAndDigits(text, first)) {
      char mark = text.charAt(first);
      doubtful.putIfAbsent(mark, new Sighting(text, line));
      boolean groups = settled && decimal.containsKey(other(mark));
      return groups ? text.replace(String.valueOf(mark), "") : text.replace(mark, '.');
    }
    if (mayGroup && GROUPED.matcher(text).matches()) {
      char mark = text.charAt(first);
      if (isPointOrComma(mark)) {
        noteDecimal(other(mark), text, line);
      }
      number = text.replace(String.valueOf(mark), "");
    }
    if (number.indexOf(',') >= 0) {
      noteDecimal(',', text, line);
    } else if (number.indexOf('.') >= 0) {
      noteDecimal('.', text, line);
    } else {
      sawUnmarked = true;
    }
    return number.replace(',', '.');
  }

  private void noteDecimal(char mark, String text, long line) {
    if (!decimal.containsKey(mark)) {
      decimal.put(mark, new Sighting(text, line));
    }
  }

  private static boolean isMarkAndDigits(String text, int from) {
    return isPointOrComma(text.charAt(from)) && endOfDigits(text, from + 1) == text.length();
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isPointOrComma(char mark) {
    return mark == '.' || mark == ',';
  }

  private static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  /** Whether the numbers were read rightly; if not, they will be when the rows are read again. */
  boolean settle() {
    if (decimal.size() == 2) {
      Sighting point = decimal.get('.');
      Sighting comma = decimal.get(',');
      throw file.faultAt(
          comma.line(),
          "%s %s is written for a decimal comma, but %s on line %d for a decimal point. Use one of them throughout.",
          noun,
          Spelling.shown(comma.text()),
          Spelling.shown(point.text()),
          point.line());
    }
    if (decimal.isEmpty() && !doubtful.isEmpty() && (sawUnmarked || doubtful.size() == 2)) {
      Sighting first = firstDoubt();
      throw file.faultAt(first.line(), "%s %s", noun, eitherWay(first));
    }
    boolean right =
        settled || decimal.keySet().stream().noneMatch(m -> doubtful.containsKey(other(m)));
    settled = true;
    remembered.clear();
    return right;
  }

  /** Warns if every number was doubtful alike, which leaves their proportions certain. */
  void warn() {
    if (decimal.isEmpty() && !doubtful.isEmpty()) {
      file.warn("was read with decimals, but %s %s", noun, eitherWay(firstDoubt()));
    }
  }

  private Sighting firstDoubt() {
    return doubtful.getOrDefault('.', doubtful.get(','));
  }

  private static String eitherWay(Sighting doubt) {
    String text = doubt.text();
    return ("'%s' could have a decimal mark or a mark between thousands. Write %s for the one, or"
            + " %s for the other.")
        .formatted(text, text + "0", text.replaceAll("[.,]", ""));
  }
}
