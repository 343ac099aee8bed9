package potency.formats.internal.graphs;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import potency.study.StudyFault;

/** Reads bnlearn's model string, {@code [A][B|A][C|A:B]}, which its summaries wrap over lines. */
final class ModelStringReader {
  private static final Pattern FAMILY =
      Pattern.compile("\\[([^\\[\\]|\\n]++)(?:\\|([^\\[\\]]++))?\\]");
  private static final Pattern MODEL =
      Pattern.compile(
          "\\]\\s*+\\[[^\\[\\]|\\n=]++\\|[^\\[\\]]++\\]|\\|[^\\[\\]\\n]{1,1000}+\\]\\s*+\\[");

  private ModelStringReader() {}

  static boolean accepts(String text) {
    return MODEL.matcher(text).find();
  }

  static Sketch read(String text) {
    Sketch sketch = new Sketch();
    int line = 0;
    // R numbers the line that it prints, and paste0 cuts a long string into pieces.
    for (String each : text.replaceAll("(?m)^\\h*+\\[1\\] ", "").split("\n", -1)) {
      line++;
      for (MatchResult family : FAMILY.matcher(each).results().toList()) {
        Sketch.Node child = sketch.node(family.group(1).strip(), line);
        for (String parent :
            family.group(2) == null ? new String[0] : family.group(2).split(":", -1)) {
          sketch.addDirected(sketch.node(parent.strip(), line), child, line);
        }
      }
      if (FAMILY.matcher(each).replaceAll("").matches(".*[\\[\\]].*")) {
        throw new StudyFault(
            "A variable and its parents must stand on one line, as in [C|A:B].", line);
      }
    }
    sketch.remarks.add(DagittyReader.TWO_VALUES);
    return sketch;
  }
}
