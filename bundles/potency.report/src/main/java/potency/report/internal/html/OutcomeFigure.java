package potency.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import potency.drawing.Drawing.Point;
import potency.engine.WhatIf;
import potency.report.Figures;
import potency.report.OutcomeWording;

/** The interval and its width against the outcome of one revealed quantity. */
final class OutcomeFigure {

  private static final double WIDTH = 352;
  private static final double HEIGHT = 230;
  private static final int LONGEST_NAME = 24;

  private OutcomeFigure() {}

  static Tag of(WhatIf.Curve curve, String subject, OptionalDouble jointWidth) {
    boolean exact = curve.points().stream().allMatch(point -> point.bounds().isExact());
    return Html.figure(
        OutcomeWording.range(curve)
            + " "
            + OutcomeWording.worst(curve)
            + Plot.legend(curve.points().stream().map(point -> point.bounds().width()).toList()),
        band(curve, subject, exact),
        widths(curve, exact, jointWidth));
  }

  private static Tag band(WhatIf.Curve curve, String subject, boolean exact) {
    List<Point> outline = new ArrayList<>();
    for (WhatIf.Point point : curve.points()) {
      outline.add(0, new Point(point.value(), point.bounds().safe().min()));
      outline.add(new Point(point.value(), point.bounds().safe().max()));
    }
    Plot plot =
        new Plot(
            WIDTH,
            HEIGHT,
            outcomes(curve),
            new Plot.Scale("Interval for " + subject, outline.stream().mapToDouble(Point::y)));
    plot.path("polygon", exact ? "band" : "band open", outline);
    OutcomeWording.points(curve).stream()
        .filter(WhatIf.Point::worst)
        .forEach(point -> plot.rule(point.value(), "worst"));
    return plot.svg();
  }

  private static Tag widths(WhatIf.Curve curve, boolean exact, OptionalDouble jointWidth) {
    List<Point> line =
        curve.points().stream()
            .map(point -> new Point(point.value(), point.bounds().width().max()))
            .toList();
    Plot plot =
        new Plot(
            WIDTH,
            HEIGHT,
            outcomes(curve),
            new Plot.Scale(
                "Width",
                DoubleStream.concat(DoubleStream.of(0), line.stream().mapToDouble(Point::y))));
    jointWidth.ifPresent(width -> plot.level(width, "whole set: at most " + Figures.up(width)));
    plot.curve(exact, line);
    OutcomeWording.points(curve)
        .forEach(
            point ->
                plot.mark(
                    point.value(),
                    point.bounds().width(),
                    point.bounds().width().isExact(),
                    point.worst()));
    return plot.svg();
  }

  private static Plot.Scale outcomes(WhatIf.Curve curve) {
    String name = curve.candidate().name();
    return new Plot.Scale(
        name.length() > LONGEST_NAME ? "Outcome" : "Outcome of '" + name + "'",
        curve.points().stream().mapToDouble(WhatIf.Point::value));
  }
}
