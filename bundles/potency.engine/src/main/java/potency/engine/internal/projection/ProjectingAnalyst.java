package potency.engine.internal.projection;

import java.util.BitSet;
import java.util.Optional;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Analyst;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.TimeShares;
import potency.study.Message;
import potency.study.Study;

/** Projects the variables that no statement names out of a study, and then analyses it. */
public final class ProjectingAnalyst implements Analyst {
  /** With more joint values of unrecorded variables, no model of the whole graph is found. */
  private static final double MOST_UNRECORDED_VALUES = 16;

  /** Several such variables multiply in every cell, so branching closes only small tables. */
  private static final double MOST_CELLS_WITH_SEVERAL = 32;

  private final Analyst analyst;
  private final boolean witnesses;

  /**
   * Wraps an analyst.
   *
   * @param witnesses whether models are wanted even where the answer needs none
   */
  public ProjectingAnalyst(Analyst analyst, boolean witnesses) {
    this.analyst = analyst;
    this.witnesses = witnesses;
  }

  @Override
  public Analysis analyse(Study study, Analysis.Settings settings, Deadline deadline) {
    Request request = new Request(study, analyst, settings, deadline);
    return Grid.analyse(request, coarse -> analyse(coarse, settings, deadline))
        .orElseGet(() -> projected(request));
  }

  private Analysis projected(Request request) {
    Study study = request.study();
    Deadline deadline = request.deadline();
    BitSet named = Named.union(new Neighbourhood(study).recorded, Named.in(study.candidates()));
    if (named.cardinality() == study.graph().variables().size()) {
      return recorded(request);
    }
    Margin margin = new Margin(study, named);
    Relays relays = new Relays(margin);
    if (relays.obstacles().isEmpty()) {
      return lossless(request, margin, relays);
    }
    Request projected = request.on(margin.study());
    Analysis outer =
        Projected.of(margin, Optional.empty(), () -> new OuterEnds(recorded(projected)));
    boolean point = outer.boundsAtMost(deadline.share(TimeShares.BOUNDS_FIRST_LOOK)).isExact();
    if (point && !witnesses) {
      return outer;
    }
    BitSet limited = new BitSet();
    while (!relays.obstacles().isEmpty() && !deadline.passed()) {
      limited.or(relays.obstacles());
      margin = new Margin(study, Named.union(named, limited));
      relays = new Relays(margin);
    }
    boolean solvable = relays.obstacles().isEmpty() && isSmall(new Neighbourhood(study), limited);
    Analysis analysis = solvable ? lossless(request, margin, relays) : outer;
    return point ? analysis : new Noted(analysis, listedValues(study, limited, solvable));
  }

  private static boolean isSmall(Neighbourhood around, BitSet limited) {
    return around.cells(limited) <= MOST_UNRECORDED_VALUES
        && (limited.cardinality() == 1
            || around.cells(Named.union(limited, around.recorded)) <= MOST_CELLS_WITH_SEVERAL);
  }

  private Analysis lossless(Request request, Margin margin, Relays relays) {
    return Projected.of(
        margin,
        Optional.of(new Lifting(margin, relays)),
        () -> recorded(request.on(margin.study())));
  }

  private Analysis recorded(Request request) {
    return Retrospective.of(
        request, Floor.under(request, whole -> new Narrowed(request, whole, witnesses)));
  }

  private static Message listedValues(Study study, BitSet limited, boolean solvable) {
    boolean one = limited.cardinality() == 1;
    return Message.warning(
        "No table records "
            + Named.text(study.graph(), limited)
            + (one ? ", which is" : ", which are")
            + " taken to have only the listed values. That can narrow the answer"
            + (solvable ? "" : ", by how much is not worked out, so it stays open")
            + ". If "
            + (one ? "it" : "they")
            + " may have any values, write 'hidden' in place of 'variable'.",
        study.queryLine());
  }
}
