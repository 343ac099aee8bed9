package potency.engine.internal.reduced;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Links;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.branching.Maximisation;
import potency.engine.internal.reduced.witness.BlockModel;

/** The width of the query after one set of candidates, solved only where the set touches it. */
final class Coupling {
  /**
   * Parts of the query that the set ties together. With agreements it is one program over two
   * copies; with assumptions alone, the two ends of one.
   */
  private record Group(
      List<Part> before,
      CouplingConstraints constraints,
      Optional<Maximisation> coupled,
      List<Part> after) {
    Stream<Maximisation> programs() {
      return Stream.concat(coupled.stream(), Part.ends(after).stream());
    }

    Bracket widthBefore() {
      return Part.bounds(before, 0).width();
    }

    /** Whether it is proved that no model keeps the demands and defines the query. */
    boolean isInfeasible() {
      return programs().anyMatch(Maximisation::isInfeasible);
    }

    Bracket widthAfter() {
      if (isInfeasible()) {
        return new Bracket(coupled.isPresent() ? 0 : widthBefore().min(), widthBefore().max());
      }
      Bracket own =
          coupled
              .map(program -> new Bracket(0, program.outer()))
              .orElseGet(() -> Part.bounds(after, 0).width());
      double least = coupled.map(program -> Math.max(0, program.inner())).orElse(own.min());
      return new Bracket(least, Math.max(least, Math.min(own.max(), widthBefore().max())));
    }
  }

  private final AnalysisContext context;
  private final boolean whole;
  private final List<Group> groups = new ArrayList<>();
  private final List<Part> untouched = new ArrayList<>();

  Coupling(List<Part> query, CouplingConstraints constraints, AnalysisContext context) {
    this.context = context;
    whole = constraints.whole();
    Links links = context.evidence.links();
    query.forEach(part -> links.tie(part.districts));
    constraints.formulas().forEach(formula -> links.tie(formula.districts()));
    BitSet armDistricts = constraints.armDistricts(context.evidence);
    links.tie(armDistricts);
    Map<Integer, List<Part>> parts = links.sort(query, part -> part.districts);
    Map<Integer, List<Rule>> agreements =
        links.sort(constraints.agreements(), rule -> rule.formula().districts());
    Map<Integer, List<Rule>> assumptions =
        links.sort(constraints.assumptions(), rule -> rule.formula().districts());
    Stream.concat(parts.keySet().stream(), assumptions.keySet().stream())
        .distinct()
        .forEach(
            group -> {
              List<Part> own = parts.getOrDefault(group, List.of());
              CouplingConstraints tied =
                  new CouplingConstraints(
                          own.isEmpty() ? List.of() : agreements.getOrDefault(group, List.of()),
                          assumptions.getOrDefault(group, List.of()),
                          !own.isEmpty()
                                  && !armDistricts.isEmpty()
                                  && group == links.group(armDistricts)
                              ? constraints.arms()
                              : List.of(),
                          true)
                      .defined(context);
              if (tied.couples()) {
                groups.add(
                    new Group(
                        own,
                        tied,
                        Optional.of(
                            context.maximise(
                                context.coupled(difference(own), tied, List.of(), new BitSet()))),
                        List.of()));
              } else if (!tied.assumptions().isEmpty()) {
                groups.add(
                    new Group(
                        own,
                        tied,
                        Optional.empty(),
                        Part.split(sum(own), tied.assumptions(), context)));
              } else {
                untouched.addAll(own);
              }
            });
  }

  static Formula sum(List<Part> parts) {
    return Formula.sum(parts.stream().map(part -> part.formula).toList());
  }

  /** The parts in the first copy less those in the second. */
  static Formula difference(List<Part> parts) {
    Formula sum = sum(parts);
    return sum.minus(sum.inCopy(1));
  }

  /** The parts of the query that the set cannot change. */
  List<Part> untouched() {
    return untouched;
  }

