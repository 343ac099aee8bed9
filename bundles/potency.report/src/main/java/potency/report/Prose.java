package potency.report;

import java.util.List;
import java.util.Locale;
import potency.study.Candidate;

/** The small grammar of sentences: lists, counts and capitals. */
public final class Prose {
  /** A sentence names so many members of a set. */
  public static final int MOST_NAMES = 12;

  private Prose() {}

  /** {@code a, b and c}. */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** {@code 'a' and 'b'}; a long set is cut short, since a table lists it. */
  public static String quoted(List<Candidate> set) {
    return list(set.stream().map(member -> "'" + member.name() + "'").toList(), MOST_NAMES);
  }

  /** {@code 1 set}, {@code 1,000 sets}. */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** {@code 1,000}. */
  public static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** {@code 95%}. */
  public static String percent(double share) {
    return Figures.amount(100 * share) + "%";
  }

  /** The text with a capital first letter. */
  public static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** A constant as the command line and JSON spell it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The text, or its start and an ellipsis if it has more than so many letters. */
  public static String brief(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)).stripTrailing() + "…";
  }

  /** A list that is cut short after so many items: {@code a, b and 12 more}. */
  public static String list(List<String> items, int most) {
    if (items.size() <= most + 1) {
      return list(items);
    }
    return String.join(", ", items.subList(0, most))
        + " and "
        + number(items.size() - most)
        + " more";
  }

  /** Adds {@code 12 unmatched} to the parts of a sentence, unless the count is zero. */
  static void addCount(List<String> parts, long count, String predicate) {
    if (count > 0) {
      parts.add(number(count) + " " + predicate);
    }
  }
}
