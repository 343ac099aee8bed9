package potency.engine;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import potency.study.Confidence;
import potency.study.Cost;
import potency.study.Study;

/**
 * How the engine is to answer. Immutable: each {@code with} method gives a changed copy, or throws
 * an {@link IllegalArgumentException} whose message can be shown to a user.
 */
public final class Options {
  private static final int MOST_REPLICATES = 100_000;
  private static final int MOST_THREADS = 1024;

  private final Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** The default options. */
  public static Options defaults() {
    return new Options(new Values());
  }

  /** The seconds after which a run gives the brackets reached so far; 60 by default. */
  public double timeLimit() {
    return values.timeLimit;
  }

  /** Sets {@link #timeLimit()}. */
  public Options withTimeLimit(double seconds) {
    require(seconds > 0, "The time limit must be more than 0 seconds.");
    return with(copy -> copy.timeLimit = seconds);
  }

  /** How the unknown outcome is weighed; the worst case by default. */
  public Criterion criterion() {
    return values.criterion;
  }

  /** Sets {@link #criterion()}. */
  public Options withCriterion(Criterion criterion) {
    return with(copy -> copy.criterion = Objects.requireNonNull(criterion));
  }

  /** How a design is searched for; exactly by default. */
  public Strategy strategy() {
    return values.strategy;
  }

  /** Sets {@link #strategy()}. */
  public Options withStrategy(Strategy strategy) {
    return with(copy -> copy.strategy = Objects.requireNonNull(strategy));
  }

  /** The budget that replaces the study's own. */
  public Optional<Cost> budget() {
    return values.budget;
  }

  /** Sets {@link #budget()}. */
  public Options withBudget(Cost limits) {
    require(
        limits.amounts().values().stream().allMatch(limit -> limit >= 0),
        "A budget cannot be negative.");
    return with(copy -> copy.budget = Optional.of(limits));
  }

  /** The width for which a design seeks the cheapest set, in place of the most potent one. */
  public OptionalDouble targetWidth() {
    return values.targetWidth;
  }

  /** Sets {@link #targetWidth()}. */
  public Options withTargetWidth(double width) {
    require(width >= 0 && Double.isFinite(width), "The target width must be 0 or more.");
    return with(copy -> copy.targetWidth = OptionalDouble.of(width));
  }

  /** Whether a design also finds the best set at every cost up to the budget. */
  public boolean frontier() {
    return values.frontier;
  }

  /** Sets {@link #frontier()}. */
  public Options withFrontier(boolean frontier) {
    return with(copy -> copy.frontier = frontier);
  }

  /** Whether a design also tells what each outcome of the chosen set would leave. */
  public boolean whatIf() {
    return values.whatIf;
  }

  /** Sets {@link #whatIf()}. */
  public Options withWhatIf(boolean whatIf) {
    return with(copy -> copy.whatIf = whatIf);
  }

  /** Whether the answer spells out the models at the two ends of the bounds. */
  public boolean witnesses() {
    return values.witnesses;
  }

  /** Sets {@link #witnesses()}. */
  public Options withWitnesses(boolean witnesses) {
    return with(copy -> copy.witnesses = witnesses);
  }

  /** The value of the query at which a decision turns. */
  public OptionalDouble threshold() {
    return values.threshold;
  }

  /** Sets {@link #threshold()}. */
  public Options withThreshold(double value) {
    require(Double.isFinite(value), "The threshold must be a finite number.");
    return with(copy -> copy.threshold = OptionalDouble.of(value));
  }

  /** The level of the confidence region that replaces each sample. */
  public OptionalDouble confidence() {
    return values.confidence;
  }

  /** Sets {@link #confidence()}. */
  public Options withConfidence(double level) {
    require(level > 0 && level < 1, "The confidence level must lie between 0 and 1.");
    return with(copy -> copy.confidence = OptionalDouble.of(level));
  }

  /** The kind of confidence interval that replaces the study's own. */
  public Optional<Confidence.Inference> inference() {
    return values.inference;
  }

  /** Sets {@link #inference()}. Without a level here or in the study, it implies 0.95. */
  public Options withInference(Confidence.Inference inference) {
    return with(copy -> copy.inference = Optional.of(inference));
  }

