package potency.builder;

import java.util.List;
import potency.engine.Answer;
import potency.engine.Engine;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.study.Candidate;
import potency.study.Study;
import potency.study.StudyFault;

/**
 * A question about a file. It holds names, so that it can be asked again after an edit.
 *
 * @param file the study
 * @param question what is asked
 * @param options how to answer
 * @param solver with which solver
 * @param set the candidates of a what-if or an evaluation; none evaluates each alone
 */
public record Request(
    StudyFile file, Question question, Options options, SolverChoice solver, List<Choice> set) {
  public Request {
    set = List.copyOf(set);
  }

  /** Names the run. */
  public String title() {
    return question.title() + ": " + file.name();
  }

  Answer answer(Study study, Monitor monitor) {
    Engine engine = solver.engine();
    List<Candidate> members = members(study);
    return switch (question) {
      case BOUNDS -> engine.bounds(study, options, monitor);
      case EVALUATE ->
          engine.evaluate(study, set.isEmpty() ? List.of() : List.of(members), options, monitor);
      case DESIGN -> engine.design(study, options, monitor);
      case WHAT_IF -> engine.whatIf(study, members, options, monitor);
      case SENSITIVITY -> engine.sensitivity(study, options, monitor);
    };
  }

  private List<Candidate> members(Study study) {
    return set.stream()
        .map(
            member ->
                member
                    .in(study)
                    .orElseThrow(
                        () ->
                            new StudyFault("The study no longer has '" + member.name() + "'.", 0)))
        .toList();
  }
}
