package potency.language.internal.meaning;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import potency.graph.Admg;
import potency.language.Problem.Code;
import potency.language.Range;
import potency.language.internal.Problems;
import potency.language.internal.Statements;
import potency.model.CandidateDecl;
import potency.model.Latent;
import potency.model.Layout;
import potency.model.Placement;
import potency.model.StudyModel;
import potency.model.Title;
import potency.model.VariableDecl;
import potency.study.Presentation;

/** Reads the titles and the positions. */
final class PresentationReader {
  /** Keeps a picture within what a screen or an image can draw. */
  private static final int MAX_COORDINATE = 1_000_000;

  private PresentationReader() {}

  /** Takes the declared graph if it has hidden variables. */
  static Presentation read(StudyModel model, Optional<Admg> drawn, Problems problems) {
    Optional<String> title =
        Declarations.single(Statements.of(model, Title.class), "title", problems)
            .flatMap(each -> words(each.getText()));
    Map<String, String> variables = new HashMap<>();
    for (VariableDecl variable : Statements.variables(model)) {
      words(variable.getTitle()).ifPresent(text -> variables.put(variable.getName(), text));
    }
    Map<String, String> candidates = new HashMap<>();
    for (CandidateDecl candidate : Statements.of(model, CandidateDecl.class)) {
      words(candidate.getTitle()).ifPresent(text -> candidates.put(candidate.getName(), text));
    }
    Map<String, Presentation.Position> positions =
        Declarations.single(Statements.of(model, Layout.class), "layout", problems)
            .map(layout -> positions(layout, model, problems))
            .orElse(Map.of());
    return new Presentation(title, variables, candidates, positions, drawn);
  }

  private static Optional<String> words(String title) {
    return Optional.ofNullable(title)
        .map(text -> text.replaceAll("\\p{Cc}", " ").strip())
        .filter(text -> !text.isEmpty());
  }

  /** A faulty position changes no answer, so it is no error. */
  private static Map<String, Presentation.Position> positions(
      Layout layout, StudyModel model, Problems problems) {
    Set<String> nodes = new HashSet<>();
    Statements.variables(model).forEach(variable -> nodes.add(variable.getName()));
    Statements.of(model, Latent.class).forEach(latent -> nodes.add(latent.getName()));
    Map<String, Presentation.Position> positions = new HashMap<>();
    for (Placement placement : layout.getPlacements()) {
      String name = placement.getNode();
      Range range = problems.source().rangeOf(placement);
      if (!nodes.contains(name)) {
        problems.warning(
            Code.NO_EFFECT,
            range,
            "There is no variable '%s', so this position is ignored.".formatted(name));
      } else if (Math.max(Math.abs(placement.getX()), Math.abs(placement.getY()))
          > MAX_COORDINATE) {
        problems.warning(
            Code.NO_EFFECT,
            range,
            String.format(
                Locale.ROOT,
                "This position is ignored, since it is more than %,d pixels out.",
                MAX_COORDINATE));
      } else if (positions.putIfAbsent(
              name, new Presentation.Position(placement.getX(), placement.getY()))
          != null) {
        problems.warning(
            Code.NO_EFFECT,
            range,
            "'%s' has a position already, so this one is ignored.".formatted(name));
      }
    }
    return positions;
  }
}
