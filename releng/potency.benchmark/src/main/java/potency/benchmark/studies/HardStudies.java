package potency.benchmark.studies;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Draws studies in which many hidden causes link the same variables, as text that can be saved and
 * run. Up to twelve variables the data are a true model's exact table, and beyond that a sample.
 */
public final class HardStudies {
  private static final int LARGEST_EXACT_TABLE = 12;
  private static final int UNITS = 9000;
  private static final int MOST_PARENTS = 4;
  private static final int MOST_CAUSES = 4;

  /** Past the exact tables, the graph stays as confounded as one of so many variables. */
  private static final int SAMPLED_CONFOUNDING = 7;

  private final Random random;
  private final int[] sizes;
  private final List<BitSet> parents = new ArrayList<>();
  private final List<BitSet> causes = new ArrayList<>();

  private HardStudies(Random random, int size, boolean binary) {
    this.random = random;
    sizes = IntStream.range(0, size).map(at -> binary || random.nextInt(3) > 0 ? 2 : 3).toArray();
  }

  /**
   * The study of a seed. Its query is an event in two worlds, and its one candidate, {@code trial},
   * is the experiment on the query's cause.
   *
   * @param binary false if a third of the variables are to have three values
   */
  public static String text(long seed, int size, boolean binary) {
    HardStudies study = new HardStudies(new Random(seed * 1_000_003 + size), size, binary);
    return study.draw();
  }

  private String draw() {
    int size = sizes.length;
    do {
      parents.clear();
      for (int child = 0; child < size; child++) {
        BitSet own = new BitSet();
        IntStream.range(0, child)
            .filter(parent -> random.nextDouble() < Math.log(size) / size)
            .limit(MOST_PARENTS)
            .forEach(own::set);
        parents.add(own);
      }
    } while (parents.stream().allMatch(BitSet::isEmpty));
    int outcome = pick(IntStream.range(0, size).filter(at -> !parents.get(at).isEmpty()));
    int treatment = pick(ancestors(outcome).stream());
    int second = pick(IntStream.range(0, size).filter(at -> ancestors(at).get(treatment)));
    confound(treatment, outcome);
    double pairs = (0.5 + 0.6 * random.nextDouble()) * (isSampled() ? SAMPLED_CONFOUNDING : size);
    while (causes.size() < pairs) {
      confound(random.nextInt(size), random.nextInt(size));
    }
    return StudyText.graph(sizes, parents, causes)
        + "query P(V%d[V%d = 1] = 1, V%d[V%d = 0] = %d)\n"
            .formatted(outcome, treatment, second, treatment, random.nextInt(2))
        + "experiment trial: P(V%d | do(V%d))\n".formatted(outcome, treatment)
        + data();
  }

  private boolean isSampled() {
    return sizes.length > LARGEST_EXACT_TABLE;
  }

  private int pick(IntStream options) {
    int[] all = options.toArray();
    return all[random.nextInt(all.length)];
  }

  private BitSet ancestors(int variable) {
    BitSet found = (BitSet) parents.get(variable).clone();
    for (int at = found.length() - 1; at >= 0; at = found.previousSetBit(at - 1)) {
      found.or(parents.get(at));
    }
    return found;
  }

  private void confound(int first, int second) {
    BitSet pair = new BitSet();
    pair.set(first);
    pair.set(second);
    if (first != second
        && !causes.contains(pair)
        && pair.stream()
            .allMatch(at -> causes.stream().filter(cause -> cause.get(at)).count() < MOST_CAUSES)) {
      causes.add(pair);
    }
  }

  private String data() {
    TrueModel model = new TrueModel(random, sizes, parents, causes);
    Map<String, Number> cells = new TreeMap<>();
    if (isSampled()) {
      for (int unit = 0; unit < UNITS; unit++) {
        cells.merge(row(model.draw()), 1, (before, one) -> before.intValue() + 1);
      }
    } else {
      model.forEachCell((values, probability) -> cells.put(row(values), probability));
    }
    return cells.entrySet().stream()
        .map(cell -> cell.getKey() + ": " + cell.getValue())
        .collect(
            Collectors.joining(
                "\n",
                IntStream.range(0, sizes.length)
                    .mapToObj(at -> "V" + at)
                    .collect(Collectors.joining(", ", "data (", ") {\n")),
                "\n}\n"));
  }

  private static String row(int[] values) {
    return IntStream.of(values).mapToObj(Integer::toString).collect(Collectors.joining(","));
  }
}
