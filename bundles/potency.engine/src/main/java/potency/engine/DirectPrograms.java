package potency.engine;

import java.util.List;
import potency.engine.internal.direct.DirectProgram;
import potency.engine.internal.direct.Expander;
import potency.program.Program;
import potency.study.Candidate;
import potency.study.Study;
import potency.study.StudyFault;

/**
 * The polynomial programs of the direct formulation, for export or for a solver of one's own. They
 * take each table as an exact distribution. Where hidden causes form a cycle they are relaxations.
 * Each method throws {@link StudyFault} if the study has too many response types.
 */
public final class DirectPrograms {
  private DirectPrograms() {}

  /** The program whose minimum is the lower bound of the query. */
  public static Program lower(Study study) {
    return DirectProgram.range(study, new Expander(study.graph()), study.query(), List.of())
        .program();
  }

  /** The program whose maximum is the upper bound of the query. */
  public static Program upper(Study study) {
    Program program = lower(study);
    program.maximise(program.objective());
    return program;
  }

  /** The coupled program, whose maximum is the worst-case width after a set of candidates. */
  public static Program width(Study study, List<Candidate> set) {
    for (Candidate member : set) {
      if (member.size().isPresent()) {
        throw new StudyFault(
            "The direct formulation takes every experiment as infinite, but '"
                + member.name()
                + "' has a size. Remove it to export this program.",
            member.line());
      }
    }
    return DirectProgram.width(study, new Expander(study.graph()), set).program();
  }
}
