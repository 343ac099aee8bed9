package potency.formats.internal.graphs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import potency.study.Message;
import potency.study.Presentation;
import potency.study.StudyFault;

/** A graph as another tool's file gives it, with its latent variables and perhaps with cycles. */
public final class Sketch {
  static final int MAX_VARIABLES = 5_000;
  static final int MAX_EDGES = 50_000;
  private static final int MAX_NAME_LENGTH = 1_000;

  private static final String COORDINATE =
      "\\s*(-?(?:[0-9]{1,9}(?:\\.[0-9]{0,30})?|\\.[0-9]{1,30}))";
  private static final Pattern PAIR = Pattern.compile(COORDINATE + "," + COORDINATE);

  /** What DAGitty can say of a variable. */
  enum Mark {
    EXPOSURE,
    OUTCOME,
    LATENT,
    ADJUSTED,
    SELECTED
  }

  /** A variable, equal only to itself. */
  static final class Node {
    final String name;
    final int line;
    final Set<Mark> marks = EnumSet.noneOf(Mark.class);
    List<String> values = List.of("0", "1");

    /** Where it is drawn, in the file's units; y grows downwards. */
    Optional<Presentation.Position> position = Optional.empty();

    Node(String name, int line) {
      this.name = name;
      this.line = line;
    }

    /** Takes a position that is written "x,y", and ignores any other. */
    void place(String text, int downwards) {
      Matcher pair = PAIR.matcher(text);
      if (pair.lookingAt()) {
        position =
            Optional.of(
                new Presentation.Position(
                    Double.parseDouble(pair.group(1)),
                    downwards * Double.parseDouble(pair.group(2))));
      }
    }

    boolean isLatent() {
      return marks.contains(Mark.LATENT);
    }
  }

  record Link(Node from, Node to) {}

  private final Map<String, Node> nodes = new LinkedHashMap<>();

  /** Each edge with the line of its first mention. */
  final Map<Link, Integer> directed = new LinkedHashMap<>();

  final Map<Link, Integer> bidirected = new LinkedHashMap<>();

  /** What the study's opening comment should say of the format. */
  final List<String> remarks = new ArrayList<>();

  /** What the user should check. */
  final List<Message> warnings = new ArrayList<>();

  private int mentions;

  Collection<Node> nodes() {
    return nodes.values();
  }

  boolean has(String name) {
    return nodes.containsKey(name);
  }

  /** The variable of this name, which exists from its first mention. */
  Node node(String name, int line) {
    if (!has(name)) {
      requireWritable(name, line);
      requireAtMost(nodes.size() + 1, MAX_VARIABLES, "variables", line);
      nodes.put(name, new Node(name, line));
    }
    return nodes.get(name);
  }

  void addDirected(Node from, Node to, int line) {
    add(directed, new Link(from, to), line);
  }

  void addBidirected(Node first, Node second, int line) {
    add(bidirected, new Link(first, second), line);
  }

  private void add(Map<Link, Integer> edges, Link link, int line) {
    if (link.from().equals(link.to())) {
      throw new StudyFault("An edge joins '%s' to itself.".formatted(link.from().name), line);
    }
    requireAtMost(++mentions, MAX_EDGES, "edges", line);
    edges.putIfAbsent(link, line);
  }

  static void requireWritable(String name, int line) {
    if (name.isBlank()
        || name.length() > MAX_NAME_LENGTH
        || name.chars().anyMatch(c -> Character.isISOControl(c) || c == 0x2028 || c == 0x2029)) {
      throw new StudyFault(
          "A name must be one line of 1 to %d characters.".formatted(MAX_NAME_LENGTH), line);
    }
  }

  static void requireAtMost(int count, int limit, String things, int line) {
    if (count > limit) {
      throw new StudyFault(
          String.format(
              Locale.ROOT, "The graph has more than %,d %s, the most that is read.", limit, things),
          line);
    }
  }
}
