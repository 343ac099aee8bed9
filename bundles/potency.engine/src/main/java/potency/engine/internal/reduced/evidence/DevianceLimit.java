package potency.engine.internal.reduced.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Rule;

/**
 * A likelihood region. Without arms, one model's deviance stays within a limit. With arms there are
 * two models, and some outcome of the arms must leave both within their limits.
 */
public final class DevianceLimit {
  /** Enough to find the mixing weight to the precision of a double. */
  private static final int BISECTIONS = 50;

  /** Keeps a slope finite where a model rules an outcome out. */
  private static final double LEAST_CHANCE = 1e-12;

  /**
   * One of the models.
   *
   * @param present the deviance of the samples at hand
   * @param most what that and the deviance of the arms may sum to
   */
  public record Side(Deviance present, double most) {}

  private final List<Side> sides;
  private final List<PlannedArm> arms;
  private final List<List<List<Formula>>> cells;

  private DevianceLimit(List<Side> sides, List<PlannedArm> arms) {
    this.sides = sides;
    this.arms = arms;
    cells =
        IntStream.range(0, sides.size())
            .mapToObj(copy -> arms.stream().map(arm -> arm.cells(copy)).toList())
            .toList();
  }

  public static DevianceLimit of(Side side) {
    return new DevianceLimit(List.of(side), List.of());
  }

  /** The limit on the first and the second copy of a model. */
  public static DevianceLimit of(Side first, Side second, List<PlannedArm> arms) {
    return new DevianceLimit(List.of(first, second), arms);
  }

  public List<Side> sides() {
    return sides;
  }

  public List<PlannedArm> arms() {
    return arms;
  }

  public Stream<Formula> formulas() {
    return Stream.concat(
        sides.stream().flatMap(side -> side.present().formulas()),
        cells.stream().flatMap(List::stream).flatMap(List::stream));
  }

  /** The root of the largest sample's size: about the deviance's slope at the region's edge. */
  public double scale() {
    return Math.sqrt(
        DoubleStream.concat(
                sides.stream()
                    .flatMap(side -> side.present().terms().stream())
                    .mapToDouble(Deviance.Term::units),
                arms.stream().mapToDouble(PlannedArm::units))
            .reduce(1, Math::max));
  }

  /** An excess that moves a probability by less than the gap of an exact answer. */
  public double tolerance() {
    return 2e-6 + 1e-8 * scale();
  }

  /** By how much the models pass the limit, at the outcome that suits them best. */
  public double excess(ToDoubleFunction<Atom> probability) {
    return Arrays.stream(new Reading(probability).excesses).max().orElseThrow();
  }

  /** The limit as a rule that is linear in its formulas, and exact at the given models. */
  public Rule tangent(ToDoubleFunction<Atom> probability) {
    Reading reading = new Reading(probability);
    List<Formula> slopes = new ArrayList<>();
    double excess = 0;
    for (int copy = 0; copy < sides.size(); copy++) {
      double weight = copy == 0 ? reading.weight : 1 - reading.weight;
      excess += weight > 0 ? weight * reading.excesses[copy] : 0;
      for (Deviance.Term term : sides.get(copy).present().terms()) {
        slopes.add(slope(term.probability(), weight * term.count(), probability));
      }
      for (int arm = 0; arm < arms.size(); arm++) {
        double[] shares = reading.outcome(arm);
        for (int cell = 0; cell < shares.length; cell++) {
          double count = weight * arms.get(arm).units() * shares[cell];
          slopes.add(slope(cells.get(copy).get(arm).get(cell), count, probability));
        }
      }
    }
    Formula linear = Formula.sum(slopes);
    return new Rule(linear, Double.NEGATIVE_INFINITY, linear.value(probability) - excess);
  }

  private static Formula slope(Formula cell, double count, ToDoubleFunction<Atom> probability) {
    return cell.times(-2 * count / Math.max(LEAST_CHANCE, cell.value(probability)));
  }

  /**
   * The limit at given models. The outcome that suits two models best is a weighted geometric mean
   * of theirs (Chernoff, 1952), with the weight at which their excesses meet.
   */
  private final class Reading {
    private final double[] present;
    private final double[][][] logs;
    private final double[] excesses;
    private double weight = 1;

    Reading(ToDoubleFunction<Atom> probability) {
      present =
          sides.stream()
              .mapToDouble(side -> side.present().value(probability) - side.most())
              .toArray();
      logs = new double[sides.size()][arms.size()][];
      for (int copy = 0; copy < sides.size(); copy++) {
        for (int arm = 0; arm < arms.size(); arm++) {
          logs[copy][arm] =
              cells.get(copy).get(arm).stream()
                  .mapToDouble(
                      cell -> Math.log(Math.max(Double.MIN_NORMAL, cell.value(probability))))
                  .toArray();
        }
      }
      excesses = present.clone();
      double low = 0;
      double high = 1;
      for (int step = 0; step < BISECTIONS && sides.size() > 1; step++) {
        weight = (low + high) / 2;
        Arrays.setAll(excesses, this::excess);
        low = excesses[0] > excesses[1] ? weight : low;
        high = excesses[0] > excesses[1] ? high : weight;
      }
    }

    double[] outcome(int arm) {
      double[] shares = new double[logs[0][arm].length];
      Arrays.setAll(
          shares,
          cell -> Math.exp(weight * logs[0][arm][cell] + (1 - weight) * logs[1][arm][cell]));
      double total = Arrays.stream(shares).sum();
      Arrays.setAll(shares, cell -> shares[cell] / total);
      return shares;
    }

    private double excess(int copy) {
      double sum = present[copy];
      for (int arm = 0; arm < arms.size(); arm++) {
        double[] shares = outcome(arm);
        for (int cell = 0; cell < shares.length; cell++) {
          double ratio = shares[cell] > 0 ? Math.log(shares[cell]) - logs[copy][arm][cell] : 0;
          sum += 2 * arms.get(arm).units() * shares[cell] * ratio;
        }
      }
      return sum;
    }
  }
}