  /** The demands that bear on the query or can be contradicted. */
  CouplingConstraints constraints() {
    return CouplingConstraints.sum(groups.stream().map(Group::constraints).toList());
  }

  /** Works on the touched parts, and on the others if asked, until the goal or the deadline. */
  void advance(boolean everywhere, Deadline deadline, BooleanSupplier reached) {
    List<Maximisation> before =
        Part.ends(
            Stream.concat(
                    groups.stream().flatMap(group -> group.before().stream()),
                    everywhere || !whole ? untouched.stream() : Stream.empty())
                .toList());
    context.advance(
        before,
        deadline,
        () -> before.stream().allMatch(end -> end.isFinished() || end.rounds() > 0));
    for (Group group : groups) {
      group
          .coupled()
          .filter(program -> program.rounds() == 0 && !program.isFinished())
          .ifPresent(program -> Part.extremes(group.before()).ifPresent(program::suggest));
    }
    context.advance(
        Stream.concat(groups.stream().flatMap(Group::programs), before.stream()).toList(),
        deadline,
        () -> {
          groups.forEach(
              group ->
                  group.coupled().ifPresent(program -> program.limit(group.widthBefore().max())));
          return reached.getAsBoolean();
        });
  }

  /** Takes an outer end of the width that was proved elsewhere. */
  void limit(double most) {
    double least = width().min();
    if (whole && Double.isFinite(least)) {
      groups.forEach(
          group ->
              group
                  .coupled()
                  .ifPresent(program -> program.limit(most - least + group.widthAfter().min())));
    }
  }

  /** Solves each program's first relaxation, with no search for models. */
  void relax(Deadline deadline) {
    groups.stream()
        .flatMap(Group::programs)
        .filter(program -> program.rounds() == 0)
        .forEach(program -> program.relax(deadline));
  }

  /** Whether the set's assumptions are proved to contradict the evidence or each other. */
  boolean isContradictory(Deadline deadline) {
    // The assumptions may only have left the query or a revealed ratio undefined.
    return groups.stream()
        .filter(group -> !group.constraints().assumptions().isEmpty() && group.isInfeasible())
        .anyMatch(
            group ->
                Stream.concat(
                            Stream.of(sum(group.before())),
                            group.constraints().agreements().stream().map(Rule::formula))
                        .allMatch(formula -> formula.guards().isEmpty())
                    || context.provesImpossible(group.constraints().assumptions(), deadline));
  }

  /** Whether it is proved that no model keeps the demands and defines the query. */
  boolean isInfeasible() {
    return groups.stream().anyMatch(Group::isInfeasible);
  }

  Bracket width() {
    Bracket width =
        groups.stream()
            .map(Group::widthAfter)
            .reduce(Part.bounds(untouched, 0).width(), Intervals::plus);
    return whole ? width : new Bracket(0, width.max());
  }

  Bracket potency() {
    Bracket before = groups.stream().map(Group::widthBefore).reduce(Bracket.of(0), Intervals::plus);
    Bracket after = groups.stream().map(Group::widthAfter).reduce(Bracket.of(0), Intervals::plus);
    double most =
        whole
            ? gain(before.max(), after.min())
            : before.max() + Part.bounds(untouched, 0).width().max();
    return new Bracket(gain(before.min(), after.max()), most);
  }

  /** An interval that stays unbounded has gained nothing. */
  private static double gain(double before, double after) {
    return before > after ? before - after : 0;
  }

  /** The widest real pair so far, as the two copies of every block. */
  Optional<Map<Integer, BlockModel>> widest() {
    Stream<Optional<Map<Integer, BlockModel>>> touched =
        groups.stream()
            .map(
                group ->
                    group.coupled().isPresent()
                        ? group.coupled().get().witness()
                        : Part.extremes(group.after()));
    return whole
        ? Part.merge(Stream.concat(touched, Stream.of(Part.extremes(untouched))))
        : Optional.empty();
  }
}
