package potency.ui.commands;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Text;
import potency.engine.Options;
import potency.report.Figures;
import potency.study.Confidence;
import potency.study.Confidence.Inference;
import potency.study.Study;

/** The level and the kind of interval by which sampling error enters an answer. */
final class ConfidenceFields {
  private static final String LEVEL = "Co&nfidence level";

  private final Study study;
  private final Text level;
  private final Suggestion suggestion;
  private final Supplier<Inference> inference;

  /** The kind on offer is the usual one where neither the study nor the options name any. */
  ConfidenceFields(Form form, Study study, Options last, Inference usual) {
    this.study = study;
    String hint =
        Options.defaults()
            .confidenceFor(study)
            .map(own -> Figures.amount(own.level()) + ", as in the study")
            .orElse("none, or such as 0.95");
    level = form.text(LEVEL, Form.written(last.confidence()), hint);
    suggestion = new Suggestion(level);
    Inference kind = last.confidenceFor(study).map(Confidence::inference).orElse(usual);
    inference = form.choice("&Interval", List.of(Inference.values()), kind, ConfidenceFields::name);
  }

  /** Changes the level, unless the user has typed one. */
  void offer(OptionalDouble value) {
    suggestion.offer(Form.written(value));
  }

  /** Sets only what differs from the study's own, so that a rerun follows an edit. */
  Options applyTo(Options options) {
    OptionalDouble typed = Form.parse(LEVEL, level.getText());
    Options levelled = typed.isPresent() ? options.withConfidence(typed.getAsDouble()) : options;
    return levelled.confidenceFor(study).filter(it -> it.inference() != inference.get()).isPresent()
        ? levelled.withInference(inference.get())
        : levelled;
  }

  private static String name(Inference kind) {
    return switch (kind) {
      case CONSERVATIVE -> "Conservative (any size)";
      case LIKELIHOOD -> "Likelihood (large samples)";
    };
  }
}
