package potency.benchmark.studies;

import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import potency.graph.HiddenCause;
import potency.study.Candidate;
import potency.study.Quantities;
import potency.study.Study;

/** Writes out a generated study, which has binary variables, confounded pairs and no data. */
public final class StudyText {
  private StudyText() {}

  /** The study as a user would type it. */
  public static String of(Study study) {
    StringJoiner text = new StringJoiner("\n", "", "\n");
    study.graph().variables().forEach(variable -> text.add("variable " + variable));
    study.graph().edges().forEach(edge -> text.add(edge.from() + " -> " + edge.to()));
    for (HiddenCause cause : study.graph().hiddenCauses()) {
      text.add(cause.children().get(0) + " <-> " + cause.children().get(1));
    }
    text.add("query " + Quantities.text(study.query()));
    for (Candidate candidate : study.candidates()) {
      String kind = candidate.kind() == Candidate.Kind.EXPERIMENT ? "experiment " : "assumption ";
      text.add(kind + candidate.name() + ": " + Quantities.text(candidate));
    }
    return text.toString();
  }

  /** The graph of variables named by their numbers, whose hidden causes have two children each. */
  static String graph(int[] sizes, List<BitSet> parents, List<BitSet> causes) {
    StringJoiner text = new StringJoiner("\n", "", "\n");
    for (int variable = 0; variable < sizes.length; variable++) {
      text.add("variable V" + variable + (sizes[variable] == 2 ? "" : " { 0, 1, 2 }"));
    }
    for (int child = 0; child < sizes.length; child++) {
      for (int parent : parents.get(child).stream().toArray()) {
        text.add("V" + parent + " -> V" + child);
      }
    }
    causes.forEach(pair -> text.add("V" + pair.nextSetBit(0) + " <-> V" + (pair.length() - 1)));
    return text.toString();
  }
}
