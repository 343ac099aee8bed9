package potency.formats.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import potency.graph.Variable;

/** The words that a study expects in a file, by which its headings and its code page are found. */
public final class Vocabulary {
  /** Expects nothing. */
  public static final Vocabulary NONE = new Vocabulary(List.of(), List.of(), List.of());

  private final Map<String, String> headings = new LinkedHashMap<>();
  private final Set<String> values = new HashSet<>();
  private final Map<String, Variable> variables = new HashMap<>();

  /**
   * Collects the words.
   *
   * @param variables those whose listed values a column of their name must hold
   * @param columns the names of other columns
   * @param codes other words that a field may hold
   */
  public Vocabulary(
      Collection<Variable> variables, Collection<String> columns, Collection<String> codes) {
    for (Variable variable : variables) {
      headings.put(Spelling.foldHeading(variable.name()), variable.name());
      this.variables.put(Spelling.foldHeading(variable.name()), variable);
      variable.values().forEach(value -> values.add(Spelling.fold(value)));
    }
    columns.forEach(column -> headings.put(Spelling.foldHeading(column), column));
    codes.forEach(code -> values.add(Spelling.fold(code)));
  }

  /** The names of the columns that are sought. */
  public Collection<String> headings() {
    return List.copyOf(headings.values());
  }

  /** Whether a text names a column that is sought. */
  public boolean isHeading(String text) {
    return headings.containsKey(Spelling.foldHeading(text));
  }

  /** Whether a text is a value or a code of the study. */
  public boolean isValue(String text) {
    return values.contains(Spelling.fold(text));
  }

  /** Whether some of these texts would be an unknown value under a heading. */
  public boolean refuses(String heading, List<String> texts) {
    Variable variable = variables.get(Spelling.foldHeading(heading));
    if (variable == null) {
      return false;
    }
    ValueNames names = new ValueNames(variable);
    return texts.stream().anyMatch(t -> names.meant(t).isEmpty() && !Spelling.marksNoValue(t));
  }
}
