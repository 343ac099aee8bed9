package potency.formats.internal.graphs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import potency.study.StudyFault;

/**
 * Reads the text that Tetrad saves: a list of nodes, with the latent ones in brackets, and numbered
 * edges.
 */
final class TetradReader {
  private static final String NODES = "Graph Nodes:";
  private static final Pattern EDGE =
      Pattern.compile("(?:[0-9]++\\.\\s++)?(\\S++)\\s++(\\S{3})\\s++(\\S++).*");

  private TetradReader() {}

  static boolean accepts(String text) {
    return text.contains(NODES);
  }

  static Sketch read(String text) {
    Sketch sketch = new Sketch();
    String section = "";
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      number++;
      if (line.endsWith(":")) {
        section = line;
      } else if (!line.isEmpty() && section.equals(NODES)) {
        for (String name : line.split("\\s*[;,]\\s*|\\s+", 0)) {
          Sketch.Node node = node(sketch, name, number);
          if (!node.name.equals(name)) {
            node.marks.add(Sketch.Mark.LATENT);
          }
        }
      } else if (!line.isEmpty() && section.equals("Graph Edges:")) {
        edge(sketch, line, number);
      }
    }
    sketch.remarks.add(DagittyReader.TWO_VALUES);
    return sketch;
  }

  private static Sketch.Node node(Sketch sketch, String name, int line) {
    return sketch.node(name.replaceAll("^\\((.*)\\)$", "$1"), line);
  }

  private static void edge(Sketch sketch, String text, int line) {
    Matcher edge = EDGE.matcher(text);
    if (!edge.matches()) {
      throw new StudyFault("Expected an edge such as: 1. X --> Y", line);
    }
    Sketch.Node left = node(sketch, edge.group(1), line);
    Sketch.Node right = node(sketch, edge.group(3), line);
    switch (edge.group(2)) {
      case "-->" -> sketch.addDirected(left, right, line);
      case "<--" -> sketch.addDirected(right, left, line);
      case "<->" -> sketch.addBidirected(left, right, line);
      default ->
          throw new StudyFault(
              "The edge '%s %s %s' has no known direction. Choose one graph of the class, with only --> and <->."
                  .formatted(left.name, edge.group(2), right.name),
              line);
    }
  }
}
