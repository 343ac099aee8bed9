package potency.formats.internal.fields;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import potency.formats.TablePreview;
import potency.formats.internal.Declarations;
import potency.formats.internal.Spelling;
import potency.formats.source.RowCursor;

/** Counts a column's values, and keeps a seeded sample of its numbers, in bounded memory. */
public final class ColumnCounter {
  private static final int MOST_CODES = 200;
  private static final int SAMPLE = 1000;

  private final Field field;
  private final String description;
  private final Map<Code, Integer> places = new LinkedHashMap<>();
  private final long[] counts = new long[MOST_CODES];
  private final double[] numberAt = new double[MOST_CODES];
  private final double[] sample = new double[SAMPLE];
  private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
  private final SplittableRandom random = new SplittableRandom(0);
  private final Memo memo;
  private boolean overfull;
  private boolean words;
  private long missing;

  /** Starts with no row. */
  public ColumnCounter(Field field, String description) {
    this.field = field;
    this.description = description;
    memo = new Memo(field, this::placeOf);
  }

  private int placeOf(Code code) {
    if (code.isMissing()) {
      return -1;
    }
    overfull |= places.size() == MOST_CODES && !places.containsKey(code);
    int place = overfull ? 0 : places.computeIfAbsent(code, unseen -> places.size());
    numberAt[place] = Spelling.number(code.text());
    return place;
  }

  /** Counts the current row. */
  public void count() {
    boolean stored = field.content() == RowCursor.Content.NUMBER;
    int place = !overfull ? memo.get() : !stored && field.code().isMissing() ? -1 : 0;
    if (place < 0) {
      missing++;
      return;
    }
    counts[place] += overfull ? 0 : 1;
    double number =
        stored
            ? field.number()
            : words
                ? Double.NaN
                : overfull ? Spelling.number(field.code().text()) : numberAt[place];
    words |= !Double.isFinite(number);
    if (!words) {
      long slot =
          numbers.getCount() < SAMPLE
              ? numbers.getCount()
              : random.nextLong(numbers.getCount() + 1);
      if (slot < SAMPLE) {
        sample[(int) slot] = number;
      }
      numbers.accept(number);
    }
  }

  /** What the rows so far held. */
  public TablePreview.Summary summary() {
    Map<String, Long> byValue = new LinkedHashMap<>();
    List<String> values = Declarations.values(places.keySet(), field.labels());
    if (!overfull && values.size() <= Declarations.MOST_LISTED) {
      Map<String, String> spelled =
          values.stream().collect(Collectors.toMap(Spelling::canonical, value -> value));
      boolean labelled =
          places.keySet().stream().flatMap(code -> code.label().stream()).distinct().count()
              == places.size();
      values.forEach(value -> byValue.put(value, 0L));
      places.forEach(
          (code, place) ->
              byValue.merge(
                  spelled.get(
                      Spelling.canonical(
                          (labelled ? code.label().orElseThrow() : code.text())
                              .replaceAll("\\p{Cc}", " "))),
                  counts[place],
                  Long::sum));
    }
    double[] sorted = Arrays.copyOf(sample, words ? 0 : (int) Math.min(SAMPLE, numbers.getCount()));
    Arrays.sort(sorted);
    if (sorted.length > 0) {
      sorted[0] = numbers.getMin();
      sorted[sorted.length - 1] = numbers.getMax();
    }
    return new TablePreview.Summary(
        field.name(),
        description,
        byValue,
        missing,
        Arrays.stream(sorted).map(field::typed).boxed().toList(),
        missing == 0 && Arrays.stream(counts).allMatch(count -> count <= 1));
  }
}
