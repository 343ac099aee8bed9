package potency.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import potency.drawing.Drawing.Link;
import potency.drawing.Drawing.Node;
import potency.drawing.Drawing.Point;
import potency.drawing.Skeleton.Box;
import potency.study.Presentation.Position;

/** Draws a graph whose nodes have positions, and cuts the page to fit it. */
final class PositionedLayout {
  private final Skeleton skeleton;
  private final Map<String, Position> positions;

  PositionedLayout(Skeleton skeleton, Map<String, Position> positions) {
    this.skeleton = skeleton;
    this.positions = positions;
  }

  Drawing run() {
    List<Position> centres = new Placer(skeleton, positions).centres();
    List<Node> placed = nodes(centres, new Position(0, 0));
    List<List<Point>> routes = new Router(placed).routes(skeleton.lines());
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics down = new DoubleSummaryStatistics();
    List<Point> extremes = new ArrayList<>();
    for (Node node : placed) {
      extremes.add(new Point(node.x(), node.y()));
      extremes.add(new Point(node.x() + node.width(), node.y() + node.height()));
    }
    routes.forEach(extremes::addAll);
    for (Point point : extremes) {
      across.accept(point.x());
      down.accept(point.y());
    }
    Position corner =
        new Position(
            Math.floor(across.getMin() - Drawing.MARGIN),
            Math.floor(down.getMin() - Drawing.MARGIN));
    List<Node> nodes = nodes(centres, corner);
    List<Link> links = new ArrayList<>();
    for (List<Point> route : routes) {
      List<Point> moved =
          route.stream().map(at -> new Point(at.x() - corner.x(), at.y() - corner.y())).toList();
      links.add(skeleton.lines().get(links.size()).along(moved, nodes));
    }
    return new Drawing(
        across.getMax() + Drawing.MARGIN - corner.x(),
        down.getMax() + Drawing.MARGIN - corner.y(),
        nodes,
        links,
        corner);
  }

  private List<Node> nodes(List<Position> centres, Position corner) {
    List<Node> nodes = new ArrayList<>();
    for (Box box : skeleton.boxes()) {
      Position centre = centres.get(nodes.size());
      nodes.add(
          box.at(
              centre.x() - corner.x() - box.width() / 2,
              centre.y() - corner.y() - Drawing.NODE_HEIGHT / 2,
              Drawing.NODE_HEIGHT));
    }
    return nodes;
  }
}
