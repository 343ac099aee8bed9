package potency.engine.internal.outcomes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.evaluation.Context;
import potency.study.Constraint;

/**
 * The polytope of the values that a span's axes take in a linear study. It grows a hull of real
 * models until each facet lies on a proved plane (the convex hull method of Lassez and Lassez).
 */
final class ProjectedPolytope {
  private static final int MOST_PLANES = 2_000;
  private static final int MOST_FACETS = 12_000;

  /** The proof that every model has {@code normal . x <= bound}. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Plane(double[] normal, double bound) {
    double slack(double[] point) {
      double slack = bound;
      for (int axis = 0; axis < normal.length; axis++) {
        slack -= normal[axis] * point[axis];
      }
      return slack;
    }
  }

  private final Context context;
  private final Span span;
  private final List<Constraint> assumed;
  private final Hull hull;
  private final List<Plane> planes = new ArrayList<>();
  private final Map<Hull.Facet, Plane> support = new HashMap<>();
  private final boolean closed;

  /** The projection on a span with at least one axis. */
  ProjectedPolytope(Context context, Span span, List<Constraint> assumed, Deadline deadline) {
    this.context = context;
    this.span = span;
    this.assumed = assumed;
    hull =
        new Hull(span.corners().stream().map(corner -> span.place(corner).orElseThrow()).toList());
    Deque<Hull.Facet> waiting = new ArrayDeque<>(hull.facets());
    int made = 0;
    while (!waiting.isEmpty()
        && planes.size() < MOST_PLANES
        && made < MOST_FACETS
        && !deadline.passed()) {
      Hull.Facet facet = waiting.removeFirst();
      if (hull.facets().contains(facet)) {
        List<Hull.Facet> fresh = push(facet, deadline);
        made += fresh.size();
        waiting.addAll(fresh);
      }
    }
    closed = support.keySet().containsAll(hull.facets());
  }

  /** Proves a plane on a facet, or else moves the hull out there and gives the new facets. */
  private List<Hull.Facet> push(Hull.Facet facet, Deadline deadline) {
    List<double[]> corners = hull.corners(facet);
    for (Plane plane : planes) {
      if (corners.stream().allMatch(corner -> plane.slack(corner) <= Tolerances.SAME_VALUE)) {
        support.put(facet, plane);
        return List.of();
      }
    }
    double[] direction = facet.direction();
    Optional<Analysis.Range> range =
        context.analysis().range(span.along(direction), assumed, deadline);
    Optional<double[]> farthest = range.flatMap(Analysis.Range::greatest).flatMap(span::place);
    if (farthest.isEmpty()) {
      return List.of();
    }
    Plane plane = new Plane(direction, range.get().bounds().upper().max());
    planes.add(plane);
    planes.add(
        new Plane(
            Arrays.stream(direction).map(weight -> -weight).toArray(),
            -range.get().bounds().lower().min()));
    if (plane.slack(farthest.get()) < plane.slack(corners.get(0)) - Tolerances.SAME_VALUE) {
      return hull.add(farthest.get());
    }
    support.put(facet, plane);
    return List.of();
  }

  /** The factor by which the hull, blown up about its centre, is sure to hold the polytope. */
  double growth() {
    if (!closed) {
      return Double.POSITIVE_INFINITY;
    }
    double[] centre = hull.centre();
    double growth = 1;
    for (Hull.Facet facet : hull.facets()) {
      Plane plane = support.get(facet);
      double height = plane.slack(centre);
      for (double[] corner : hull.corners(facet)) {
        growth = Math.max(growth, height / Math.max(0, height - plane.slack(corner)));
      }
    }
    return growth;
  }

  Bracket volume() {
    double inner = hull.volume();
    return new Bracket(inner, inner * Math.pow(growth(), span.axes().size()));
  }

  /** Outcomes that real models have; if the hull is closed, every vertex is among them. */
  List<double[]> points() {
    return hull.points();
  }

  /** Whether a proved plane rules a point out. */
  boolean excludes(double[] point) {
    return planes.stream().anyMatch(plane -> plane.slack(point) < 0);
  }
}
