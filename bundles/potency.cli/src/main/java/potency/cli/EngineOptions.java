package potency.cli;

import picocli.CommandLine.Option;
import potency.engine.Criterion;
import potency.engine.Formulation;
import potency.engine.Options;
import potency.study.Confidence;

/** The options of every command that solves. */
final class EngineOptions {
  @Option(
      names = "--criterion",
      order = 20,
      paramLabel = "NAME",
      description =
          "How the unknown outcome is weighed: worst (the default, and the only guarantee), expected or best.")
  Criterion criterion = Criterion.WORST;

  @Option(
      names = "--threshold",
      order = 21,
      paramLabel = "VALUE",
      description = "Tell whether the query will be put on one side of this value.")
  Double threshold;

  @Option(
      names = "--confidence",
      order = 22,
      paramLabel = "LEVEL",
      description = "Widen each sample to a confidence region, such as 0.95.")
  Double confidence;

  @Option(
      names = "--inference",
      order = 22,
      paramLabel = "NAME",
      description =
          "The kind of interval: conservative holds at any sample size, likelihood is narrower.")
  Confidence.Inference inference;

  @Option(
      names = "--loosen",
      order = 19,
      description =
          "If the evidence refutes the graph, add hidden causes until it fits, and answer.")
  boolean loosen;

  @Option(
      names = "--bootstrap",
      order = 23,
      paramLabel = "N",
      description = "Redraw the samples N times, and show the spread.")
  Integer bootstrap = 0;

  @Option(
      names = "--seed",
      order = 24,
      paramLabel = "N",
      description = "The seed of all that is random; 0 by default.")
  Long seed = Options.defaults().seed();

  @Option(
      names = "--threads",
      order = 51,
      paramLabel = "N",
      description = "How many cores to use; all by default.")
  Integer threads = Options.defaults().threads();

  @Option(
      names = "--solver",
      order = 52,
      paramLabel = "NAME",
      description = "embedded (the default) or couenne.")
  SolverChoice solver = SolverChoice.EMBEDDED;

  @Option(
      names = "--formulation",
      order = 53,
      paramLabel = "NAME",
      description = "reduced (the default), or direct: all response types, slow, as a cross-check.")
  Formulation formulation = Formulation.REDUCED;

  @Option(names = "--no-pruning", order = 54, description = "Solve useless candidates too.")
  boolean noPruning;

  Options applyTo(Options base) {
    Options options =
        base.withCriterion(criterion)
            .withBootstrap(bootstrap)
            .withSeed(seed)
            .withThreads(threads)
            .withFormulation(formulation)
            .withLoosening(loosen)
            .withPruning(!noPruning);
    options = inference == null ? options : options.withInference(inference);
    options = threshold == null ? options : options.withThreshold(threshold);
    return confidence == null ? options : options.withConfidence(confidence);
  }
}
