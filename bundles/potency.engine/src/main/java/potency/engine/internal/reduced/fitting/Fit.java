package potency.engine.internal.reduced.fitting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Constants;
import potency.engine.internal.reduced.algebra.Expander;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.branching.LeastDeviance;
import potency.engine.internal.reduced.branching.Problem;
import potency.engine.internal.reduced.leastsquares.Families;
import potency.engine.internal.reduced.leastsquares.LevenbergMarquardt;
import potency.engine.internal.reduced.leastsquares.Residual;
import potency.engine.internal.reduced.leastsquares.SimplexParametrisation;
import potency.engine.internal.reduced.relaxation.DiagramBuilder;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.engine.internal.reduced.witness.Family;
import potency.engine.internal.reduced.witness.FlowFamily;
import potency.engine.internal.reduced.witness.LatentFamily;

/** Finds the model of a cluster that is nearest to its tables, by maximum likelihood. */
final class Fit {
  /** The states of each hidden cause in each attempt. More are added until the deviance stays. */
  private static final int[] STATES = {3, 5, 6, 8, 10, 4, 6, 2};

  /** A condition that a known statement divides by keeps this chance, though no unit had it. */
  private static final double LEAST_CONDITION = 1e-7;

  /** The noise that lets a start from the tangent rows' model leave its zeros. */
  private static final double NOISE = 1e-6;

  private static final int MOST_EDGES = 250_000;
  private static final int MOST_RANKED = 400;
  private static final double DUST = 1e-13;

  /**
   * A fitted model.
   *
   * @param shares the shares that it gives each stratum
   * @param models the model of each block
   * @param distance the deviance of all tables, with the exact ones weighed heavily
   * @param statistic the likelihood-ratio statistic of the samples
   * @param freedom the number of constraints that bind on the samples
   * @param valid whether it keeps the known statements, and the shares within their rounding
   */
  record Result(
      Map<Stratum, double[]> shares,
      Map<Integer, BlockModel> models,
      double distance,
      double statistic,
      int freedom,
      boolean valid) {
    boolean isBetterThan(Result other) {
      return valid == other.valid ? distance < other.distance : valid;
    }

    boolean agreesWith(Result other) {
      return Math.abs(distance - other.distance) <= 1e-4 * distance + 1e-12;
    }
  }

  private final IndexedAdmg admg;
  private final Cluster cluster;
  private final Deadline deadline;
  private final Map<Stratum, List<Formula>> conditionals = new LinkedHashMap<>();
  private final List<Rule> known;
  private final List<Rule> exact = new ArrayList<>();
  private final List<Rule> conditions = new ArrayList<>();
  private final Map<Integer, Set<Atom>> atoms;
  private final double units;

  /**
   * @throws TooLarge if the evidence cannot be expanded
   */
  Fit(IndexedAdmg admg, Cluster cluster, Deadline deadline) {
    this.admg = admg;
    this.cluster = cluster;
    this.deadline = deadline;
    Expander expander = new Expander(admg, Constants.NONE);
    known = cluster.known().stream().map(statement -> statement.rule(expander, deadline)).toList();
    exact.addAll(known);
    known.stream()
        .flatMap(rule -> rule.formula().guards().stream())
        .filter(guard -> cluster.isSampled() && guard.range().min() >= 0)
        .distinct()
        .forEach(
            guard ->
                conditions.add(
                    new Rule(Formula.of(guard), LEAST_CONDITION, Double.POSITIVE_INFINITY)));
    for (Stratum stratum : cluster.strata()) {
      List<Formula> own = new ArrayList<>();
      for (int outcome = 0; outcome < stratum.weights.length; outcome++) {
        own.add(stratum.conditional(outcome, expander, deadline));
        if (!stratum.isSampled()) {
          exact.add(
              new Rule(
                  own.get(outcome),
                  stratum.rounded(outcome).min(),
                  stratum.rounded(outcome).max()));
        }
      }
      conditionals.put(stratum, own);
    }
    atoms =
        Problem.byDistrict(
            Stream.concat(
                    conditionals.values().stream().flatMap(List::stream),
                    known.stream().map(Rule::formula))
                .flatMap(Formula::atoms));
    units =
        cluster.strata().stream()
            .filter(Stratum::isSampled)
            .mapToDouble(Stratum::total)
            .max()
            .orElse(1);
  }

  /** How many different starts there are. */
  static int starts() {
    return STATES.length;
  }

  /** Searches from a random start, which is the same in every run; empty if that is too large. */
  Optional<Result> from(int attempt) {
    Random random = new Random(attempt);
    return descend(
        district -> family(district, STATES[attempt]),
        (district, family) -> family.random(random, family instanceof FlowFamily ? 0.2 : 1));
  }

  /** Searches from flows that are nearly the best. */
  Optional<Result> from(Map<Integer, LeastDeviance.Flow> flows) {
    Random random = new Random(0);
    return descend(
        district -> new FlowFamily(admg, district, flows.get(district).diagram()),
        (district, family) -> family.shake(flows.get(district).chances(), NOISE, random));
  }

  /** The formulas that a family must be able to evaluate. */
  List<Formula> formulas() {
    return conditionals.values().stream().flatMap(List::stream).toList();
  }

