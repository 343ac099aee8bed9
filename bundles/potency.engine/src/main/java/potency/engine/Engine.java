package potency.engine;

import java.util.List;
import java.util.Objects;
import potency.engine.internal.analysis.Analyst;
import potency.engine.internal.direct.DirectAnalysis;
import potency.engine.internal.projection.ProjectingAnalyst;
import potency.engine.internal.reduced.Analyses;
import potency.engine.internal.run.EngineRun;
import potency.program.Solver;
import potency.study.Candidate;
import potency.study.Study;

/**
 * Answers questions about studies. It keeps no state, so threads may share it. A faulty or refuted
 * study is a {@link Status} of the answer, never an exception; a run that is cancelled or out of
 * time gives the brackets reached so far.
 */
public final class Engine {
  private final Solver solver;

  /** An engine that solves its programs with this solver. */
  public Engine(Solver solver) {
    this.solver = Objects.requireNonNull(solver);
  }

  /** What the evidence says about the query now. */
  public Answer bounds(Study study, Options options, Monitor monitor) {
    // Variables that only candidates name can be projected out too.
    Analyst analyst = analyst(options);
    Analyst present =
        (own, settings, deadline) ->
            analyst.analyse(own.withCandidates(List.of()), settings, deadline);
    return new EngineRun(solver, present, study, options, monitor).bounds();
  }

  /** The potency of each set or, if no set is given, of each candidate alone. */
  public Answer evaluate(
      Study study, List<List<Candidate>> sets, Options options, Monitor monitor) {
    return engineRun(study, options, monitor).evaluate(sets, false);
  }

  /** The best affordable set, or the cheapest one that reaches the target width. */
  public Answer design(Study study, Options options, Monitor monitor) {
    return engineRun(study, options, monitor).design(false);
  }

  /** The possible outcomes of a set, and the interval that each would leave. */
  public Answer whatIf(Study study, List<Candidate> set, Options options, Monitor monitor) {
    return engineRun(study, options, monitor).evaluate(List.of(set), true);
  }

  /** The design, and which single further edge or hidden cause would change it or the bounds. */
  public Answer sensitivity(Study study, Options options, Monitor monitor) {
    return engineRun(study, options, monitor).design(true);
  }

  private EngineRun engineRun(Study study, Options options, Monitor monitor) {
    return new EngineRun(solver, analyst(options), study, options, monitor);
  }

  private static Analyst analyst(Options options) {
    return switch (options.formulation()) {
      case REDUCED -> new ProjectingAnalyst(Analyses::of, options.witnesses());
      case DIRECT -> DirectAnalysis::of;
    };
  }
}