  /** The confidence in force for a study: these options, then its own, then what sizes call for. */
  public Optional<Confidence> confidenceFor(Study study) {

    Optional<Confidence> own =
        study
            .confidence()
            .or(() -> Optional.of(Confidence.FOR_SIZES).filter(unused -> study.hasSizes()));
    if (own.isEmpty() && confidence().isEmpty() && inference().isEmpty()) {
      return own;
    }
    return Optional.of(
        new Confidence(
            confidence().orElse(own.orElse(Confidence.FOR_SIZES).level()),
            inference()
                .or(() -> own.map(Confidence::inference))
                .orElse(Confidence.Inference.CONSERVATIVE)));
  }

  /** Whether hidden causes are added to a refuted graph until the evidence fits; off by default. */
  public boolean loosens() {
    return values.loosens;
  }

  /** Sets {@link #loosens()}. */
  public Options withLoosening(boolean loosens) {
    return with(copy -> copy.loosens = loosens);
  }

  /** How often the samples are redrawn to show the spread of the answer; 0 by default. */
  public int bootstrap() {
    return values.bootstrap;
  }

  /** Sets {@link #bootstrap()}. */
  public Options withBootstrap(int replicates) {
    require(
        replicates >= 0 && replicates <= MOST_REPLICATES,
        "The bootstrap takes from 0 to 100,000 replicates.");
    return with(copy -> copy.bootstrap = replicates);
  }

  /** The seed of everything random; 0 by default. */
  public long seed() {
    return values.seed;
  }

  /** Sets {@link #seed()}. */
  public Options withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** How many cores a run may use; all by default. */
  public int threads() {
    return values.threads;
  }

  /** Sets {@link #threads()}. */
  public Options withThreads(int count) {
    require(count >= 1 && count <= MOST_THREADS, "The number of threads must be from 1 to 1,024.");
    return with(copy -> copy.threads = count);
  }

  /** Whether useless and dominated candidates are dropped before any solve; on by default. */
  public boolean pruning() {
    return values.pruning;
  }

  /** Sets {@link #pruning()}. */
  public Options withPruning(boolean pruning) {
    return with(copy -> copy.pruning = pruning);
  }

  /** Which programs are solved; the reduced ones by default. */
  public Formulation formulation() {
    return values.formulation;
  }

  /** Sets {@link #formulation()}. */
  public Options withFormulation(Formulation formulation) {
    return with(copy -> copy.formulation = Objects.requireNonNull(formulation));
  }

  private Options with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new Options(copy);
  }

  private static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }

  /** Never changed once an {@code Options} holds it. */
  private static final class Values {
    double timeLimit = 60;
    Criterion criterion = Criterion.WORST;
    Strategy strategy = Strategy.EXACT;
    Optional<Cost> budget = Optional.empty();
    OptionalDouble targetWidth = OptionalDouble.empty();
    boolean frontier = false;
    boolean whatIf = false;
    boolean witnesses = false;
    OptionalDouble threshold = OptionalDouble.empty();
    OptionalDouble confidence = OptionalDouble.empty();
    Optional<Confidence.Inference> inference = Optional.empty();
    boolean loosens = false;
    int bootstrap = 0;
    long seed = 0;
    int threads = Runtime.getRuntime().availableProcessors();
    boolean pruning = true;
    Formulation formulation = Formulation.REDUCED;

    Values copy() {
      Values copy = new Values();
      copy.timeLimit = timeLimit;
      copy.criterion = criterion;
      copy.strategy = strategy;
      copy.budget = budget;
      copy.targetWidth = targetWidth;
      copy.frontier = frontier;
      copy.whatIf = whatIf;
      copy.witnesses = witnesses;
      copy.threshold = threshold;
      copy.confidence = confidence;
      copy.inference = inference;
      copy.loosens = loosens;
      copy.bootstrap = bootstrap;
      copy.seed = seed;
      copy.threads = threads;
      copy.pruning = pruning;
      copy.formulation = formulation;
      return copy;
    }
  }
}
