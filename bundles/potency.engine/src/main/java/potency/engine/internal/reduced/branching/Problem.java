package potency.engine.internal.reduced.branching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.Deviance;
import potency.engine.internal.reduced.evidence.DevianceLimit;
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.evidence.PlannedArm;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;
import potency.engine.internal.reduced.relaxation.Effort;

/**
 * The greatest value of a formula over the models of some blocks that fit their cells and keep some
 * rules.
 *
 * @param objective what to maximise
 * @param rules the rules, with those of the evidence that are not cells
 * @param blocks the blocks
 * @param limits the likelihood regions that the models must lie in
 */
public record Problem(
    Formula objective, List<Rule> rules, BitSet blocks, List<DevianceLimit> limits) {
  /** Without limits on the deviance. */
  public Problem(Formula objective, List<Rule> rules, BitSet blocks) {
    this(objective, rules, blocks, List.of());
  }

  /** The problem over every block that the objective, the rules or the given blocks reach. */
  public static Problem of(
      Evidence evidence, Formula objective, List<Rule> rules, BitSet alsoBlocks) {
    return of(evidence, objective, rules, alsoBlocks, List.of(), 1);
  }

  /**
   * The same, where no outcome of some arms may be sure to reject either copy.
   *
   * @param freedom the degrees of freedom of the likelihood's cut-off
   */
  public static Problem of(
      Evidence evidence,
      Formula objective,
      List<Rule> rules,
      BitSet alsoBlocks,
      List<PlannedArm> arms,
      int freedom) {
    BitSet blocks = IndexedAdmg.copy(alsoBlocks);
    Stream.of(
            Stream.of(objective),
            rules.stream().map(Rule::formula),
            arms.stream()
                .flatMap(arm -> Stream.concat(arm.cells(0).stream(), arm.cells(1).stream())))
        .flatMap(formulas -> formulas.flatMap(Formula::atoms))
        .forEach(atom -> blocks.set(atom.block()));
    List<Rule> all = new ArrayList<>(rules);
    List<DevianceLimit.Side> sides = new ArrayList<>();
    for (int copy : List.of(0, 1)) {
      BitSet districts = new BitSet();
      blocks.stream()
          .filter(block -> Atom.copyOf(block) == copy)
          .forEach(block -> districts.set(Atom.districtOf(block)));
      evidence.ties(districts).forEach(tie -> all.add(tie.rule().inCopy(copy)));
      BitSet closure = evidence.closure(districts);
      closure.stream().forEach(district -> blocks.set(Atom.block(district, copy)));
      evidence.likelihood().ifPresent(samples -> sides.add(samples.side(closure, copy, freedom)));
    }
    return new Problem(objective, all, blocks, limits(sides, arms));
  }

  private static List<DevianceLimit> limits(List<DevianceLimit.Side> sides, List<PlannedArm> arms) {
    List<DevianceLimit> limits = new ArrayList<>();
    List<PlannedArm> joint = new ArrayList<>();
    for (PlannedArm arm : arms) {
      if (arm.limit().isPresent()) {
        DevianceLimit.Side alone = new DevianceLimit.Side(Deviance.NONE, arm.limit().getAsDouble());
        limits.add(DevianceLimit.of(alone, alone, List.of(arm)));
      } else {
        joint.add(arm);
      }
    }
    if (joint.isEmpty()) {
      sides.stream()
          .filter(side -> !side.present().terms().isEmpty())
          .map(DevianceLimit::of)
          .forEach(limits::add);
    } else {
      limits.add(DevianceLimit.of(sides.get(0), sides.get(1), joint));
    }
    return limits;
  }

  public static Problem of(Evidence evidence, Formula objective, List<Rule> rules) {
    return of(evidence, objective, rules, new BitSet());
  }

  /** The problem of finding any model of some districts. */
  public static Problem feasibility(Evidence evidence, BitSet districts) {
    BitSet blocks = new BitSet();
    districts.stream().forEach(district -> blocks.set(Atom.block(district, 0)));
    return of(evidence, Formula.ZERO, List.of(), blocks);
  }

  /** Whether it is one linear program, all of whose points are real models. */
  public boolean isConvex(DistrictRelaxations source, Deadline deadline) {
    if (!limits.isEmpty()) {
      return false;
    }
    try {
      Relaxation relaxation = new Relaxation(this, List.of(), source, Effort.FIRST, deadline);
      return relaxation.isExact() && relaxation.isLinear() && isReadable(source.evidence());
    } catch (TooLarge e) {
      return false;
    }
  }

  /** Whether all the evidence on its blocks is in it, so that a model of it fits the evidence. */
  boolean isReadable(Evidence evidence) {
    return blocks.stream().map(Atom::districtOf).noneMatch(evidence.unread()::get);
  }

  Stream<Formula> formulas() {
    return Stream.of(
            Stream.of(objective),
            rules.stream().map(Rule::formula),
            limits.stream().flatMap(DevianceLimit::formulas))
        .flatMap(formulas -> formulas);
  }

  /** The atoms that it reads in each district, in their first copy. */
  Map<Integer, Set<Atom>> targets() {
    return byDistrict(formulas().flatMap(Formula::atoms));
  }

  public static Map<Integer, Set<Atom>> byDistrict(Stream<Atom> atoms) {
    Map<Integer, Set<Atom>> sorted = new TreeMap<>();
    atoms.forEach(
        atom ->
            sorted
                .computeIfAbsent(atom.district(), key -> new LinkedHashSet<>())
                .add(atom.inCopy(0)));
    return sorted;
  }
}
