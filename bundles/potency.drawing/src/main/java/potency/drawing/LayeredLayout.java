package potency.drawing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import potency.drawing.Drawing.Link;
import potency.drawing.Drawing.Node;
import potency.drawing.Drawing.Point;
import potency.drawing.Skeleton.Box;
import potency.drawing.Skeleton.Line;
import potency.study.Presentation.Position;

/** Hands a graph to ELK's layered algorithm, and reads the geometry back. */
final class LayeredLayout {
  private static final double ROOM_PER_EDGE = 12;
  private static final int MANY_EDGES = 300;

  static {
    // Under OSGi the service loader does not see other bundles, so the options are named here.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final Skeleton skeleton;
  private final ElkNode root = ElkGraphUtil.createGraph();
  private final List<ElkNode> shapes = new ArrayList<>();
  private final List<ElkEdge> lines = new ArrayList<>();

  LayeredLayout(Skeleton skeleton) {
    this.skeleton = skeleton;
  }

  Drawing run() {
    if (skeleton.boxes().isEmpty()) {
      return Drawing.EMPTY;
    }
    for (Box box : skeleton.boxes()) {
      ElkNode shape = ElkGraphUtil.createNode(root);
      shape.setWidth(box.width());
      shapes.add(shape);
    }
    for (Line line : skeleton.lines()) {
      lines.add(ElkGraphUtil.createSimpleEdge(shapes.get(line.from()), shapes.get(line.to())));
    }
    for (ElkNode shape : shapes) {
      int edges = Math.max(shape.getIncomingEdges().size(), shape.getOutgoingEdges().size());
      shape.setHeight(Math.max(Drawing.NODE_HEIGHT, (edges + 1) * ROOM_PER_EDGE));
    }
    configure();
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    return read();
  }

  private void configure() {
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.SPLINES);
    root.setProperty(LayeredOptions.PADDING, new ElkPadding(Drawing.MARGIN));
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, 28.0);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 60.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 18.0);
    root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 28.0);
    root.setProperty(LayeredOptions.THOROUGHNESS, lines.size() > MANY_EDGES ? 1 : 7);
  }

  private Drawing read() {
    List<Node> nodes = new ArrayList<>();
    for (ElkNode shape : shapes) {
      nodes.add(
          skeleton.boxes().get(nodes.size()).at(shape.getX(), shape.getY(), shape.getHeight()));
    }
    List<Link> links = new ArrayList<>();
    for (ElkEdge line : lines) {
      List<Point> route = Curves.flatten(controlPoints(line.getSections().get(0)));
      links.add(skeleton.lines().get(links.size()).along(route, nodes));
    }
    return new Drawing(root.getWidth(), root.getHeight(), nodes, links, new Position(0, 0));
  }

  private static List<Point> controlPoints(ElkEdgeSection section) {
    List<Point> points = new ArrayList<>();
    points.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return points;
  }
}