  private Optional<Result> descend(
      IntFunction<Family> familyOf, BiFunction<Integer, Family, double[]> startOf) {
    try {
      Families families = new Families();
      for (int district : atoms.keySet()) {
        Family family = familyOf.apply(district);
        families.add(Atom.block(district, 0), family, startOf.apply(district, family));
      }
      return Optional.of(descend(new SimplexParametrisation(families)))
          .filter(result -> !deadline.passed());
    } catch (TooLarge e) {
      return Optional.empty();
    }
  }

  /** A rule about a rare event weighs by its relative miss, or the samples would drown it. */
  private static Residual residual(Rule rule, double stiffness) {
    double size = Math.abs(Double.isFinite(rule.least()) ? rule.least() : rule.most());
    return new Residual.OfRule(rule, size > 0 && size < 0.01 ? stiffness * 0.01 / size : stiffness);
  }

  private Family family(int district, int states) {
    if (admg.causes(district).size() > 1) {
      return new LatentFamily(admg, district, atoms.get(district), cause -> states);
    }
    Set<Atom> impossible =
        Problem.byDistrict(exact.stream().flatMap(rule -> rule.impossible().stream()))
            .getOrDefault(district, Set.of());
    return new FlowFamily(
        admg,
        district,
        DiagramBuilder.build(admg, atoms.get(district), impossible, MOST_EDGES, deadline)
            .orElseThrow(() -> new TooLarge(district)));
  }

  private Result descend(SimplexParametrisation parametrisation) {
    LevenbergMarquardt minimiser = new LevenbergMarquardt(parametrisation, deadline);
    double distance = 0;
    for (double stiffness : exact.isEmpty() ? List.of(1.0) : List.of(1.0, 10.0, 100.0, 1000.0)) {
      List<Residual> residuals = new ArrayList<>();
      conditionals
          .keySet()
          .forEach(
              stratum ->
                  residuals.addAll(
                      cells(
                          stratum,
                          stratum.isSampled() || !cluster.isSampled()
                              ? 1 / units
                              : stiffness * stiffness)));
      Stream.concat(known.stream(), conditions.stream())
          .forEach(rule -> residuals.add(residual(rule, stiffness)));
      distance = minimiser.descend(residuals, 600, cluster.hasSeveralCauses(admg) ? 1e-6 : 1e-11);
    }
    minimiser.descend(
        Stream.concat(exact.stream(), conditions.stream()).map(rule -> residual(rule, 1)).toList(),
        100,
        0.01);
    boolean valid =
        exact.stream()
            .allMatch(
                rule -> rule.miss(parametrisation::probability) <= Tolerances.FEASIBILITY / 10);
    Map<Stratum, double[]> shares = new LinkedHashMap<>();
    conditionals.forEach(
        (stratum, own) ->
            shares.put(
                stratum,
                IntStream.range(0, own.size())
                    .mapToDouble(
                        outcome -> {
                          double share = parametrisation.value(own.get(outcome));
                          return share < DUST && stratum.weights[outcome] == 0 ? 0 : share;
                        })
                    .toArray()));
    double statistic =
        cluster.strata().stream()
            .filter(Stratum::isSampled)
            .mapToDouble(stratum -> deviance(stratum, parametrisation))
            .sum();
    return new Result(
        shares,
        parametrisation.models(),
        distance * distance,
        statistic,
        freedom(parametrisation, minimiser),
        valid && Double.isFinite(statistic));
  }

  private List<Residual> cells(Stratum stratum, double weight) {
    List<Formula> own = conditionals.get(stratum);
    double[] shares = stratum.shares();
    List<Residual> cells = new ArrayList<>();
    for (int outcome = 0; outcome < shares.length; outcome++) {
      cells.add(new Residual.OfShare(own.get(outcome), shares[outcome], weight * stratum.total()));
    }
    if (!stratum.complete) {
      cells.add(
          new Residual.OfShare(
              Formula.of(Polynomial.ONE).minus(Formula.sum(own)), 0, weight * stratum.total()));
    }
    return cells;
  }

  private double deviance(Stratum stratum, SimplexParametrisation parametrisation) {
    return cells(stratum, 1).stream()
        .mapToDouble(cell -> Math.pow(cell.miss(parametrisation.value(cell.formula())), 2))
        .sum();
  }

  /**
   * The directions in which the moved shares could vary, less those in which the model can follow.
   */
  private int freedom(SimplexParametrisation parametrisation, LevenbergMarquardt minimiser) {
    List<Residual> moved = new ArrayList<>();
    int directions = 0;
    for (Stratum stratum : cluster.strata()) {
      if (stratum.isSampled() && deviance(stratum, parametrisation) > 1e-7) {
        List<Residual> cells =
            cells(stratum, 1).stream()
                .filter(cell -> parametrisation.value(cell.formula()) > 1e-9)
                .toList();
        moved.addAll(cells);
        directions += cells.size() - 1;
      }
    }
    List<Residual> fixed =
        exact.stream()
            .filter(
                rule ->
                    rule.least() == rule.most()
                        || Math.min(
                                parametrisation.value(rule.formula()) - rule.least(),
                                rule.most() - parametrisation.value(rule.formula()))
                            < 1e-7)
            .<Residual>map(rule -> new Residual.OfRule(rule, 1))
            .toList();
    moved.addAll(fixed);
    return Math.max(
        1,
        moved.size() > MOST_RANKED
            ? directions
            : directions - minimiser.rank(moved) + minimiser.rank(fixed));
  }
}
