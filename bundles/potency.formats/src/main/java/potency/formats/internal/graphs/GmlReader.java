package potency.formats.internal.graphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import potency.study.StudyFault;

/** Reads the Graph Modelling Language, as NetworkX, DoWhy and igraph write it. */
final class GmlReader {
  private static final Pattern START = Pattern.compile("\\bgraph\\s*+\\[");
  private static final Pattern NODE = Pattern.compile("\\bnode\\s*+\\[\\s*+(id|label)\\s*+[^=\\s]");
  private static final int MAX_DEPTH = 20;

  /** The plain values of a list, by their keys. */
  private record Entry(Map<String, String> values, int line) {
    String get(String key) {
      if (!values.containsKey(key)) {
        throw new StudyFault("This node or edge has no '" + key + "'.", line);
      }
      return values.get(key);
    }
  }

  private final Cursor cursor;
  private final List<Entry> nodes = new ArrayList<>();
  private final List<Entry> edges = new ArrayList<>();

  private GmlReader(String text) {
    cursor = new Cursor(text);
  }

  static boolean accepts(String text) {
    return START.matcher(text).find() && NODE.matcher(text).find();
  }

  static Sketch read(String text) {
    int start = START.matcher(text).results().findFirst().orElseThrow().end();
    GmlReader reader = new GmlReader(GraphText.linesBefore(text, start) + text.substring(start));
    Entry graph = reader.list(0);
    if (!graph.values().getOrDefault("directed", "0").equals("1")) {
      throw new StudyFault(
          "The graph's edges have no direction. If they run from source to target, add 'directed 1'.",
          graph.line());
    }
    Sketch sketch = new Sketch();
    Map<String, Sketch.Node> byId = new HashMap<>();
    for (Entry entry : reader.nodes) {
      String name =
          entry
              .values()
              .getOrDefault("label", entry.values().getOrDefault("name", entry.get("id")));
      if (sketch.has(name) || byId.containsKey(entry.get("id"))) {
        throw new StudyFault("The variable '%s' is declared twice.".formatted(name), entry.line());
      }
      byId.put(entry.get("id"), sketch.node(name, entry.line()));
      if (entry.values().getOrDefault("observed", "").matches("(?i)no|false|0")) {
        sketch.node(name, entry.line()).marks.add(Sketch.Mark.LATENT);
      }
    }
    for (Entry edge : reader.edges) {
      if (!byId.containsKey(edge.get("source")) || !byId.containsKey(edge.get("target"))) {
        throw new StudyFault("The edge names a node that is not declared.", edge.line());
      }
      sketch.addDirected(byId.get(edge.get("source")), byId.get(edge.get("target")), edge.line());
    }
    sketch.remarks.add(DagittyReader.TWO_VALUES);
    return sketch;
  }

  private Entry list(int depth) {
    Sketch.requireAtMost(depth, MAX_DEPTH, "lists inside one another", cursor.line());
    Entry entry = new Entry(new HashMap<>(), cursor.line());
    while (!take("]")) {
      String key = word();
      if (!take("[")) {
        entry.values().put(key, word());
      } else if (depth == 0 && (key.equals("node") || key.equals("edge"))) {
        (key.equals("node") ? nodes : edges).add(list(1));
        Sketch.requireAtMost(
            nodes.size() + edges.size(),
            Sketch.MAX_VARIABLES + Sketch.MAX_EDGES,
            "nodes and edges",
            cursor.line());
      } else {
        list(depth + 1);
      }
    }
    return entry;
  }

  private boolean take(String mark) {
    do {
      cursor.takeWhile(Cursor::isSpace);
    } while (cursor.skipLine("#"));
    return cursor.take(mark);
  }

  private String word() {
    if (take("\"")) {
      // NetworkX writes every letter outside ASCII by its number.
      return Pattern.compile("&#([0-9]{1,6});")
          .matcher(cursor.takeThrough("\""))
          .replaceAll(
              letter ->
                  Matcher.quoteReplacement(Character.toString(Integer.parseInt(letter.group(1)))))
          .replace("&quot;", "\"")
          .replace("&amp;", "&");
    }
    String word = cursor.takeWhile(letter -> !Cursor.isSpace(letter) && "[]\"".indexOf(letter) < 0);
    if (word.isEmpty()) {
      throw cursor.expected("a key, a value or ']'");
    }
    return word;
  }
}
