package potency.ui.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import potency.builder.Result;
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

  static Grid of(Result result, Study study) {
    Answer answer = result.answer();
    if (answer.design().isPresent()) {
      return new Grids(study, result.request().options(), answer)
          .candidates(answer.design().get(), Integer.MAX_VALUE);
    }
    Map<Candidate, String> alone = new HashMap<>();
    for (Evaluation set : answer.sets()) {
      if (set.candidates().size() == 1) {
        String potency = set.contradicted() ? "contradicted" : Figures.potency(set.potency());
        alone.put(set.candidates().get(0), potency);
      }
    }
    List<Grid.Row> rows = new ArrayList<>();
    for (Verdict verdict : result.snapshot().document().verdicts()) {
      Candidate candidate = verdict.candidate();
      rows.add(
          Grid.Row.of(
              result.request().set().contains(candidate.name()),
              candidate.name(),
              Figures.cost(candidate.cost(), study.pricing()),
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
        new Wording(study, result.request().options(), answer).potencyMeaning()
            + (alone.size() < rows.size() ? " A dash means that it was not computed." : ""));
  }
}
