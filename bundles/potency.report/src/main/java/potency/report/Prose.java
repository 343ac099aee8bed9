package potency.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import potency.study.Candidate;

/** The small grammar of sentences: lists, counts and capitals. */
public final class Prose {
  private static final int MOST_NAMES = 12;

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
    int shown = set.size() > MOST_NAMES + 1 ? MOST_NAMES : set.size();
    List<String> names = new ArrayList<>();
    set.subList(0, shown).forEach(candidate -> names.add("'" + candidate.name() + "'"));
    if (shown < set.size()) {
      names.add(number(set.size() - shown) + " more");
    }
    return list(names);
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
}
