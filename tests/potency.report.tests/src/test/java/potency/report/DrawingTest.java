package potency.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import potency.drawing.Drawing;
import potency.drawing.Drawing.Link;
import potency.drawing.Drawing.Node;
import potency.drawing.Drawing.Point;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Presentation;
import potency.study.Presentation.Position;

class DrawingTest {
  @Property(tries = 25, seed = "2")
  void boxesStayApartAndEdgesJoinThem(@ForAll long seed) {
    Admg graph = randomGraph(new Random(seed));
    Drawing drawing = Drawing.of(graph);
    for (Node node : drawing.nodes()) {
      assertTrue(node.x() >= 0 && node.x() + node.width() <= drawing.width());
      assertTrue(node.y() >= 0 && node.y() + node.height() <= drawing.height());
      assertEquals(1, drawing.nodes().stream().filter(other -> overlap(node, other)).count());
      assertEquals(Optional.of(node), drawing.nodeAt(node.centre().x(), node.centre().y()));
    }
    assertEquals(
        graph.edges().size(), drawing.links().stream().filter(link -> !link.dashed()).count());
    for (Link link : drawing.links()) {
      Point first = link.route().get(0);
      Point last = link.route().get(link.route().size() - 1);
      assertTrue(touches(link.from(), first) && touches(link.to(), last));
      assertTrue(first.x() < last.x(), "causes stand to the left of their effects");
    }
  }

  @Test
  void aLatentIsANodeAndAPairIsATwoHeadedEdge() {
    Drawing drawing =
        Drawing.of(
            Samples.read("variable A, B, C, D, E, F  latent U -> A, B, C  D <-> E  query P(A = 1)")
                .graph());
    assertEquals(
        List.of("A", "B", "C", "D", "E", "F", "U"),
        drawing.nodes().stream().map(Node::label).toList());
    assertEquals(
        List.of(1, 1, 1, 2),
        drawing.links().stream().map(link -> link.heads().size()).sorted().toList());
    assertTrue(drawing.links().stream().allMatch(Link::dashed));
    List<Integer> tints = drawing.nodes().stream().map(Node::tint).toList();
    assertEquals(tints.get(0), tints.get(2));
    assertEquals(3, Set.copyOf(List.of(tints.get(0), tints.get(3), tints.get(5))).size());
  }

  @Property(tries = 60, seed = "3")
  void positionsAreKeptAndTheOtherNodesFindFreePlaces(@ForAll long seed) {
    Random random = new Random(seed);
    Admg graph = randomGraph(random);
    Map<String, Position> given = new HashMap<>();
    for (Variable variable : graph.variables()) {
      if (given.isEmpty() || random.nextBoolean()) {
        given.put(
            variable.name(),
            new Position(200 * (variable.index() % 4) - 300, 90 * (variable.index() / 4) - 100));
      }
    }
    Drawing drawing = Drawing.of(graph, presented(given, Optional.empty()));
    given.forEach((name, position) -> assertEquals(position, drawing.positions().get(name)));
    for (Node node : drawing.nodes()) {
      assertEquals(1, drawing.nodes().stream().filter(other -> overlap(node, other)).count());
      assertTrue(node.x() > 0 && node.x() + node.width() < drawing.width());
      assertTrue(node.y() > 0 && node.y() + node.height() < drawing.height());
    }
    for (Link link : drawing.links()) {
      assertTrue(touches(link.from(), link.route().get(0)));
      assertTrue(touches(link.to(), link.route().get(link.route().size() - 1)));
      for (Point point : link.route()) {
        assertTrue(point.x() > 0 && point.x() < drawing.width());
        assertTrue(point.y() > 0 && point.y() < drawing.height());
      }
    }
  }

  @Test
  void edgesBendAroundANodeAndAwayFromEachOther() {
    Admg graph = Samples.read("variable A, M, B  A -> M  A -> B  B <-> A  query P(A = 1)").graph();
    Map<String, Position> row =
        Map.of("A", new Position(0, 0), "M", new Position(150, 0), "B", new Position(300, 0));
    Drawing drawing = Drawing.of(graph, presented(row, Optional.empty()));
    Node middle = drawing.node("M").orElseThrow();
    assertEquals(2, drawing.links().get(0).route().size(), "a free arrow is straight");
    List<Double> heights = new ArrayList<>();
    for (Link link : drawing.links().subList(1, 3)) {
      assertTrue(link.route().stream().noneMatch(point -> touches(middle, point)));
      heights.add(link.route().get(link.route().size() / 2).y());
    }
    assertTrue(Math.abs(heights.get(0) - heights.get(1)) > 30);
  }

  @Test
  void aHiddenVariableIsDashedAndJoinsTheDistrictsOfItsChildren() {
    Admg drawn = Samples.read("variable X, Y, H  H -> X  H -> Y  query P(X = 1)").graph();
    Admg projected = drawn.project(drawn.variables().subList(0, 2));
    List<Node> nodes = Drawing.of(projected, presented(Map.of(), Optional.of(drawn))).nodes();
    assertEquals(List.of(false, false, true), nodes.stream().map(Node::dashed).toList());
    assertEquals(List.of(0, 0, -1), nodes.stream().map(Node::district).toList());
  }

  private static Presentation presented(Map<String, Position> positions, Optional<Admg> drawn) {
    return new Presentation(Optional.empty(), Map.of(), Map.of(), positions, drawn);
  }

  private static boolean overlap(Node a, Node b) {
    return a.x() < b.x() + b.width()
        && b.x() < a.x() + a.width()
        && a.y() < b.y() + b.height()
        && b.y() < a.y() + a.height();
  }

  private static boolean touches(Node node, Point point) {
    return Math.abs(point.x() - node.centre().x()) <= node.width() / 2 + 1
        && Math.abs(point.y() - node.centre().y()) <= node.height() / 2 + 1;
  }

  private static Admg randomGraph(Random random) {
    List<Variable> variables =
        IntStream.range(0, 1 + random.nextInt(12))
            .mapToObj(i -> new Variable(i, "V".repeat(1 + i % 5) + i, List.of("0", "1")))
            .toList();
    List<Variable> order = new ArrayList<>(variables);
    Collections.shuffle(order, random);
    List<Edge> edges = new ArrayList<>();
    List<HiddenCause> causes = new ArrayList<>();
    for (int from = 0; from < order.size(); from++) {
      for (int to = from + 1; to < order.size(); to++) {
        if (random.nextInt(4) == 0) {
          edges.add(new Edge(order.get(from), order.get(to)));
        }
        if (random.nextInt(8) == 0) {
          causes.add(
              new HiddenCause(
                  random.nextBoolean() ? "" : "U" + causes.size(),
                  List.of(order.get(to), order.get(from))));
        }
      }
    }
    return new Admg(variables, edges, causes);
  }
}
