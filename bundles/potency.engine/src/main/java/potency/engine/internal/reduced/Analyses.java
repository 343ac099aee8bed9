package potency.engine.internal.reduced;

import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.study.Study;
import potency.study.StudyFault;

/** The door to the engine's own formulation. */
public final class Analyses {
  private Analyses() {}

  /**
   * Reads a study's evidence, and fits it to the graph.
   *
   * @throws Refuted if the evidence contradicts the graph
   * @throws StudyFault if the query is undefined
   */
  public static Analysis of(Study study, Analysis.Settings settings, Deadline deadline) {
    return new Refitting(study, settings, deadline);
  }
}
