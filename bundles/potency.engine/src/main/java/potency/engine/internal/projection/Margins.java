package potency.engine.internal.projection;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.study.Study;
import potency.study.StudyFault;
import potency.study.Table;

/** Makes and keeps the analyses of a study's margins. The brackets of each hold for the study. */
final class Margins {
  private static final int MOST_KEPT = 64;

  final Neighbourhood around;

  private final Study study;
  private final Function<Study, Function<Deadline, Analysis>> analyst;
  private final Analysis whole;
  private final Deadline run;
  private final boolean exact;
  private final boolean confident;
  private final Map<BitSet, Optional<Analysis>> made =
      Collections.synchronizedMap(
          new LinkedHashMap<>(16, 0.75f, true) {
            private static final long serialVersionUID = 1L;

            @Override
            protected boolean removeEldestEntry(Map.Entry<BitSet, Optional<Analysis>> eldest) {
              return size() > MOST_KEPT;
            }
          });

  Margins(Request request, Analysis whole) {
    study = request.study();
    analyst = own -> deadline -> request.analyst().analyse(own, request.settings(), deadline);
    this.whole = whole;
    run = request.deadline();
    around = new Neighbourhood(study);
    exact = FittedTables.areExact(study);
    confident = request.hasIntervals();
  }

  /** Whether a margin has all the variables, and so is no smaller than the study. */
  boolean isWhole(BitSet kept) {
    return kept.cardinality() == study.graph().variables().size();
  }

  /** Empty if it has no analysis that holds for the whole study, or none was made in time. */
  Optional<Analysis> of(BitSet kept, Deadline slice) {
    Optional<Analysis> analysis = made.get(kept);
    if (analysis != null) {
      return analysis;
    }
    if (isWhole(kept) || slice.passed()) {
      return Optional.empty();
    }
    try {
      analysis = make(new Margin(study, kept), slice);
    } catch (Refuted | StudyFault e) {
      // The whole study's own analysis is the judge of its evidence.
      analysis = Optional.empty();
    }
    if (analysis.isPresent() || !slice.passed()) {
      made.put(kept, analysis);
    }
    return analysis;
  }

  private Optional<Analysis> make(Margin margin, Deadline slice) {
    boolean complete = margin.holds(around.recorded);
    if (confident && !complete) {
      // Two confidence intervals cannot be intersected without a loss of coverage.
      return Optional.empty();
    }
    Optional<Lifting> lifting =
        Optional.of(margin)
            .filter(unused -> complete)
            .map(Relays::new)
            .filter(relays -> relays.obstacles().isEmpty())
            .map(relays -> new Lifting(margin, relays));
    Optional<List<Table>> tables =
        complete || exact
            ? Optional.of(margin.tables())
            : new FittedTables(whole, margin, slice).tables();
    return tables
        .flatMap(own -> Slices.analyse(analyst.apply(margin.study(own)), slice, run))
        .map(own -> lifting.isPresent() ? own : new OuterEnds(own))
        .map(own -> Projected.of(margin, lifting, () -> own));
  }
}
