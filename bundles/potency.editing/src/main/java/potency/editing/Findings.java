package potency.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import potency.language.Problem;
import potency.language.Range;
import potency.language.Reading;
import potency.language.ide.Diagnostic;
import potency.language.ide.Document;
import potency.model.Latent;
import potency.model.Link;
import potency.model.Statement;
import potency.study.Message.Severity;
import potency.study.Verdict;

/** The problems and verdicts of a draft, each at the element whose figure shows it. */
public final class Findings {
  private final Reading reading;
  private final NavigableMap<Integer, EObject> drawn = new TreeMap<>();
  private final Map<EObject, List<Verdict>> verdicts = new HashMap<>();
  private final Map<EObject, List<Diagnostic>> notes = new HashMap<>();

  Findings(Document document) {
    reading = document.reading();
    List<EObject> figures = new ArrayList<>(Elements.variables(reading.model()));
    reading.model().getStatements().stream().filter(Findings::isDrawn).forEach(figures::add);
    figures.forEach(figure -> drawn.put(reading.rangeOf(figure).offset(), figure));
    for (Verdict verdict : document.verdicts()) {
      EObject card = reading.declarationOf(verdict.candidate().name()).orElseThrow();
      verdicts.computeIfAbsent(card, unused -> new ArrayList<>()).add(verdict);
    }
    for (Diagnostic diagnostic : document.diagnostics()) {
      boolean general = diagnostic.code().equals(Problem.Code.MISSING_QUERY.label());
      EObject figure = general ? reading.model() : figureAt(diagnostic.range());
      notes.computeIfAbsent(figure, unused -> new ArrayList<>()).add(diagnostic);
    }
  }

  /** The verdict of a candidate, or those of a pool; none while the study has an error. */
  public List<Verdict> verdicts(EObject card) {
    return verdicts.getOrDefault(card, List.of());
  }

  /** The builder's messages about an element. Those that have no figure belong to the study. */
  public List<String> messages(EObject element, Severity severity) {
    return notes.getOrDefault(element, List.of()).stream()
        .filter(note -> note.severity() == severity)
        .map(Diagnostic::text)
        .toList();
  }

  /** The first error, with its line. The want of a query comes after any other. */
  public Optional<String> firstError() {
    return reading.problems().stream()
        .filter(Problem::isError)
        .min(Comparator.comparing(error -> error.code() == Problem.Code.MISSING_QUERY))
        .map(
            error ->
                error.code() == Problem.Code.MISSING_QUERY
                    ? "The study has no query yet. Draw one with the Query tool."
                    : "Line %d: %s".formatted(error.range().line(), error.text()));
  }

  private EObject figureAt(Range range) {
    Map.Entry<Integer, EObject> before = drawn.floorEntry(range.offset());
    return before != null && range.offset() < reading.rangeOf(before.getValue()).end()
        ? before.getValue()
        : reading.model();
  }

  private static boolean isDrawn(Statement statement) {
    return statement instanceof Link link
        ? !link.getSource().eIsProxy() && !link.getTarget().eIsProxy()
        : statement instanceof Latent || Elements.isCard(statement);
  }
}
