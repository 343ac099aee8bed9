package potency.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Design;
import potency.engine.Engine;
import potency.engine.Evaluation;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.Sensitivity;
import potency.engine.Status;
import potency.engine.WhatIf;
import potency.language.Reading;
import potency.language.StudyReader;
import potency.program.Solver;
import potency.solver.ortools.EmbeddedSolver;
import potency.study.Candidate;
import potency.study.Cost;
import potency.study.Message;
import potency.study.Pruner;
import potency.study.Study;
import potency.study.StudyFault;

/**
 * A study, ready for questions.
 *
 * <pre>{@code
 * Design design = Potency.load(Path.of("nhanes.causal")).withBudget(3).design().value();
 * System.out.println(design.chosen().names() + " leaves " + design.chosen().width().max());
 * }</pre>
 *
 * <p>It is immutable: each {@code with} method gives a changed copy, and threads may share one. A
 * question runs on the caller's thread until it is answered, cancelled, interrupted or out of time.
 * In each case the result holds brackets that contain the truth. A study that has a fault, or whose
 * evidence refutes its graph, gives a {@link StudyException} instead.
 */
public final class Potency {
  private static final Pattern SIZED = Pattern.compile("(.*)@(\\d+)");

  private final Origin origin;
  private final Solver solver;
  private final Options options;
  private final BooleanSupplier cancelled;
  private final Progress progress;

  /** Hears how a run is getting on. It is called often, and from any thread. */
  @FunctionalInterface
  public interface Progress {
    /**
     * Tells what the engine is doing.
     *
     * @param text a short phrase
     * @param fraction an estimate of the share done, from 0 to 1
     */
    void update(String text, double fraction);
  }

  /** What is kept of a reading. Its syntax tree is large, and is let go. */
  private record Origin(Study study, String text, Path folder, List<Message> warnings) {}

  private Potency(
      Origin origin, Solver solver, Options options, BooleanSupplier cancelled, Progress progress) {
    this.origin = origin;
    this.solver = Objects.requireNonNull(solver);
    this.options = Objects.requireNonNull(options);
    this.cancelled = Objects.requireNonNull(cancelled);
    this.progress = Objects.requireNonNull(progress);
  }

  /**
   * Loads a {@code .causal} file and its data.
   *
   * @throws StudyException if they cannot be read, or have an error
   */
  public static Potency load(Path file) {
    return of(new StudyReader().read(file), file.toAbsolutePath().getParent(), file + ":");
  }

  /**
   * Reads a study from its text. Its data files are relative to a folder.
   *
   * @throws StudyException if it has an error
   */
  public static Potency parse(String text, Path folder) {
    return of(new StudyReader().read(text, folder), folder, "");
  }

  /** Starts an empty study, whose data files are relative to the working directory. */
  public static StudyBuilder builder() {
    return new StudyBuilder("", Path.of(""));
  }

  /** Starts from this study, as when the outcome of an experiment is added for a second round. */
  public StudyBuilder toBuilder() {
    return new StudyBuilder(origin.text(), origin.folder());
  }

  private static Potency of(Reading reading, Path folder, String label) {
    Study study =
        reading.study().orElseThrow(() -> new StudyException(label, reading.messages(), false));
    Origin origin = new Origin(study, reading.text(), folder, reading.messages());
    return new Potency(
        origin, new EmbeddedSolver(), Options.defaults(), () -> false, (text, fraction) -> {});
  }

  /** The graph, the evidence, the query and the candidates. */
  public Study study() {
    return origin.study();
  }

  /** The study in the study language, to be saved as a {@code .causal} file. */
  public String text() {
    return origin.text();
  }

  /** What reading the study and its data warned of. Every result repeats these. */
  public List<Message> warnings() {
    return origin.warnings();
  }

  /** Replaces the study's budget by an amount of its first resource. */
  public Potency withBudget(double amount) {
    Cost limit = new Cost(Map.of(study().pricing().resources().get(0).name(), amount));
    return withOptions(old -> old.withBudget(limit));
  }

  /**
   * Replaces the study's budget by one such as {@code "3 money, 10 weeks"}.
   *
   * @throws IllegalArgumentException if it is not a budget in the study's resources
   */
  public Potency withBudget(String limits) {
    try {
      Cost limit = StudyReader.budget(limits, study().pricing());
      return withOptions(old -> old.withBudget(limit));
    } catch (StudyFault fault) {
      throw new IllegalArgumentException(fault.getMessage(), fault);
    }
  }

