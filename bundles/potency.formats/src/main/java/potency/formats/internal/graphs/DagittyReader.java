package potency.formats.internal.graphs;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import potency.formats.internal.graphs.Sketch.Mark;
import potency.formats.internal.graphs.Sketch.Node;
import potency.study.StudyFault;

/** Reads DAGitty's current syntax, and the DOT from which it stems. */
public final class DagittyReader {
  static final String TWO_VALUES =
      "DAGitty has no values, so each variable has 0 and 1. List others as: variable Dose { low, high }";

  /** The words that stand for options, and so cannot name a variable. */
  public static final Set<String> RESERVED = Set.of("graph", "node");

  private static final int MAX_DEPTH = 100;
  static final Pattern HEADER =
      Pattern.compile(
          "\\s*+(strict\\s++)?(dag|pdag|mag|pag|graph|digraph)(\\s++(\"[^\"]*+\"|[\\w.]++))?\\s*+\\{",
          Pattern.CASE_INSENSITIVE);
  private static final List<String> ARROWS =
      List.of("<->", "<-@", "@->", "@--", "--@", "@-@", "->", "<-", "--");
  private static final Map<String, Mark> MARKS =
      Map.ofEntries(
          entry("exposure", Mark.EXPOSURE),
          entry("source", Mark.EXPOSURE),
          entry("e", Mark.EXPOSURE),
          entry("outcome", Mark.OUTCOME),
          entry("target", Mark.OUTCOME),
          entry("o", Mark.OUTCOME),
          entry("latent", Mark.LATENT),
          entry("unobserved", Mark.LATENT),
          entry("l", Mark.LATENT),
          entry("u", Mark.LATENT),
          entry("adjusted", Mark.ADJUSTED),
          entry("a", Mark.ADJUSTED),
          entry("selected", Mark.SELECTED),
          entry("s", Mark.SELECTED));

  private record Step(Set<Node> left, String arrow, Set<Node> right, int line) {}

  private final Cursor cursor;
  private final Sketch sketch = new Sketch();
  private String type = "dag";

  private DagittyReader(String text) {
    cursor = new Cursor(text);
  }

  /** Whether a text is in this syntax: it has a header, or else an arrow. */
  public static boolean accepts(String text) {
    return HEADER.matcher(text).lookingAt() || text.contains("->") || text.contains("<-");
  }

  /** Reads a model. */
  public static Sketch read(String text) {
    DagittyReader reader = new DagittyReader(text);
    reader.model(HEADER.matcher(text).lookingAt());
    reader.sketch.remarks.add(TWO_VALUES);
    return reader.sketch;
  }

  private void model(boolean hasHeader) {
    if (hasHeader) {
      type = name().toLowerCase(Locale.ROOT);
      type = type.equals("strict") ? name().toLowerCase(Locale.ROOT) : type;
      if (List.of("mag", "pag", "graph").contains(type)) {
        throw new StudyFault(
            "The edges of a %s do not stand for direct effects. Draw the model as a dag."
                .formatted(type),
            cursor.line());
      }
      if (!cursor.sees("{")) {
        name();
      }
      take("{");
      group(1);
    } else {
      statements(0);
    }
    if (!cursor.isAtEnd()) {
      throw cursor.expected("the end of the model");
    }
  }

  /** Reads up to the closing brace, and gives every variable mentioned on the way. */
  private Set<Node> group(int depth) {
    Sketch.requireAtMost(depth, MAX_DEPTH, "groups inside one another", cursor.line());
    Set<Node> mentioned = statements(depth);
    if (!take("}")) {
      throw cursor.expected("'}'");
    }
    return mentioned;
  }

  private Set<Node> statements(int depth) {
    Set<Node> mentioned = new LinkedHashSet<>();
    skipSeparators();
    while (!cursor.isAtEnd() && !cursor.sees("}")) {
      int line = cursor.line();
      if (take("{")) {
        chain(group(depth + 1), mentioned, depth);
        continue;
      }
      String name = name();
      if (take("=")) {
        name();
      } else if (isOption(name) && cursor.sees("[")) {
        edgeAttributes();
      } else {
        Node node = variable(name, line);
        describe(node, attributes());
        chain(Set.of(node), mentioned, depth);
      }
    }
    return mentioned;
  }

