package potency.language.ide.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import potency.language.Names;
import potency.language.Range;
import potency.language.Reading;
import potency.language.ide.Kind;
import potency.language.ide.OutlineItem;
import potency.language.internal.Source;
import potency.language.internal.Statements;
import potency.language.internal.syntax.Tokens;
import potency.language.internal.syntax.Word;
import potency.model.DataStatement;
import potency.model.Named;
import potency.model.Statement;
import potency.model.VariableDecl;
import potency.model.VariableStatement;

/** Lists the statements of a study by subject. */
public final class Outline {
  private static final int LONGEST_LABEL = 80;

  private final Reading reading;
  private final Source source;

  public Outline(Reading reading) {
    this.reading = reading;
    this.source = new Source(reading.text());
  }

  /** The groups that have members, and the query. */
  public List<OutlineItem> items() {
    List<OutlineItem> leaves = new ArrayList<>();
    for (Statement statement : reading.model().getStatements()) {
      if (statement instanceof VariableStatement variables) {
        variables.getVariables().forEach(each -> leaves.add(variable(each)));
      } else {
        leaves.add(item(statement));
      }
    }
    List<OutlineItem> items = new ArrayList<>();
    group("Variables", only(leaves, Kind.VARIABLE)).ifPresent(items::add);
    group("Edges", only(leaves, Kind.EDGE, Kind.LATENT)).ifPresent(items::add);
    group("Evidence", only(leaves, Kind.DATA, Kind.KNOWN)).ifPresent(items::add);
    items.addAll(only(leaves, Kind.QUERY));
    group("Candidates", only(leaves, Kind.CANDIDATE, Kind.POOL)).ifPresent(items::add);
    group("Costs", only(leaves, Kind.RESOURCE, Kind.COST)).ifPresent(items::add);
    return items;
  }

  private static List<OutlineItem> only(List<OutlineItem> items, Kind... kinds) {
    return items.stream().filter(item -> List.of(kinds).contains(item.kind())).toList();
  }

  private Optional<OutlineItem> group(String label, List<OutlineItem> members) {
    if (members.isEmpty()) {
      return Optional.empty();
    }
    int start = members.get(0).range().offset();
    Range all = source.range(start, members.get(members.size() - 1).range().end() - start);
    String count = String.valueOf(members.size());
    return Optional.of(
        new OutlineItem(label, count, Kind.GROUP, all, members.get(0).selection(), members));
  }

  private OutlineItem variable(VariableDecl variable) {
    Range range = source.rangeOf(variable);
    String values =
        Statements.isHidden(variable)
            ? "hidden"
            : shortened(String.join(", ", Statements.valuesOf(variable)));
    return new OutlineItem(labelOf(variable), values, Kind.VARIABLE, range, range, List.of());
  }

  private OutlineItem item(Statement statement) {
    Range range = source.rangeOf(statement);
    Kind kind = Symbols.kindOf(statement);
    if (statement instanceof Named named) {
      Range name = source.nameOf(named);
      String rest = oneLine(name.end(), range.end()).replaceFirst("^:", "").strip();
      return new OutlineItem(labelOf(named), rest, kind, range, name, List.of());
    }
    String label = oneLine(range.offset(), range.end());
    if (statement instanceof DataStatement data && data.getFile() == null) {
      String rows = data.getRows().size() + (data.getRows().size() == 1 ? " row" : " rows");
      return new OutlineItem(
          label.replaceFirst(" ?\\{.*", ""), rows, kind, range, source.keywordOf(data), List.of());
    }
    return new OutlineItem(label, "", kind, range, range, List.of());
  }

  /** Editors reject an empty label. */
  private static String labelOf(Named named) {
    return named.getName().isBlank() ? Names.quote(named.getName()) : named.getName();
  }

  private String oneLine(int start, int end) {
    StringBuilder line = new StringBuilder();
    for (Word word :
        Tokens.of(reading.text().substring(start, Math.min(end, start + 10 * LONGEST_LABEL)))) {
      line.append(word.isHidden() ? " " : word.text());
    }
    return shortened(line.toString().replaceAll(" +", " ").strip());
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_LABEL ? text.substring(0, LONGEST_LABEL) + "…" : text;
  }
}
