package potency.engine.internal.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.reduced.fitting.MissingPatterns;
import potency.engine.internal.reduced.fitting.Reconciler;
import potency.study.Candidate;
import potency.study.Confidence;
import potency.study.Message;
import potency.study.Study;
import potency.study.StudyFault;

/** A study whose evidence has been fitted to its graph, with its analyses. */
final class FittedStudy {
  private final Study study;
  private final Reconciler reconciler;
  private final AnalysisContext exact;
  private final StudyAnalysis plain;

  private final List<Message> messages;
  private final Map<Integer, StudyAnalysis> byAddedColumns = new ConcurrentHashMap<>();

  /**
   * @throws Refuted if the evidence contradicts the graph
   * @throws StudyFault if the query is undefined
   */
  FittedStudy(Study written, Analysis.Settings settings, Deadline deadline) {
    Study given = MissingPatterns.added(written);
    Reconciler own = new Reconciler(given, settings, deadline);
    messages = new ArrayList<>(own.messages());
    Optional<Stratification> stratified =
        own.isSampled() && isLikelihood(settings) ? Stratification.of(given) : Optional.empty();
    stratified.flatMap(Stratification::note).ifPresent(messages::add);
    study = stratified.map(Stratification::study).orElse(given);
    reconciler = stratified.isPresent() ? new Reconciler(study, settings, deadline) : own;
    exact =
        new AnalysisContext(reconciler, study.graph().equals(written.graph()), settings, deadline);
    plain = new StudyAnalysis(study, exact, Optional.empty());
  }

  private static boolean isLikelihood(Analysis.Settings settings) {
    return settings.confidence().isPresent()
        && settings.inference() == Confidence.Inference.LIKELIHOOD;
  }

  /** Whether the evidence leaves room for a fit, by sampling error or rounding. */
  boolean isRough() {
    return reconciler.isRough();
  }

  boolean isSettled() {
    return reconciler.isSettled();
  }

  List<Message> doubts() {
    return reconciler.doubts();
  }

  List<Message> messages() {
    return Stream.concat(messages.stream(), analysis(List.of()).messages().stream()).toList();
  }

  /** The analysis in which to weigh a set. A conservative region saves risk for its new columns. */
  StudyAnalysis analysis(List<Candidate> set) {
    Analysis.Settings settings = exact.settings;
    if (settings.confidence().isEmpty() || !(reconciler.isSampled() || study.hasSizes())) {
      return plain;
    }
    return byAddedColumns.computeIfAbsent(
        isLikelihood(settings) ? 0 : set.stream().mapToInt(SizedArms::columns).sum(),
        added -> new StudyAnalysis(study, region(added), Optional.of(plain)));
  }

  private AnalysisContext region(int addedColumns) {
    double level = exact.settings.confidence().orElseThrow();
    if (isLikelihood(exact.settings)) {
      return new AnalysisContext(exact, reconciler.likelihood(level), OptionalDouble.empty());
    }
    double risk = (1 - level) / Math.max(1, reconciler.sampledColumns() + addedColumns);
    return new AnalysisContext(exact, reconciler.region(risk), OptionalDouble.of(risk));
  }
}
