package potency.engine.internal.projection;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Refuted;
import potency.study.Message;
import potency.study.Study;
import potency.study.Table;

/** Answers on one margin of a sample that has too few units for all its columns. */
final class ThinSample {
  /** A district with so many cells, some of them empty, is not fitted in any useful time. */
  private static final double LARGE_DISTRICT = 1024;

  /** With fewer units to a cell, an interval grows with the number of strata. */
  private static final double UNITS_PER_CELL = 5;

  private static final int MOST_ADDITIONS = 3;
  private static final double GROWING_SECONDS = 10;

  /** The margin that is chosen must still be solved. */
  private static final double GROWING = 0.4;

  /** One margin must leave time for the others. */
  private static final double ONE_MARGIN = 0.25;

  private final Request request;
  private final Study study;
  private final Neighbourhood around;

  ThinSample(Request request) {
    this.request = request;
    study = request.study();
    around = new Neighbourhood(study);
  }

  /** The analysis of a margin, if the graph and the sizes of the tables call for one. */
  Optional<Analysis> byGraph() {
    if (request.hasIntervals() && study.tables().stream().anyMatch(ThinSample::isThin)) {
      Optional<Analysis> enough = new SufficientMargin(study).find().map(this::sufficient);
      if (enough.isPresent()) {
        return enough;
      }
    }
    boolean unfilled =
        around.hardDistricts().stream().map(around::withParents).anyMatch(this::isUnfilled);
    return unfilled || (!request.hasIntervals() && hasUnseenStrata()) ? grown() : Optional.empty();
  }

  /**
   * Whether the effect is confounded within strata that seldom have two units, and the graph also
   * gives a chance to settings of a covariate's parents that no unit had. The query then multiplies
   * unknowns by the thousand, and its bounds are no narrower for it.
   */
  private boolean hasUnseenStrata() {
    List<BitSet> bows = around.bowDistricts();
    return bows.stream().map(around::withParents).anyMatch(this::isScattered)
        && around.unshieldedParents(bows).stream()
            .anyMatch(parents -> samples(parents).anyMatch(ThinSample::hasEmptyCells));
  }

  private static boolean isThin(Table table) {
    return table.kind() != Table.Kind.SHARES
        && table.effectiveSize() < UNITS_PER_CELL * Cells.count(table.columns());
  }

  private static boolean hasEmptyCells(Table table) {
    return table.cells().size() < Cells.count(table.columns());
  }

  private boolean isUnfilled(BitSet variables) {
    return largeSamples(variables).anyMatch(ThinSample::hasEmptyCells);
  }

  private boolean isScattered(BitSet variables) {
    return largeSamples(variables)
        .anyMatch(table -> 2.0 * table.cells().size() > table.effectiveSize());
  }

  private Stream<Table> largeSamples(BitSet variables) {
    return around.cells(variables) < LARGE_DISTRICT
        ? Stream.empty()
        : samples(variables).filter(table -> Cells.count(table.columns()) >= LARGE_DISTRICT);
  }

  /** The samples, summed to some variables and the query's. */
  private Stream<Table> samples(BitSet variables) {
    return new Margin(study, Named.union(variables, Named.in(study.query())))
        .tables().stream().filter(table -> table.kind() != Table.Kind.SHARES);
  }

  private Analysis sufficient(BitSet kept) {
    Margin margin = new Margin(study, kept);
    return new Noted(
        Projected.of(margin, Optional.empty(), () -> request.on(margin.study()).analyse()),
        Message.info(
            "The interval rests on the columns "
                + Named.text(study.graph(), kept)
                + " alone. The graph shows that the others cannot narrow the bounds, and their strata are thin.",
            study.queryLine()));
  }

  /**
   * The analysis of the query's and the candidates' variables, with the few neighbours that narrow
   * the bounds most. An interval gets none, since to choose them by the sample would lose coverage.
   */
  Optional<Analysis> grown() {
    BitSet kept = around.floor(study.candidates());
    Deadline growing = Slices.of(GROWING_SECONDS, GROWING, request.deadline());
    int additions = request.hasIntervals() ? 0 : MOST_ADDITIONS;
    double width = additions == 0 ? 0 : Intervals.gap(outerEnds(kept, growing));
    for (int count = 0; count < additions; count++) {
      BitSet from = kept;
      for (int next : around.neighbours(from).stream().toArray()) {
        BitSet larger = around.plus(from, next);
        double own = Intervals.gap(outerEnds(larger, growing.share(ONE_MARGIN)));
        if (own < width - Bracket.TOLERANCE) {
          width = own;
          kept = larger;
        }
      }
      if (kept.equals(from)) {
        break;
      }
    }
    if (Named.contains(kept, around.recorded)) {
      return Optional.empty();
    }
    Margin margin = new Margin(study, kept);
    return Optional.of(
        new Noted(
            Projected.of(
                margin,
                Optional.empty(),
                () -> new OuterEnds(request.on(margin.study()).analyse())),
            message(kept)));
  }

  /** The outer ends at a margin's own fit; none if it has no fit. */
  Bracket outerEnds(BitSet kept, Deadline deadline) {
    if (deadline.passed()) {
      return Intervals.ALL;
    }
    Margin margin = new Margin(study, kept);
    try {
      return request
          .analyst()
          .analyse(margin.study(margin.tables()), request.settings(), deadline)
          .boundsAtMost(deadline);
    } catch (Refuted proof) {
      throw margin.lifted(proof);
    }
  }

  Message message(BitSet kept) {
    return Message.warning(
        "The bounds rest on "
            + Named.text(study.graph(), kept)
            + " alone, since all the columns together could not be "
            + (request.isSampled() ? "fitted usefully" : "solved in time")
            + ". They are valid for that margin of the data, but need not be sharp.",
        study.queryLine());
  }
}
