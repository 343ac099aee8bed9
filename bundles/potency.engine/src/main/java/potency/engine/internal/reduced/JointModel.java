package potency.engine.internal.reduced;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import potency.engine.CausalModel;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.DevianceLimit;
import potency.engine.internal.reduced.evidence.Likelihood;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.engine.internal.reduced.witness.Description;
import potency.study.Quantity;

/** One copy of some blocks' models, completed on demand with any fitting model of the others. */
final class JointModel implements Analysis.Witness {
  private final Map<Integer, BlockModel> models;
  private final int copy;
  private final AnalysisContext context;
  private final Supplier<Deadline> deadline;

  JointModel(
      Map<Integer, BlockModel> models,
      int copy,
      AnalysisContext context,
      Supplier<Deadline> deadline) {
    this.models = models;
    this.copy = copy;
    this.context = context;
    this.deadline = deadline;
  }

  /** Completed within the time of the whole analysis. */
  JointModel(Map<Integer, BlockModel> models, int copy, AnalysisContext context) {
    this(models, copy, context, context::completionDeadline);
  }

  /** What the samples leave of the likelihood's cut-off in this model. */
  double slack(Likelihood likelihood) {
    BitSet districts = new BitSet();
    models.keySet().stream()
        .filter(block -> Atom.copyOf(block) == copy)
        .forEach(block -> districts.set(Atom.districtOf(block)));
    DevianceLimit.Side side = likelihood.side(districts, 0, 1);
    return side.most() - side.present().value(this::probability);
  }

  private Optional<BlockModel> own(int district) {
    return Optional.ofNullable(models.get(Atom.block(district, copy)));
  }

  private Optional<BlockModel> of(int district, Deadline limit) {
    return own(district).or(() -> context.background(district, limit));
  }

  /** Whether both have the very same model of a district. */
  boolean shares(int district, JointModel other) {
    return own(district).equals(other.own(district));
  }

  /** NaN where no model is known. */
  double probability(Atom atom) {
    try {
      return own(atom.district())
          .or(() -> context.background(atom.district(), deadline.get()))
          .map(model -> model.probability(atom))
          .orElse(Double.NaN);
    } catch (TooLarge e) {
      return Double.NaN;
    }
  }

  @Override
  public OptionalDouble value(Quantity quantity) {
    try {
      double value =
          context.evidence.expander().formula(quantity, deadline.get()).value(this::probability);
      return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    } catch (TooLarge e) {
      return OptionalDouble.empty();
    }
  }

  @Override
  public Optional<CausalModel> model() {
    if (!context.ownGraph) {
      return Optional.empty();
    }
    IndexedAdmg admg = context.evidence.admg();
    Deadline limit = deadline.get();
    List<BlockModel> all =
        IntStream.range(0, admg.districtCount())
            .mapToObj(district -> of(district, limit))
            .takeWhile(Optional::isPresent)
            .map(Optional::get)
            .toList();
    return all.size() == admg.districtCount() ? Description.of(admg, all) : Optional.empty();
  }
}
