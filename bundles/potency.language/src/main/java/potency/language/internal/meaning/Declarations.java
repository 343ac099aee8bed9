package potency.language.internal.meaning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import potency.language.Problem;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.model.Named;
import potency.model.Statement;

/** Checks that names are declared once. */
final class Declarations {
  private Declarations() {}

  /** Reports each empty name, and each that was declared before in this list. */
  static void check(List<? extends Named> declarations, Problems problems) {
    Source source = problems.source();
    Map<String, Named> seen = new HashMap<>();
    for (Named declaration : declarations) {
      Named first = seen.putIfAbsent(declaration.getName(), declaration);
      if (declaration.getName().isBlank()) {
        problems.error(Problem.Code.SYNTAX, source.nameOf(declaration), "A name cannot be empty.");
      } else if (declaration.getName().chars().anyMatch(Character::isISOControl)) {
        problems.error(
            Problem.Code.SYNTAX,
            source.nameOf(declaration),
            "A name cannot hold a tab or another control character.");
      } else if (first != null) {
        String text = "'%s' is declared twice: here and on line %s.";
        problems.error(
            Problem.Code.DUPLICATE,
            source.nameOf(declaration),
            text.formatted(declaration.getName(), source.lineOf(first)));
      }
    }
  }

  /** The first of some statements of which a study may have one. The others are reported. */
  static <T extends Statement> Optional<T> single(
      List<T> statements, String what, Problems problems) {
    Source source = problems.source();
    for (int later = 1; later < statements.size(); later++) {
      problems.error(
          Problem.Code.DUPLICATE,
          source.keywordOf(statements.get(later)),
          "A study has one %s, and there is one on line %s."
              .formatted(what, source.lineOf(statements.get(0))));
    }
    return statements.stream().findFirst();
  }
}
