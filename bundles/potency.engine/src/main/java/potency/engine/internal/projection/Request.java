package potency.engine.internal.projection;

import java.util.OptionalDouble;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Analyst;
import potency.engine.internal.analysis.Deadline;
import potency.study.Study;
import potency.study.Table;

/**
 * A study that is to be analysed.
 *
 * @param study the study
 * @param analyst analyses it or a margin of it, as it stands
 * @param settings how to compute
 * @param deadline the end of the run
 */
record Request(Study study, Analyst analyst, Analysis.Settings settings, Deadline deadline) {
  Request on(Study other) {
    return new Request(other, analyst, settings, deadline);
  }

  /** The same with every sample taken as exact. */
  Request atPoint() {
    return new Request(
        study,
        analyst,
        new Analysis.Settings(
            settings.solver(),
            settings.seed(),
            settings.threads(),
            OptionalDouble.empty(),
            settings.inference(),
            settings.log()),
        deadline);
  }

  Analysis analyse() {
    return analyst.analyse(study, settings, deadline);
  }

  boolean isSampled() {
    return study.tables().stream().anyMatch(table -> table.kind() != Table.Kind.SHARES);
  }

  /** Whether its brackets are those of confidence intervals. */
  boolean hasIntervals() {
    return settings.confidence().isPresent() && isSampled();
  }
}
