package potency.engine.internal.reduced.fitting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Expander;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.evidence.Kernels;
import potency.engine.internal.reduced.evidence.Likelihood;
import potency.study.Event;

/** Turns strata, each with its shares as points or ranges, and known statements into evidence. */
final class Translation {
  /** So few are expanded however late it is, unless one of them is large. */
  private static final int FEW_STRATA = 64;

  private final Map<Stratum, List<Bracket>> shares;
  private final Set<Stratum.Step> open;
  private final IndexedAdmg admg;
  private final Kernels kernels;
  private final List<Evidence.Cell> cells = new ArrayList<>();
  private final List<Evidence.Tie> ties = new ArrayList<>();
  private final BitSet unread;
  private final BitSet broken = new BitSet();
  private final Evidence evidence;

  /**
   * @param open the outcomes whose shares are only one of many, and so are not written
   */
  Translation(
      IndexedAdmg admg,
      Map<Stratum, List<Bracket>> shares,
      Set<Stratum.Step> open,
      List<Known> known,
      BitSet unread,
      Deadline deadline) {
    this.admg = admg;
    this.shares = shares;
    this.open = open;
    this.unread = IndexedAdmg.copy(unread);
    kernels = new Kernels(admg);
    List<Stratum> others = new ArrayList<>();
    shares.forEach(
        (stratum, own) -> {
          double scale = scale(stratum);
          if (stratum.shape instanceof Stratum.Direct direct && !Double.isNaN(scale)) {
            addCells(stratum, direct, scale, own);
          } else {
            others.add(stratum);
            addSelection(stratum, own);
          }
        });
    Expander expander = new Expander(admg, kernels);
    Deadline forTables =
        others.size() > FEW_STRATA ? deadline.share(TimeShares.INDIRECT_STRATA) : deadline;
    for (Stratum stratum : others) {
      if (others.size() > FEW_STRATA && forTables.passed()) {
        this.unread.or(stratum.districts);
        continue;
      }
      double scale = scale(stratum);
      List<Bracket> own = shares.get(stratum);
      for (int place = 0; place < own.size(); place++) {
        int outcome = place;
        Bracket share = own.get(outcome);
        if (isOpen(stratum, outcome)) {
          continue;
        }
        addTie(
            stratum.districts,
            () ->
                Double.isNaN(scale)
                    ? new Rule(
                        stratum.conditional(outcome, expander, forTables), share.min(), share.max())
                    : Rule.equal(
                        Formula.of(stratum.joint(outcome, expander, forTables)),
                        scale * share.min()));
      }
    }
    known.forEach(
        statement -> addTie(statement.districts(), () -> statement.rule(expander, deadline)));
    evidence = new Evidence(admg, kernels, cells, ties, this.unread);
  }

  Evidence evidence() {
    return evidence;
  }

  /** The evidence, with some more samples that enter by their likelihood. */
  Evidence with(Likelihood likelihood, BitSet alsoUnread) {
    BitSet all = IndexedAdmg.copy(unread);
    all.or(alsoUnread);
    return new Evidence(admg, kernels, cells, ties, all, Optional.of(likelihood));
  }

  /** Whether it is already plain that no model of some districts fits. */
  boolean conflicts(BitSet districts) {
    return broken.intersects(districts) || districts.stream().anyMatch(kernels::conflict);
  }

  /** The probability of a stratum's context, if that and its shares are fixed; else NaN. */
  private double scale(Stratum stratum) {
    if (stratum.steps.isEmpty()) {
      return Double.NaN;
    }
    double scale = 1;
    for (Bracket share : shares.get(stratum)) {
      scale = share.min() == share.max() ? scale : Double.NaN;
    }
    for (Stratum.Step step : stratum.steps.get()) {
      Bracket share =
          shares.containsKey(step.stratum())
              ? shares.get(step.stratum()).get(step.outcome())
              : Intervals.UNIT;
      scale *= share.min() == share.max() ? share.min() : Double.NaN;
    }
    return scale;
  }

  private void addSelection(Stratum stratum, List<Bracket> own) {
    if (stratum.shape instanceof Stratum.Indirect indirect
        && !stratum.complete
        && !indirect.context().isEmpty()
        && own.stream().allMatch(share -> share.min() == share.max() && share.min() > 0)
        && own.stream().mapToDouble(Bracket::min).sum() > 1 - Tolerances.VANISHING) {
      Map<List<Event>, Double> cases = new LinkedHashMap<>();
      IntStream.range(0, own.size())
          .forEach(place -> cases.put(indirect.outcomes().get(place), own.get(place).min()));
      kernels.add(indirect.context(), cases);
    }
  }

  private boolean isOpen(Stratum stratum, int outcome) {
    return !open.isEmpty() && open.contains(new Stratum.Step(stratum, outcome));
  }

  private void addCells(Stratum stratum, Stratum.Direct direct, double scale, List<Bracket> own) {
    boolean closed =
        IntStream.range(0, own.size()).noneMatch(value -> isOpen(stratum, value))
            && stratum.steps.orElseThrow().stream().noneMatch(open::contains);
    int largest = 0;
    for (int value = 1; value < own.size(); value++) {
      largest = own.get(value).min() > own.get(largest).min() ? value : largest;
    }
    for (int value = 0; value < own.size(); value++) {
      if (isOpen(stratum, value)) {
        continue;
      }
      Evidence.Cell cell =
          new Evidence.Cell(
              direct.cell(value), scale * own.get(value).min(), closed && value == largest);
      kernels.add(cell.atom(), cell.value());
      cells.add(cell);
    }
  }

  private void addTie(BitSet reach, Supplier<Rule> source) {
    try {
      Rule rule = source.get();
      BitSet districts = rule.formula().districts();
      if (!districts.isEmpty() && !rule.formula().isUndefined()) {
        ties.add(new Evidence.Tie(rule, districts));
      } else if (rule.formula().isUndefined() || rule.miss(atom -> 0) > Tolerances.FEASIBILITY) {
        broken.or(reach);
      }
    } catch (TooLarge e) {
      unread.or(reach);
    }
  }
}
