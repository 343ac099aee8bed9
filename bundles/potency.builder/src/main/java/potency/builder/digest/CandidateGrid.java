package potency.builder.digest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import potency.builder.Request;
import potency.builder.Snapshot;
import potency.engine.Answer;
import potency.engine.Evaluation;
import potency.report.Figures;
import potency.report.Grid;
import potency.report.Grids;
import potency.report.Wording;
import potency.study.Candidate;
import potency.study.Study;
import potency.study.Verdict;

/** Every candidate with its cost and verdict, and its potency where the answer has it. */
final class CandidateGrid {
  private CandidateGrid() {}

  static Grid of(Request request, Snapshot snapshot, Answer answer) {
    Study study = snapshot.study().orElseThrow();
    if (answer.design().isPresent()) {
      return new Grids(study, request.options(), answer)
          .candidates(answer.design().get(), Integer.MAX_VALUE);
    }
    Map<String, Candidate> asked = new HashMap<>();
    answer.sets().forEach(set -> set.candidates().forEach(it -> asked.put(it.name(), it)));
    Map<Candidate, String> alone = new HashMap<>();
    for (Evaluation set : answer.sets()) {
      if (set.candidates().size() == 1) {
        String potency = set.contradicted() ? "contradicted" : Figures.potency(set.potency());
        alone.put(set.candidates().get(0), potency);
      }
    }
    List<Grid.Row> rows = new ArrayList<>();
    for (Verdict verdict : snapshot.document().verdicts()) {
      Candidate candidate = asked.getOrDefault(verdict.candidate().name(), verdict.candidate());
      rows.add(
          Grid.Row.of(
              !request.set().isEmpty() && asked.containsKey(candidate.name()),
              Wording.name(candidate),
              Figures.cost(candidate.price(), study.pricing()),
              alone.getOrDefault(candidate, "–"),
              Wording.verdict(verdict),
              verdict.explanation()));
    }
    return new Grid(
        List.of(
            Grid.Column.text("Candidate"),
            Grid.Column.figures("Cost"),
            Grid.Column.figures("Potency alone"),
            Grid.Column.text("Verdict"),
            Grid.Column.text("Why")),
        rows,
        new Wording(study, request.options(), answer).potencyMeaning()
            + (alone.size() < rows.size() ? " A dash means that it was not computed." : ""));
  }
}
