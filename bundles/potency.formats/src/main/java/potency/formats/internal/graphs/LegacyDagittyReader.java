package potency.formats.internal.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import potency.formats.internal.graphs.Sketch.Link;
import potency.formats.internal.graphs.Sketch.Mark;
import potency.formats.internal.graphs.Sketch.Node;
import potency.study.StudyFault;

/** Reads DAGitty's legacy syntax: a block of variables, a blank line, and a block of edges. */
public final class LegacyDagittyReader {
  private static final int MAX_WORDS_IN_NAME = 50;
  private static final Pattern STATUS = Pattern.compile("[EOUA0-9]+|-?[0-9.]+");
  private static final Pattern VARIABLE_LINE = Pattern.compile("(?m)^\\S++ [EOUA01]++ @");
  private static final Pattern WORD = Pattern.compile("\\S++");
  private static final Pattern LONE_PERCENT = Pattern.compile("%(?![0-9A-Fa-f]{2})");
  private static final Map<Character, Mark> MARKS =
      Map.of('E', Mark.EXPOSURE, 'O', Mark.OUTCOME, 'U', Mark.LATENT, 'A', Mark.ADJUSTED);

  /** The words of a line, without those of the layout. */
  private record Line(int number, List<String> words) {}

  private final Sketch sketch = new Sketch();

  private LegacyDagittyReader() {}

  /** Reads a model. */
  public static Sketch read(String text) {
    List<Line> variables = new ArrayList<>();
    List<Line> edges = new ArrayList<>();
    Map<Integer, String> positions = new HashMap<>();
    List<Line> block = variables;
    boolean hasVariableLine = VARIABLE_LINE.matcher(text).find();
    Cursor cursor = new Cursor(text);
    while (!cursor.isAtEnd()) {
      int number = cursor.line();
      String whole = cursor.takeWhile(letter -> letter != '\n');
      List<String> words =
          WORD.matcher(whole)
              .results()
              .map(MatchResult::group)
              .filter(word -> !word.startsWith("@"))
              .limit(Sketch.MAX_EDGES + 1L)
              .toList();
      cursor.take("\n");
      if (words.isEmpty() && edges.isEmpty() && isTitle(variables, hasVariableLine)) {
        variables.clear();
      } else if (!words.isEmpty()) {
        positions.put(number, whole.substring(whole.indexOf('@') + 1));
        block.add(new Line(number, words));
        Sketch.requireAtMost(block.size(), Sketch.MAX_EDGES, "lines in a block", number);
      } else if (!variables.isEmpty()) {
        block = edges;
      }
    }
    if (edges.isEmpty() && !variables.stream().allMatch(line -> hasStatus(line.words()))) {
      throw new StudyFault(
          "The file is neither a DAGitty model nor a graph in DOT, GML, BIF, or the text of Tetrad or bnlearn.",
          1);
    }
    LegacyDagittyReader reader = new LegacyDagittyReader();
    variables.forEach(line -> reader.variable(line).place(positions.get(line.number()), 1));
    reader.edges(edges);
    reader.sketch.remarks.add(DagittyReader.TWO_VALUES);
    return reader.sketch;
  }

  /** Whether the lines so far are prose above the model, as a paper's supplement has. */
  private static boolean isTitle(List<Line> lines, boolean hasVariableLine) {
    return hasVariableLine
        && !lines.isEmpty()
        && lines.stream().noneMatch(line -> line.words().size() == 2 && hasStatus(line.words()));
  }

  private static boolean hasStatus(List<String> words) {
    return words.size() > 1 && STATUS.matcher(words.get(words.size() - 1)).matches();
  }

  private static String decode(List<String> words) {
    String escaped = LONE_PERCENT.matcher(String.join(" ", words)).replaceAll("%25");
    return URLDecoder.decode(escaped.replace("+", "%2B"), UTF_8);
  }

  private Node variable(Line line) {
    List<String> words = line.words();
    int length = words.size() - (hasStatus(words) ? 1 : 0);
    Node node = sketch.node(decode(words.subList(0, length)), line.number());
    for (char letter : String.join("", words.subList(length, words.size())).toCharArray()) {
      if (MARKS.containsKey(letter)) {
        node.marks.add(MARKS.get(letter));
      }
    }
    return node;
  }

  private void edges(List<Line> lines) {
    if (!lines.isEmpty()
        && lines.stream()
            .flatMap(line -> line.words().stream())
            .allMatch(word -> word.equals("0") || word.equals("1"))) {
      matrix(lines);
    } else {
      lines.forEach(this::parentAndChildren);
    }
    for (Link link : List.copyOf(sketch.directed.keySet())) {
      if (sketch.directed.containsKey(link)
          && sketch.directed.remove(new Link(link.to(), link.from())) != null) {
        sketch.addBidirected(link.from(), link.to(), sketch.directed.remove(link));
      }
    }
  }

  private void matrix(List<Line> rows) {
    List<Node> nodes = List.copyOf(sketch.nodes());
    for (int parent = 0; parent < rows.size(); parent++) {
      Line row = rows.get(parent);
      if (rows.size() != nodes.size() || row.words().size() != nodes.size()) {
        throw new StudyFault(
            "The matrix needs a row and a column for each of the %d variables."
                .formatted(nodes.size()),
            row.number());
      }
      for (int child = 0; child < nodes.size(); child++) {
        if (row.words().get(child).equals("1")) {
          sketch.addDirected(nodes.get(parent), nodes.get(child), row.number());
        }
      }
    }
  }

  private void parentAndChildren(Line line) {
    List<Node> named = new ArrayList<>();
    List<String> pending = new ArrayList<>();
    for (String word : line.words()) {
      pending.add(word);
      String name = decode(pending);
      if (sketch.has(name)) {
        named.add(sketch.node(name, line.number()));
        pending.clear();
      } else if (pending.size() == MAX_WORDS_IN_NAME) {
        break;
      }
    }
    if (!pending.isEmpty()) {
      throw new StudyFault(
          "'%.60s' is not among the variables above the blank line.".formatted(pending.get(0)),
          line.number());
    }
    named.stream().skip(1).forEach(child -> sketch.addDirected(named.get(0), child, line.number()));
  }
}
