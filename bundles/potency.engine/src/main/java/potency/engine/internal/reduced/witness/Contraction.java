package potency.engine.internal.reduced.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.TooLarge;

/** Sums the hidden causes out of a product over some variables, one factor at a time. */
final class Contraction {
  private static final int LARGEST_TABLE = 40_000;

  /** Multiplies the running table by one factor, and sums out the causes that are done. */
  static final class Step {
    /** The variable whose response is the factor, or the complement of a cause for its weights. */
    final int subject;

    final int[] from;
    final int[] factor;
    final int[] to;
    final int size;

    Step(int subject, int[] from, int[] factor, int[] to, int size) {
      this.subject = subject;
      this.from = from;
      this.factor = factor;
      this.to = to;
      this.size = size;
    }
  }

  final List<Step> steps = new ArrayList<>();

  private final Layout layout;

  /**
   * @throws TooLarge if a table would be
   */
  Contraction(Layout layout, BitSet variables) {
    this.layout = layout;
    BitSet left = IndexedAdmg.copy(variables);
    BitSet live = new BitSet();
    while (!left.isEmpty()) {
      BitSet before = live;
      int variable =
          left.stream()
              .boxed()
              .min(Comparator.comparingInt(next -> growth(next, before, left)))
              .orElseThrow();
      left.clear(variable);
      for (int cause : layout.causesOf(variable)) {
        if (!live.get(cause)) {
          BitSet wider = IndexedAdmg.copy(live);
          wider.set(cause);
          steps.add(step(~cause, live, new int[] {cause}, wider, wider));
          live = wider;
        }
      }
      BitSet after = new BitSet();
      live.stream().filter(cause -> layout.causes.get(cause).intersects(left)).forEach(after::set);
      steps.add(step(variable, live, layout.causesOf(variable), live, after));
      live = after;
    }
  }

  /** How many more causes are live after a variable. */
  private int growth(int variable, BitSet live, BitSet left) {
    int growth = 0;
    for (int cause : layout.causesOf(variable)) {
      boolean goesOn =
          layout.causes.get(cause).stream().anyMatch(child -> child != variable && left.get(child));
      growth += (goesOn ? 1 : 0) - (live.get(cause) ? 1 : 0);
    }
    return growth;
  }

  private Step step(int subject, BitSet before, int[] own, BitSet all, BitSet after) {
    int[] causes = all.stream().toArray();
    int[] afterCauses = after.stream().toArray();
    return new Step(
        subject,
        places(causes, before.stream().toArray()),
        places(causes, own),
        places(causes, afterCauses),
        size(afterCauses));
  }

  private int size(int[] causes) {
    double size =
        Arrays.stream(causes).mapToDouble(cause -> layout.states[cause]).reduce(1, (a, b) -> a * b);
    if (size > LARGEST_TABLE) {
      throw new TooLarge(layout.district);
    }
    return (int) size;
  }

  /** For each joint state of some causes, the joint state of a subset. */
  private int[] places(int[] causes, int[] subset) {
    int[] places = new int[size(causes)];
    int period = places.length;
    for (int cause : causes) {
      int states = layout.states[cause];
      period /= states;
      int place = Arrays.binarySearch(subset, cause);
      int stride = place < 0 ? 0 : size(Arrays.copyOfRange(subset, place + 1, subset.length));
      for (int state = 0; state < places.length; state++) {
        places[state] += state / period % states * stride;
      }
    }
    return places;
  }

  /** The running table before each step and, last, the sum. */
  double[][] forward(double[][] factors) {
    double[][] tables = new double[steps.size() + 1][];
    tables[0] = new double[] {1};
    for (int place = 0; place < steps.size(); place++) {
      Step step = steps.get(place);
      double[] before = tables[place];
      double[] factor = factors[place];
      double[] after = new double[step.size];
      for (int state = 0; state < step.from.length; state++) {
        after[step.to[state]] += before[step.from[state]] * factor[step.factor[state]];
      }
      tables[place + 1] = after;
    }
    return tables;
  }

  double sum(double[][] factors) {
    return forward(factors)[steps.size()][0];
  }

  /** A multiple of the sum's derivatives by each factor. */
  double[][] backward(double[][] factors, double weight) {
    double[][] tables = forward(factors);
    double[][] derivatives = new double[steps.size()][];
    double[] byAfter = {weight};
    for (int place = steps.size() - 1; place >= 0; place--) {
      Step step = steps.get(place);
      double[] before = tables[place];
      double[] factor = factors[place];
      double[] byBefore = new double[before.length];
      double[] byFactor = new double[factor.length];
      for (int state = 0; state < step.from.length; state++) {
        double outer = byAfter[step.to[state]];
        byBefore[step.from[state]] += outer * factor[step.factor[state]];
        byFactor[step.factor[state]] += outer * before[step.from[state]];
      }
      derivatives[place] = byFactor;
      byAfter = byBefore;
    }
    return derivatives;
  }
}
