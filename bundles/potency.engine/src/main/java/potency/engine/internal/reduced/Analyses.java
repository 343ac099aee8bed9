package potency.engine.internal.reduced;

import java.util.Optional;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.fitting.Reconciler;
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
    Reconciler reconciler =
        new Reconciler(study, new IndexedAdmg(study.graph()), settings, deadline);
    StudyAnalysis plain =
        new StudyAnalysis(
            study,
            new AnalysisContext(reconciler.fitted(), reconciler, settings),
            Optional.empty(),
            deadline);
    if (settings.confidence().isEmpty() || !reconciler.isSampled()) {
      return plain;
    }
    return new StudyAnalysis(
        study,
        new AnalysisContext(
            reconciler.region(
                (1 - settings.confidence().getAsDouble()) / reconciler.sampledColumns()),
            reconciler,
            settings),
        Optional.of(plain),
        deadline);
  }
}
