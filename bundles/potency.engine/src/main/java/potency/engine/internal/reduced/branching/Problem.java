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
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;
import potency.engine.internal.reduced.relaxation.Effort;

/**
 * The greatest value of a formula over the models of some blocks that fit their cells and keep some
 * rules.
 *
 * @param objective what to maximise
 * @param rules the rules, with those of the evidence that are not cells
 * @param blocks the blocks
 */
public record Problem(Formula objective, List<Rule> rules, BitSet blocks) {
  /** The problem over every block that the objective, the rules or the given blocks reach. */
  public static Problem of(
      Evidence evidence, Formula objective, List<Rule> rules, BitSet alsoBlocks) {
    BitSet blocks = IndexedAdmg.copy(alsoBlocks);
    Stream.concat(objective.atoms(), rules.stream().flatMap(rule -> rule.formula().atoms()))
        .forEach(atom -> blocks.set(atom.block()));
    List<Rule> all = new ArrayList<>(rules);
    for (int copy : List.of(0, 1)) {
      BitSet districts = new BitSet();
      blocks.stream()
          .filter(block -> Atom.copyOf(block) == copy)
          .forEach(block -> districts.set(Atom.districtOf(block)));
      evidence.ties(districts).forEach(tie -> all.add(tie.rule().inCopy(copy)));
      evidence.closure(districts).stream()
          .forEach(district -> blocks.set(Atom.block(district, copy)));
    }
    return new Problem(objective, all, blocks);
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
    return Stream.concat(Stream.of(objective), rules.stream().map(Rule::formula));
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
