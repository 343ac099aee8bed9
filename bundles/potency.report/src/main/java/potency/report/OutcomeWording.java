package potency.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import potency.engine.Bracket;
import potency.engine.WhatIf;
import potency.study.Quantities;

/** The sentences around the possible outcomes of a set. */
public final class OutcomeWording {
  private static final int MOST_READINGS = 6;

  private OutcomeWording() {}

  /** What one candidate can show. */
  public static String range(WhatIf.Curve curve) {
    return "'%s' reveals %s, which lies in %s."
        .formatted(
            curve.candidate().name(),
            Quantities.text(curve.quantity()),
            Figures.interval(curve.range()));
  }

  /** The points of a curve. Where all leave the same width, none is called the worst. */
  public static List<WhatIf.Point> points(WhatIf.Curve curve) {
    DoubleSummaryStatistics widths =
        curve.points().stream().mapToDouble(it -> it.bounds().width().max()).summaryStatistics();
    boolean level = widths.getMax() - widths.getMin() <= Bracket.TOLERANCE;
    return curve.points().stream()
        .map(it -> new WhatIf.Point(it.value(), it.bounds(), it.worst() && !level))
        .toList();
  }

  /** The worst outcome of one quantity, and whether others tie with it. */
  public static String worst(WhatIf.Curve curve) {
    Optional<WhatIf.Point> marked = curve.points().stream().filter(WhatIf.Point::worst).findFirst();
    if (marked.isEmpty()) {
      return "";
    }
    Bracket width = marked.get().bounds().width();
    long ties =
        curve.points().stream()
            .map(point -> point.bounds().width())
            .filter(other -> other.isExact() && other.min() >= width.max() - Bracket.TOLERANCE)
            .count();
    if (ties > 1 && ties == curve.points().size()) {
      return "Every outcome shown leaves the same width, " + Figures.width(width) + ".";
    }
    return "The worst outcome shown is %s, which leaves %s%s."
        .formatted(
            Figures.nearest(marked.get().value()),
            Figures.interval(marked.get().bounds()),
            ties > 1 ? "; others are as bad" : "");
  }

  /** How to read the curves together, and the worst outcome of all. */
  public static List<String> notes(WhatIf whatIf) {
    List<String> notes = new ArrayList<>();
    if (whatIf.curves().isEmpty()) {
      notes.add("There is no open outcome to show for this set.");
    } else if (whatIf.curves().size() > 1) {
      notes.add(
          "Each outcome is taken alone, with the others still unknown, so these widths can exceed what the whole set leaves.");
      if (!whatIf.worst().isEmpty()) {
        List<String> readings =
            whatIf.worst().stream()
                .map(
                    reading ->
                        Quantities.text(reading.quantity())
                            + " = "
                            + Figures.nearest(reading.value()))
                .toList();
        notes.add(
            "Together, the worst outcome found is " + Prose.list(readings, MOST_READINGS) + ".");
      }
    }
    return notes;
  }
}