  private void describe(Node node, Map<String, String> attributes) {
    attributes.forEach(
        (key, value) -> {
          boolean denied = value.matches("(?i)no|false|0");
          if (key.equals("observed")
              ? denied
              : MARKS.containsKey(key) && !(denied && type.equals("digraph"))) {
            node.marks.add(MARKS.getOrDefault(key, Mark.LATENT));
          } else if (key.equals("pos")) {
            node.place(value, type.equals("digraph") ? -1 : 1);
          }
        });
  }

  private boolean isOption(String name) {
    return RESERVED.contains(name)
        || (type.equals("digraph") && (name.equals("edge") || name.equals("subgraph")));
  }

  private Node variable(String name, int line) {
    if (isOption(name)) {
      throw new StudyFault("'%s' cannot name a variable here. Rename it.".formatted(name), line);
    }
    return sketch.node(name, line);
  }

  private void chain(Set<Node> start, Set<Node> mentioned, int depth) {
    mentioned.addAll(start);
    Set<Node> left = start;
    List<Step> steps = new ArrayList<>();
    for (Optional<String> arrow = arrow(); arrow.isPresent(); arrow = arrow()) {
      int line = cursor.line();
      Set<Node> right = take("{") ? group(depth + 1) : Set.of(variable(name(), line));
      steps.add(new Step(left, arrow.get(), right, line));
      Sketch.requireAtMost(steps.size(), Sketch.MAX_EDGES, "edges", line);
      mentioned.addAll(right);
      left = right;
    }
    // Graphviz turns an edge by an attribute.
    String direction = attributes().getOrDefault("dir", "forward");
    for (Step step : steps) {
      String arrow =
          !step.arrow().equals("->")
              ? step.arrow()
              : switch (direction) {
                case "forward" -> "->";
                case "back" -> "<-";
                case "both" -> "<->";
                default -> "--";
              };
      step.left().forEach(from -> step.right().forEach(to -> join(from, arrow, to, step.line())));
    }
  }

  private Optional<String> arrow() {
    Optional<String> arrow = ARROWS.stream().filter(cursor::sees).findFirst();
    arrow.ifPresent(this::take);
    return arrow;
  }

  private void join(Node left, String arrow, Node right, int line) {
    switch (arrow) {
      case "->" -> sketch.addDirected(left, right, line);
      case "<-" -> sketch.addDirected(right, left, line);
      case "<->" -> sketch.addBidirected(left, right, line);
      default ->
          throw new StudyFault(
              ("The edge '%s %s %s' of this %s has no known direction. Draw the model as a dag,"
                      + " with only ->, <- and <->.")
                  .formatted(left.name, arrow, right.name, type),
              line);
    }
  }

  /** Skips a list of defaults. One that turns every edge must not pass. */
  private void edgeAttributes() {
    int line = cursor.line();
    if (!attributes().getOrDefault("dir", "forward").equals("forward")) {
      throw new StudyFault(
          "The attribute 'dir' is read only on an edge itself. Write it there.", line);
    }
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (take("[")) {
      while (!take("]")) {
        if (!take(",")) {
          attributes.put(name(), take("=") ? name() : "");
        }
      }
    }
    return attributes;
  }

  private String name() {
    skipSeparators();
    StringBuilder name = new StringBuilder();
    if (cursor.sees("\"")) {
      do {
        quoted(name);
      } while (take("+"));
      return name.toString();
    }
    String sign = cursor.sees("--") || cursor.sees("->") || !cursor.take("-") ? "" : "-";
    String word = cursor.takeWhile(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.');
    if (word.isEmpty()) {
      throw cursor.expected("a name");
    }
    skipSeparators();
    return sign + word;
  }

  private void quoted(StringBuilder name) {
    int line = cursor.line();
    if (!cursor.take("\"")) {
      throw cursor.expected("a name in quotes");
    }
    while (!take("\"")) {
      if (cursor.isAtEnd()) {
        throw new StudyFault("A quote is opened and never closed.", line);
      }
      if (!cursor.take("\\\n")) {
        name.append(cursor.take("\\\"") ? '"' : cursor.next());
      }
    }
  }

  private boolean take(String word) {
    boolean taken = cursor.take(word);
    if (taken) {
      skipSeparators();
    }
    return taken;
  }

  private void skipSeparators() {
    cursor.takeWhile(letter -> letter == ';' || Cursor.isSpace(letter));
    while (cursor.skipComment() || cursor.skipLine("#")) {
      cursor.takeWhile(letter -> letter == ';' || Cursor.isSpace(letter));
    }
  }
}
