package potency.editing;

import static potency.model.CausalPackage.Literals.DATA_STATEMENT__COLUMNS;
import static potency.model.CausalPackage.Literals.LATENT__CHILDREN;
import static potency.model.CausalPackage.Literals.POOL_DECL__MEASURABLE;
import static potency.model.CausalPackage.Literals.POOL_DECL__SETTABLE;
import static potency.model.CausalPackage.Literals.ROW__VALUES;
import static potency.model.CausalPackage.Literals.ROW__WEIGHT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import potency.model.Combination;
import potency.model.DataStatement;
import potency.model.Latent;
import potency.model.Link;
import potency.model.Named;
import potency.model.PoolDecl;
import potency.model.PoolEntry;
import potency.model.Query;
import potency.model.Recoding;
import potency.model.Row;
import potency.model.Statement;
import potency.model.VariableDecl;
import potency.model.VariableStatement;

/**
 * Deletes an element and whatever would be left referring to it. A quantity that names a deleted
 * variable goes whole, since a shortened one would silently mean something else.
 */
public final class Deletion {
  private static final int MOST_NAMED = 8;

  private final Draft draft;
  private final Rewrite rewrite;
  private final Set<Statement> gone = new LinkedHashSet<>();

  private Deletion(Draft draft) {
    this.draft = draft;
    rewrite = new Rewrite(draft);
  }

  /** Deletes a variable or a statement of the draft's own model. */
  public static Draft delete(Draft draft, EObject element) {
    Deletion deletion = new Deletion(draft);
    if (element instanceof VariableDecl variable) {
      deletion.removeVariable(variable);
    } else {
      deletion.remove((Statement) element);
    }
    deletion.gone.remove(element);
    return deletion.apply();
  }

  /** Takes a child from a latent. A latent of one child confounds nothing, and goes. */
  public static Draft removeChild(Draft draft, Latent latent, VariableDecl child) {
    Deletion deletion = new Deletion(draft);
    deletion.removeChild(latent, child);
    return deletion.apply();
  }

  /** Changes that take a variable out of every table, and may be added to. */
  static Rewrite fromTables(Draft draft, VariableDecl variable) {
    Deletion deletion = new Deletion(draft);
    Elements.statements(variable, DataStatement.class).stream()
        .filter(table -> Elements.mentioned(table).contains(variable))
        .forEach(table -> deletion.removeColumn(table, variable));
    return deletion.rewrite;
  }

