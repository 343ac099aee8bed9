package potency.editing;

import static potency.model.CausalPackage.Literals.PLACEMENT__X;
import static potency.model.CausalPackage.Literals.PLACEMENT__Y;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import potency.language.Names;
import potency.model.Layout;
import potency.model.Named;
import potency.model.Placement;
import potency.study.Presentation.Position;

/** Edits of the {@code layout} statement. Positions are written in whole pixels. */
public final class Positions {
  private Positions() {}

  /** Gives nodes positions, by name, in the place of any that they had. */
  public static Draft place(Draft draft, Map<String, Position> positions) {
    Rewrite rewrite = new Rewrite(draft);
    Map<String, Position> unplaced = new LinkedHashMap<>(positions);
    for (Placement placement : placements(draft.model()).toList()) {
      Position position = positions.get(placement.getNode());
      if (position != null) {
        unplaced.remove(placement.getNode());
        rewrite.replace(Syntax.last(placement, PLACEMENT__X), pixels(position.x()));
        rewrite.replace(Syntax.last(placement, PLACEMENT__Y), pixels(position.y()));
      }
    }
    List<String> entries = new ArrayList<>();
    unplaced.forEach(
        (name, at) ->
            entries.add("%s: %s, %s".formatted(Names.quote(name), pixels(at.x()), pixels(at.y()))));
    List<Layout> layouts = Elements.statements(draft.model(), Layout.class);
    if (!layouts.isEmpty()) {
      entries.forEach(entry -> rewrite.addWithin(layouts.get(layouts.size() - 1), entry));
    } else if (!entries.isEmpty()) {
      List<String> lines = new ArrayList<>();
      if (!draft.text().lines().reduce("", (earlier, later) -> later).isBlank()) {
        lines.add("");
      }
      lines.add("layout {");
      entries.forEach(entry -> lines.add("  " + entry));
      lines.add("}");
      rewrite.append(lines);
    }
    return draft.withoutNewErrors(rewrite.apply());
  }

  /** Removes every position, so that the graph is laid out automatically. */
  public static Draft clear(Draft draft) {
    Rewrite rewrite = new Rewrite(draft);
    Elements.statements(draft.model(), Layout.class).forEach(rewrite::remove);
    return rewrite.apply();
  }

  static void remove(Rewrite rewrite, Named node) {
    placements(node).filter(each -> each.getNode().equals(node.getName())).forEach(rewrite::remove);
  }

  private static Stream<Placement> placements(EObject element) {
    return Elements.statements(element, Layout.class).stream()
        .flatMap(layout -> layout.getPlacements().stream());
  }

  private static String pixels(double length) {
    return Long.toString(Math.round(length));
  }
}