  /** Ends each run after this time, with the brackets reached so far. The default is a minute. */
  public Potency withTimeLimit(Duration limit) {
    return withOptions(old -> old.withTimeLimit(limit.toSeconds() + limit.toNanosPart() / 1e9));
  }

  /** Changes any option: {@code withOptions(o -> o.withCriterion(Criterion.EXPECTED))}. */
  public Potency withOptions(UnaryOperator<Options> change) {
    return new Potency(origin, solver, change.apply(options), cancelled, progress);
  }

  /** Uses another solver than the embedded one. */
  public Potency withSolver(Solver other) {
    return new Potency(origin, other, options, cancelled, progress);
  }

  /** Ends a run once this says so. It is asked often, and from any thread. */
  public Potency withCancellation(BooleanSupplier isCancelled) {
    return new Potency(origin, solver, options, isCancelled, progress);
  }

  /** Reports the progress of each run. */
  public Potency withProgress(Progress listener) {
    return new Potency(origin, solver, options, cancelled, listener);
  }

  /** Which candidates are useless, and why. It needs no solver. */
  public Pruner.Pruning prune() {
    return Pruner.prune(study());
  }

  /** What the evidence says about the query now. */
  public Result<Bounds> bounds() {
    return result(engine().bounds(study(), options, monitor()), Answer::bounds);
  }

  /** The potency of each candidate alone, in the study's order. */
  public Result<List<Evaluation>> potencies() {
    return result(
        engine().evaluate(study(), List.of(), options, monitor()), a -> Optional.of(a.sets()));
  }

  /**
   * The potency of one set of candidates. {@code "rest@400"} gives one 400 units in each arm;
   * without that, it has its largest size.
   *
   * @throws IllegalArgumentException if the study has no candidate of one of the names
   */
  public Result<Evaluation> evaluate(String... names) {
    Answer answer = engine().evaluate(study(), List.of(candidates(names)), options, monitor());
    return result(answer, a -> a.sets().stream().findFirst());
  }

  /** The best affordable set or, under a target width, the cheapest that reaches it. */
  public Result<Design> design() {
    return result(engine().design(study(), options, monitor()), Answer::design);
  }

  /**
   * The possible outcomes of a set of candidates, and the interval that each would leave.
   *
   * @throws IllegalArgumentException if the study has no candidate of one of the names
   */
  public Result<WhatIf> whatIf(String... names) {
    return result(engine().whatIf(study(), candidates(names), options, monitor()), Answer::whatIf);
  }

  /** Which single further edge or hidden cause would change the bounds or the design. */
  public Result<Sensitivity> sensitivity() {
    return result(engine().sensitivity(study(), options, monitor()), Answer::sensitivity);
  }

  private Engine engine() {
    return new Engine(solver);
  }

  private Monitor monitor() {
    Thread caller = Thread.currentThread();
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return caller.isInterrupted() || cancelled.getAsBoolean();
      }

      @Override
      public void progress(String text, double fraction) {
        progress.update(text, fraction);
      }
    };
  }

  private List<Candidate> candidates(String... names) {
    return Arrays.stream(names).distinct().map(this::candidate).toList();
  }

  private Candidate candidate(String name) {
    Matcher sized = SIZED.matcher(name);
    return named(name)
        .or(
            () ->
                sized.matches()
                    ? named(sized.group(1))
                        .map(own -> own.withUnits(Integer.parseInt(sized.group(2))))
                    : Optional.empty())
        .orElseThrow(
            () ->
                new IllegalArgumentException("This study has no candidate '%s'.".formatted(name)));
  }

  private Optional<Candidate> named(String name) {
    return study().candidates().stream()
        .filter(candidate -> candidate.name().equals(name))
        .findFirst();
  }

  private <T> Result<T> result(Answer answer, Function<Answer, Optional<T>> part) {
    List<Message> messages =
        Stream.concat(warnings().stream(), answer.messages().stream()).toList();
    boolean refuted = answer.status() == Status.REFUTED;
    if (refuted || answer.status() == Status.ERROR) {
      throw new StudyException("", messages, refuted);
    }
    T value = part.apply(answer).orElseThrow(() -> new StudyException("", messages, false));
    return new Result<>(value, messages, answer);
  }
}
