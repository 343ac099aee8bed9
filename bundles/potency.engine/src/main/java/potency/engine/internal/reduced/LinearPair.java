package potency.engine.internal.reduced;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Links;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.branching.ClosePair;
import potency.engine.internal.reduced.branching.LikeliestPair;
import potency.engine.internal.reduced.branching.Problem;
import potency.engine.internal.reduced.witness.BlockModel;

/**
 * In the linear case, the two models that other candidates tell apart least; that makes a short
 * cut. With no other candidate, they are those that the samples reject least.
 */
final class LinearPair {
  private static final int MOST_SOFT_CELLS = 64;

  private LinearPair() {}

  /**
   * Models that meet the hard demands and put the query so far apart, as the two copies of each
   * block.
   */
  static Optional<Map<Integer, BlockModel>> find(
      List<Part> query,
      CouplingConstraints hard,
      List<CouplingConstraints> others,
      double apart,
      AnalysisContext context,
      Deadline deadline) {
    CouplingConstraints soft =
        CouplingConstraints.sum(
            others.stream()
                .filter(
                    each ->
                        each.arms().isEmpty()
                            && each.agreements().size() <= MOST_SOFT_CELLS
                            && each.formulas()
                                .allMatch(
                                    formula -> formula.isLinear() && formula.guards().isEmpty()))
                .toList());

    Links links = context.evidence.links();
    query.forEach(part -> links.tie(part.districts));
    Set<BitSet> reach = new HashSet<>();
    Stream.concat(hard.formulas(), soft.formulas())
        .forEach(formula -> reach.add(formula.districts()));
    reach.add(hard.armDistricts(context.evidence));
    query.stream()
        .map(part -> part.districts)
        .filter(context.evidence.sampled()::intersects)
        .forEach(reach::add);
    reach.removeIf(BitSet::isEmpty);
    reach.forEach(links::tie);
    Set<Integer> touched = reach.stream().map(links::group).collect(Collectors.toSet());
    Map<Boolean, List<Part>> parts =
        query.stream()
            .collect(
                Collectors.partitioningBy(part -> touched.contains(links.group(part.districts))));
    Formula difference = Coupling.difference(parts.get(true));
    boolean likeliest = soft.formulas().findAny().isEmpty();
    if (!difference.isLinear() || (likeliest && context.evidence.likelihood().isEmpty())) {
      return Optional.empty();
    }
    context.advance(
        Part.ends(parts.get(false)), deadline.share(TimeShares.UNTOUCHED_PARTS), () -> false);
    Rule farApart =
        new Rule(
            difference,
            apart - Part.bounds(parts.get(false), 0).width().min() - 1e-11,
            Double.POSITIVE_INFINITY);
    BitSet blocks = new BitSet();
    reach.forEach(
        districts ->
            districts.stream()
                .forEach(
                    district -> blocks.set(Atom.block(district, 0), Atom.block(district, 1) + 1)));
    Problem problem = context.coupled(Formula.ZERO, hard, List.of(farApart), blocks);
    return Part.merge(
        Stream.of(
            likeliest
                ? LikeliestPair.find(problem, context.blocks, context.settings.solver(), deadline)
                : ClosePair.find(
                    problem, soft.coupled(), context.blocks, context.settings.solver(), deadline),
            Part.extremes(parts.get(false))));
  }
}
