package potency.language.internal.meaning;

import static potency.model.CausalPackage.Literals.CONFIDENCE_STATEMENT__LEVEL;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import potency.language.Problem.Code;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.language.internal.Statements;
import potency.model.Assumption;
import potency.model.ConfidenceStatement;
import potency.model.InferenceKind;
import potency.model.Sizable;
import potency.model.SizeDecl;
import potency.model.StudyModel;
import potency.study.Confidence;
import potency.study.Size;

/** Reads the sizes of experiments, and the level of confidence. */
final class Sampling {
  /** The most units in one arm. */
  private static final int MAX_UNITS = 1_000_000_000;

  private Sampling() {}

  /** The {@code size} and {@code each} of an experiment or a pool. */
  static Optional<Size> size(Sizable statement, Prices prices, Problems problems) {
    Source source = problems.source();
    SizeDecl size = statement.getSize();
    if (size == null) {
      if (statement.getEach() != null) {
        throw problems.error(
            Code.SIZE,
            source.rangeOf(statement.getEach()),
            statement instanceof Assumption
                ? "An assumption has no units to pay for. Give its price with cost."
                : "each is the price of one unit, so it needs a size: size 400, or size 50 to 5000.");
      }
      return Optional.empty();
    }
    int least = units(size.getLeast(), size, problems);
    int most = size.getMost() == null ? least : units(size.getMost(), size, problems);
    if (most < least) {
      throw problems.error(
          Code.SIZE,
          source.rangeOf(size),
          "A range of sizes starts with the smaller one.",
          Optional.of(most + " to " + least));
    }
    if (statement.getEach() != null && statement.getEach().isInfinite()) {
      throw problems.error(
          Code.AMOUNT,
          source.rangeOf(statement.getEach()),
          "The price of a unit is finite. To rule the experiment out, write cost infinite.");
    }
    return Optional.of(new Size(least, most, prices.cost(statement.getEach(), 0)));
  }

  private static int units(String written, SizeDecl size, Problems problems) {
    double units = Double.parseDouble(written);
    if (units < 1 || units > MAX_UNITS || units != Math.rint(units)) {
      throw problems.error(
          Code.SIZE,
          problems.source().rangeOf(size),
          String.format(
              Locale.ROOT,
              "A size is the number of units in each arm: a whole number from 1 to %s, not %s.",
              MAX_UNITS,
              written));
    }
    return (int) units;
  }

  /** The {@code confidence} statement. */
  static Optional<Confidence> confidence(StudyModel model, Problems problems) {
    return Declarations.single(
            Statements.of(model, ConfidenceStatement.class), "confidence level", problems)
        .flatMap(statement -> problems.attempt(() -> confidence(statement, problems)));
  }

  private static Confidence confidence(ConfidenceStatement statement, Problems problems) {
    double level = statement.getLevel();
    if (!(level > 0 && level < 1)) {
      Optional<String> share =
          level >= 50 && level < 100
              ? Optional.of(
                  BigDecimal.valueOf(level).movePointLeft(2).stripTrailingZeros().toPlainString())
              : Optional.empty();
      throw problems.error(
          Code.AMOUNT,
          problems.source().rangeOf(statement, CONFIDENCE_STATEMENT__LEVEL, 0),
          "A confidence level lies between 0 and 1, such as 0.95.",
          share);
    }
    return new Confidence(
        level,
        statement.getInference() == InferenceKind.LIKELIHOOD
            ? Confidence.Inference.LIKELIHOOD
            : Confidence.Inference.CONSERVATIVE);
  }
}
