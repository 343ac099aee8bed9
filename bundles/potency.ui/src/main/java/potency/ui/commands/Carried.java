package potency.ui.commands;

import potency.builder.Preferences;
import potency.engine.Options;

/** The groups of options that one run hands on to the next. */
final class Carried {
  private Carried() {}

  /** All that a dialog sets but the threshold and the confidence. */
  static Options goal(Options from) {
    Options options =
        Preferences.options()
            .withTimeLimit(from.timeLimit())
            .withCriterion(from.criterion())
            .withStrategy(from.strategy())
            .withFrontier(from.frontier())
            .withWhatIf(from.whatIf())
            .withBootstrap(from.bootstrap());
    options = from.budget().map(options::withBudget).orElse(options);
    return from.targetWidth().isPresent()
        ? options.withTargetWidth(from.targetWidth().getAsDouble())
        : options;
  }

  static Options threshold(Options from, Options to) {
    return from.threshold().isPresent() ? to.withThreshold(from.threshold().getAsDouble()) : to;
  }

  static Options confidence(Options from, Options to) {
    Options options = from.inference().map(to::withInference).orElse(to);
    return from.confidence().isPresent()
        ? options.withConfidence(from.confidence().getAsDouble())
        : options;
  }
}
