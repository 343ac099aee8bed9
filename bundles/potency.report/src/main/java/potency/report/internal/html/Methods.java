package potency.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.report.Conditions;
import potency.report.Figures;
import potency.report.Prose;
import potency.report.Version;
import potency.report.Wording;
import potency.study.Confidence;
import potency.study.Quantities;
import potency.study.Study;

/** A paragraph on the method, to be pasted into a proposal. */
final class Methods {
  private static final int LONGEST_QUANTITY = 200;

  private Methods() {}

  static Tag of(Study study, Options options, Answer answer, Wording wording) {
    Units units = Units.of(study.query(), wording);
    Bounds bounds = answer.bounds().orElseThrow();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The estimand is "
            + (wording.isEffect() ? wording.topic() + ", " : "")
            + Prose.brief(Quantities.text(study.query()), LONGEST_QUANTITY)
            + ".");
    sentences.add(
        "We bounded it over all structural causal models that have our causal graph ("
            + Prose.count(study.drawnGraph().variables().size(), "variable")
            + ")"
            + evidence(study, answer)
            + ", with no assumption on the form of any effect.");
    if (!answer.basis().loosening().isEmpty()) {
      sentences.add(
          "The data refuted the graph as first drawn, so we added "
              + Prose.count(answer.basis().loosening().size(), "hidden common cause")
              + " to it after seeing them.");
    }
    sentences.add(inference(study, answer));
    sentences.add(
        "The estimand then lies "
            + units.between(bounds.safe())
            + (bounds.isExact()
                ? "."
                : "; these limits are valid, but not proved to be the narrowest."));
    answer
        .design()
        .filter(design -> !design.chosen().candidates().isEmpty())
        .ifPresent(design -> sentences.addAll(choice(study, options, answer, units)));
    sentences.add(
        "We used Potency "
            + Version.number()
            + ", which solves the design problem of Maringgele and Etesami.");
    sentences.removeIf(String::isEmpty);
    return Html.section("methods", "Methods, for a proposal").add(Html.paragraph(sentences));
  }

  private static String evidence(Study study, Answer answer) {
    List<String> parts = new ArrayList<>();
    if (!study.tables().isEmpty()) {
      parts.add(new Conditions(study, answer).samples());
    }
    if (!study.known().isEmpty()) {
      parts.add(Prose.count(study.known().size(), "stated constraint"));
    }
    return parts.isEmpty() ? "" : " and agree with " + String.join(", and with ", parts);
  }

  private static String inference(Study study, Answer answer) {
    return answer
        .basis()
        .confidence()
        .map(
            confidence ->
                "Sampling error is included by "
                    + Conditions.interval(confidence)
                    + switch (confidence.inference()) {
                      case LIKELIHOOD ->
                          ": the range over all models whose deviance is within a chi-squared cut-off of the best fit's.";
                      case CONSERVATIVE ->
                          ": the range over all models within a simultaneous confidence region for the samples.";
                    })
        .orElse(new Conditions(study, answer).isSampled() ? "Sampling error is not included." : "");
  }

  private static List<String> choice(Study study, Options options, Answer answer, Units units) {
    Design design = answer.design().orElseThrow();
    Evaluation chosen = design.chosen();
    String outcome =
        switch (options.criterion()) {
          case WORST -> "under the least favourable outcome";
          case EXPECTED -> "on average over the possible outcomes";
          case BEST -> "under the most favourable outcome";
        };
    List<String> members =
        chosen.candidates().stream()
            .map(
                member ->
                    study
                            .presentation()
                            .candidateTitles()
                            .getOrDefault(member.name(), member.name())
                        + Wording.units(member).map(size -> " (" + size + ")").orElse(""))
            .toList();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Among "
            + Prose.count(study.candidates().size(), "candidate")
            + " we sought the "
            + (design.target() == Design.Target.MET
                ? "cheapest set that reaches our target width "
                : "affordable set that leaves the narrowest interval ")
            + outcome
            + ", and chose "
            + Prose.list(members, Prose.MOST_NAMES)
            + ", at a cost of "
            + Figures.cost(chosen.cost(), study.pricing())
            + ".");
    sentences.add(
        (Double.isFinite(chosen.width().max())
                ? Prose.capitalised(outcome)
                    + ", the interval will be at most "
                    + units.width(chosen.width().max())
                    + " wide"
                : "The interval may stay unbounded")
            + (design.proved() ? "." : "; this choice is not proved best."));
    if (!chosen.sizes().isEmpty()
        && answer
            .basis()
            .confidence()
            .filter(confidence -> confidence.inference() == Confidence.Inference.LIKELIHOOD)
            .isPresent()) {
      sentences.add(
          "It can be somewhat wider if the new data contradict the present data, or if ties raise the cut-off.");
    }
    sentences.addAll(new Conditions(study, answer).candidates());
    return sentences;
  }
}
