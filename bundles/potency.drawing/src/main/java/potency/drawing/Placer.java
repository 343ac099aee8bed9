package potency.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import potency.drawing.Skeleton.Line;
import potency.study.Presentation.Position;

/**
 * Finds a place for each node that has no position, and moves no other: to the right of its causes,
 * to the left of its effects, and under the picture if it has no neighbour there.
 */
final class Placer {
  private static final double GAP = 24;
  private static final double ARROW_LENGTH = 60;
  private static final double ROW = Drawing.NODE_HEIGHT + GAP;
  private static final double LEAST_ROW_LENGTH = 600;

  /** The share of a row by which a node may reach into the next without taking it. */
  private static final double LEEWAY = 0.2;

  private final Skeleton skeleton;
  private final Position[] centres;
  private final List<List<Line>> linesAt = new ArrayList<>();

  /** At least one node must have a position. */
  Placer(Skeleton skeleton, Map<String, Position> positions) {
    this.skeleton = skeleton;
    centres =
        skeleton.boxes().stream().map(box -> positions.get(box.label())).toArray(Position[]::new);
    skeleton.boxes().forEach(box -> linesAt.add(new ArrayList<>()));
    for (Line line : skeleton.lines()) {
      linesAt.get(line.from()).add(line);
      linesAt.get(line.to()).add(line);
    }
  }

  List<Position> centres() {
    spread(placed().boxed().toList());
    double left = placed().mapToDouble(i -> centres[i].x() - width(i) / 2).min().orElseThrow();
    double right = placed().mapToDouble(i -> centres[i].x() + width(i) / 2).max().orElseThrow();
    double y = bottom() + ROW;
    double x = left;
    for (int node = 0; node < centres.length; node++) {
      if (centres[node] == null) {
        if (x > Math.max(right, left + LEAST_ROW_LENGTH)) {
          x = left;
          y = bottom() + ROW;
        }
        centres[node] = nearestFree(node, x + width(node) / 2, y);
        x += width(node) + GAP;
        spread(List.of(node));
      }
    }
    return List.of(centres);
  }

  /** Places whatever is joined to these nodes, breadth first. */
  private void spread(List<Integer> start) {
    Deque<Integer> open = new ArrayDeque<>(start);
    while (!open.isEmpty()) {
      int node = open.remove();
      for (Line line : linesAt.get(node)) {
        int other = line.from() + line.to() - node;
        if (centres[other] == null) {
          centres[other] = besideNeighbours(other);
          open.add(other);
        }
      }
    }
  }

  private Position besideNeighbours(int node) {
    double x = 0;
    double y = 0;
    int count = 0;
    for (Line line : linesAt.get(node)) {
      int other = line.from() + line.to() - node;
      if (centres[other] != null) {
        double step = (width(node) + width(other)) / 2 + ARROW_LENGTH;
        x += centres[other].x() + (line.to() == node ? step : -step);
        y += centres[other].y();
        count++;
      }
    }
    // Between several neighbours it would sit on the edges that join them.
    return nearestFree(node, x / count, y / count + (count > 1 ? ROW : 0));
  }

  /** Searches down and up in turn, which keeps causes to the left of their effects. */
  private Position nearestFree(int node, double x, double y) {
    Set<Long> taken = new HashSet<>();
    placed()
        .filter(i -> Math.abs(centres[i].x() - x) < (width(i) + width(node)) / 2 + GAP)
        .mapToDouble(i -> (centres[i].y() - y) / ROW)
        .forEach(
            rows -> {
              taken.add((long) Math.floor(rows + LEEWAY));
              taken.add((long) Math.ceil(rows - LEEWAY));
            });
    long row = 0;
    while (taken.contains(row)) {
      row = row > 0 ? -row : 1 - row;
    }
    return new Position(Math.rint(x), Math.rint(y + row * ROW));
  }

  private double bottom() {
    return placed().mapToDouble(i -> centres[i].y()).max().orElseThrow();
  }

  private IntStream placed() {
    return IntStream.range(0, centres.length).filter(i -> centres[i] != null);
  }

  private double width(int node) {
    return skeleton.boxes().get(node).width();
  }
}
