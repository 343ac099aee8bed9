package potency.engine.internal.analysis;

import potency.study.Study;
import potency.study.StudyFault;

/** Makes the analysis of a study. */
@FunctionalInterface
public interface Analyst {
  /** The analysis; it throws {@link Refuted} or a {@link StudyFault} if there is none. */
  Analysis analyse(Study study, Analysis.Settings settings, Deadline deadline);
}