  /** Names some statements, as in "the query, the experiment 'trial' and line 12". */
  static String list(Draft draft, List<Statement> statements) {
    List<String> names = new ArrayList<>();
    statements.stream().limit(MOST_NAMED).forEach(each -> names.add(describe(draft, each)));
    if (statements.size() > MOST_NAMED) {
      names.add(statements.size() - MOST_NAMED + " more");
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }

  private static String describe(Draft draft, Statement statement) {
    String keyword = Syntax.tokens(Syntax.node(statement)).get(0).getText();
    if (statement instanceof Named named) {
      return "the %s '%s'".formatted(keyword, named.getName());
    }
    return statement instanceof Query
        ? "the query"
        : "the '%s' of line %d".formatted(keyword, draft.reading().rangeOf(statement).line());
  }

  /** Edges go without saying: the picture shows that they do. */
  private Draft apply() {
    List<Statement> told =
        gone.stream()
            .filter(each -> !(each instanceof Link || each instanceof VariableStatement))
            .toList();
    if (!told.isEmpty()) {
      rewrite.remark("With it went %s.".formatted(list(draft, told)));
    }
    return rewrite.apply();
  }

  private void removeChild(Latent latent, VariableDecl child) {
    if (latent.getChildren().size() > 2) {
      int index = latent.getChildren().indexOf(child);
      rewrite.removeItem(Syntax.nodes(latent, LATENT__CHILDREN), index);
    } else {
      remove(latent);
    }
  }

  private void removeVariable(VariableDecl variable) {
    VariableStatement declaration = (VariableStatement) variable.eContainer();
    if (declaration.getVariables().size() > 1) {
      VariableEdits.takeOut(rewrite, variable);
    } else {
      remove(declaration);
    }
    removeCombinations(variable);
    Positions.remove(rewrite, variable);
    for (Statement statement : Elements.study(variable).getStatements()) {
      if (!Elements.mentioned(statement).contains(variable)) {
        continue;
      }
      if (statement instanceof Latent latent) {
        removeChild(latent, variable);
      } else if (statement instanceof PoolDecl pool) {
        removeEntries(pool, variable);
      } else if (statement instanceof DataStatement table) {
        removeColumn(table, variable);
      } else {
        remove(statement);
      }
    }
  }

  private void remove(Statement statement) {
    rewrite.remove(statement);
    gone.add(statement);
    if (statement instanceof Latent latent) {
      Positions.remove(rewrite, latent);
    } else if (statement instanceof Named named) {
      removeCombinations(named);
    }
  }

  /** With one member gone they can never all be chosen, so the statement says nothing. */
  private void removeCombinations(Named member) {
    for (Combination combination : Elements.statements(member, Combination.class)) {
      if (combination.getMembers().stream().anyMatch(name -> Renaming.dependsOn(name, member))) {
        remove(combination);
      }
    }
  }

  private void removeEntries(PoolDecl pool, VariableDecl variable) {
    int measured = indexOf(variable, pool.getMeasurable());
    int set = indexOf(variable, pool.getSettable());
    if (measured >= 0 && pool.getMeasurable().size() == 1) {
      remove(pool);
      return;
    }
    if (measured >= 0) {
      rewrite.removeItem(Syntax.nodes(pool, POOL_DECL__MEASURABLE), measured);
    }
    if (set >= 0 && pool.getSettable().size() > 1) {
      rewrite.removeItem(Syntax.nodes(pool, POOL_DECL__SETTABLE), set);
    } else if (set >= 0) {
      // From "do", the fourth token, up to "measure", which follows the closing bracket.
      List<INode> tokens = Syntax.tokens(Syntax.node(pool));
      int end = Syntax.last(pool, POOL_DECL__SETTABLE).getEndOffset();
      INode measure = tokens.stream().filter(token -> token.getOffset() >= end).toList().get(1);
      rewrite.remove(tokens.get(3).getOffset(), measure.getOffset());
    }
  }

  private static int indexOf(VariableDecl variable, List<PoolEntry> entries) {
    return entries.stream().map(PoolEntry::getVariable).toList().indexOf(variable);
  }

  /** Sums a table over a column. One that has no such margin is kept as a comment. */
  private void removeColumn(DataStatement table, VariableDecl variable) {
    int line = draft.reading().rangeOf(table).line();
    boolean selects =
        table.getRandomised().contains(variable)
            || table.getGiven().contains(variable)
            || Stream.concat(table.getArm().stream(), table.getStratum().stream())
                .anyMatch(fixed -> variable.equals(fixed.getVariable()));
    if (selects || (table.getFile() == null && !hasMargin(table))) {
      rewrite.commentOut(table);
      rewrite.remark("The data of line %d needed it, and are now a comment.".formatted(line));
      return;
    }
    for (Recoding recoding : table.getRecodings()) {
      if (variable.equals(recoding.getVariable())) {
        removeRecoding(table, recoding);
        rewrite.remark("The data of line %d no longer recode it.".formatted(line));
      }
    }
    if (table.getColumns().contains(variable)) {
      sum(table, table.getColumns().indexOf(variable));
      rewrite.remark("The table of line %d is summed over it.".formatted(line));
    }
  }

  private static boolean hasMargin(DataStatement table) {
    int width = table.getColumns().size();
    return width - table.getRandomised().size() - table.getGiven().size() >= 2
        && table.getRows().stream().allMatch(row -> row.getValues().size() == width);
  }

  /** It goes with the comma after it, or else with the comma or the {@code with} before it. */
  private void removeRecoding(DataStatement table, Recoding recoding) {
    INode node = Syntax.node(recoding);
    List<INode> tokens = Syntax.tokens(Syntax.node(table));
    int first = tokens.indexOf(Syntax.tokens(node).get(0));
    int after = first + Syntax.tokens(node).size();
    if (after < tokens.size() && tokens.get(after).getText().equals(",")) {
      rewrite.remove(node.getOffset(), tokens.get(after + 1).getOffset());
    } else {
      rewrite.remove(tokens.get(first - 2).getEndOffset(), node.getEndOffset());
    }
  }

  private void sum(DataStatement table, int column) {
    rewrite.removeItem(Syntax.nodes(table, DATA_STATEMENT__COLUMNS), column);
    Map<List<String>, List<Row>> cells = new LinkedHashMap<>();
    for (Row row : table.getRows()) {
      List<String> cell = new ArrayList<>(row.getValues());
      cell.remove(column);
      cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(row);
    }
    for (List<Row> rows : cells.values()) {
      rewrite.removeItem(Syntax.nodes(rows.get(0), ROW__VALUES), column);
      if (rows.size() > 1) {
        rewrite.replace(Syntax.last(rows.get(0), ROW__WEIGHT), total(rows));
        rows.subList(1, rows.size()).forEach(rewrite::remove);
      }
    }
  }

  private static String total(List<Row> rows) {
    BigDecimal total = BigDecimal.ZERO;
    for (Row row : rows) {
      try {
        total = total.add(new BigDecimal(row.getWeight()), MathContext.DECIMAL128);
      } catch (NumberFormatException | ArithmeticException e) {
        throw new Refusal(
            "A table cannot be summed over it: " + row.getWeight() + " is no weight.");
      }
    }
    return total.toString();
  }
}
