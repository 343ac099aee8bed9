package potency.formats.internal.graphs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import potency.formats.internal.graphs.Sketch.Node;
import potency.study.StudyFault;

/** Reads the variables, values and edges of a network in the Bayesian Interchange Format. */
public final class BifReader {
  private static final Pattern DECLARATION = Pattern.compile("\\btype\\s++discrete\\s*+\\[");
  private static final int MAX_VALUES = 10_000;

  private record Family(List<String> parents, int line) {}

  private final Cursor cursor;
  private final Sketch sketch = new Sketch();
  private final Map<String, Family> families = new LinkedHashMap<>();
  private int parents;

  private BifReader(String text) {
    cursor = new Cursor(text);
  }

  /** Whether a text declares a variable as BIF does. */
  public static boolean accepts(String text) {
    return DECLARATION.matcher(text).find();
  }

  /** Reads a network. */
  public static Sketch read(String text) {
    BifReader reader = new BifReader(text);
    reader.blocks();
    reader.connect();
    reader.sketch.remarks.add(
        "The network's probabilities are not imported, and it has no hidden causes: add them with <->.");
    reader.sketch.remarks.add("ATE, PNS, PN and PS take a variable's second value as true.");
    return reader.sketch;
  }

  private void blocks() {
    skipSpace();
    while (!cursor.isAtEnd()) {
      if (take("network")) {
        while (!cursor.take("{")) {
          skipOne("'{'");
        }
        skipBody();
      } else if (take("variable")) {
        variable();
      } else if (take("probability")) {
        family();
      } else {
        throw cursor.expected("'network', 'variable' or 'probability'");
      }
    }
  }

  private void variable() {
    int line = cursor.line();
    String name = cursor.sees("\"") ? word("") : phrase("{};");
    if (sketch.has(name)) {
      throw new StudyFault("The variable '%s' is declared twice.".formatted(name), line);
    }
    require("{");
    skipProperties();
    for (String due : List.of("type", "discrete", "[")) {
      require(due);
    }
    String count = word("]");
    require("]");
    require("{");
    List<String> values = values();
    if (!count.equals(Integer.toString(values.size()))
        || new HashSet<>(values).size() < values.size()) {
      throw new StudyFault(
          "'%s' should list %.10s different values, but does not.".formatted(name, count), line);
    }
    take(";");
    skipProperties();
    require("}");
    sketch.node(name, line).values = values;
  }

  /** Values are parted by commas, and may then hold spaces; older files have only spaces. */
  private List<String> values() {
    List<String> words = new ArrayList<>();
    List<String> phrases = new ArrayList<>();
    int start = 0;
    while (!take("}")) {
      words.add(cursor.sees("(") || cursor.sees("[") ? phrase(",{};") : word(",{};"));
      Sketch.requireAtMost(words.size(), MAX_VALUES, "values of one variable", cursor.line());
      if (take(",") || cursor.sees("}")) {
        phrases.add(String.join(" ", words.subList(start, words.size())));
        start = words.size();
      }
    }
    return phrases.size() > 1 ? phrases : words;
  }

  private void family() {
    int line = cursor.line();
    require("(");
    List<String> names = new ArrayList<>();
    while (!take(")")) {
      if (!take("|")) {
        take(",");
      }
      String name = cursor.sees("\"") ? word("") : phrase("|,){};");
      // Older files part the names by spaces alone.
      names.addAll(sketch.has(name) ? List.of(name) : List.of(name.split("\\s+", -1)));
      Sketch.requireAtMost(++parents, Sketch.MAX_EDGES + Sketch.MAX_VARIABLES, "edges", line);
    }
    if (names.isEmpty()) {
      throw cursor.expected("a variable in the brackets");
    }
    String child = names.remove(0);
    require("{");
    skipBody();
    if (families.put(child, new Family(names, line)) != null) {
      throw new StudyFault("'%s' has two probability blocks.".formatted(child), line);
    }
  }

  private void connect() {
    families.forEach(
        (name, family) -> {
          Node child = declared(name, family.line());
          for (String parent : family.parents()) {
            sketch.addDirected(declared(parent, family.line()), child, family.line());
          }
        });
    Set<String> described = families.keySet();
    for (Node node : sketch.nodes()) {
      if (!described.contains(node.name)) {
        throw new StudyFault(
            "'%s' has no probability block, so its causes are unknown. Is the file cut short?"
                .formatted(node.name),
            node.line);
      }
    }
  }

  private Node declared(String name, int line) {
    if (!sketch.has(name)) {
      throw new StudyFault("The variable '%s' is not declared.".formatted(name), line);
    }
    return sketch.node(name, line);
  }

  private void skipProperties() {
    while (cursor.sees("property")) {
      while (!take(";")) {
        skipOne("';'");
      }
    }
  }

  private void skipBody() {
    skipSpace();
    skipProperties();
    while (!take("}")) {
      if (cursor.sees("{")) {
        throw cursor.expected("'}'");
      }
      skipOne("'}'");
      skipSpace();
    }
  }

  /** Skips a letter, or a string in which no letter has a meaning. */
  private void skipOne(String due) {
    if (cursor.isAtEnd()) {
      throw cursor.expected(due);
    }
    if (cursor.next() == '"') {
      cursor.takeThrough("\"");
    }
  }

  private String word(String enders) {
    int line = cursor.line();
    String word =
        cursor.take("\"")
            ? cursor.takeThrough("\"")
            : cursor.takeWhile(letter -> enders.indexOf(letter) < 0 && !Cursor.isSpace(letter));
    if (word.isEmpty()) {
      throw cursor.expected("a name");
    }
    Sketch.requireWritable(word, line);
    skipSpace();
    return word;
  }

  /**
   * Words up to one of some marks, which do not count within brackets, as in (20, 30] or BMI(kg).
   */
  private String phrase(String enders) {
    int line = cursor.line();
    StringBuilder text = new StringBuilder();
    int depth = 0;
    while (cursor.sees(letter -> "{}\n\"".indexOf(letter) < 0)
        && !cursor.sees("//")
        && !cursor.sees("/*")
        && (depth > 0 || !cursor.sees(letter -> enders.indexOf(letter) >= 0))) {
      char letter = cursor.next();
      depth =
          Math.max(0, depth + ("([".indexOf(letter) >= 0 ? 1 : ")]".indexOf(letter) >= 0 ? -1 : 0));
      text.append(letter == '\t' ? ' ' : letter);
    }
    if (text.toString().isBlank()) {
      throw cursor.expected("a name");
    }
    Sketch.requireWritable(text.toString(), line);
    skipSpace();
    return text.toString().strip();
  }

  private void require(String word) {
    if (!take(word)) {
      throw cursor.expected("'" + word + "'");
    }
  }

  private boolean take(String word) {
    boolean taken = cursor.take(word);
    if (taken) {
      skipSpace();
    }
    return taken;
  }

  private void skipSpace() {
    cursor.takeWhile(Cursor::isSpace);
    while (cursor.skipComment()) {
      cursor.takeWhile(Cursor::isSpace);
    }
  }
}
