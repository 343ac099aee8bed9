package potency.editing;

import static potency.model.CausalPackage.Literals.NAMED__NAME;
import static potency.model.CausalPackage.Literals.VARIABLE_STATEMENT__VARIABLES;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.INode;
import potency.language.Names;
import potency.model.DataStatement;
import potency.model.Latent;
import potency.model.Link;
import potency.model.NumberRange;
import potency.model.Statement;
import potency.model.ValueDecl;
import potency.model.VariableDecl;
import potency.model.VariableStatement;

/**
 * Edits of what a variable is: its values, and whether it is hidden. A variable that shared its
 * statement gets one of its own. The variables to edit belong to the draft's own model.
 */
public final class VariableEdits {
  private VariableEdits() {}

  /** The values of a variable as they follow its name; empty if it states none. */
  public static String domain(VariableDecl variable) {
    VariableStatement statement = statementOf(variable);
    NumberRange range = statement.getRange();
    if (range != null) {
      return "[%s, %s]".formatted(number(range.getLeast()), number(range.getMost()));
    }
    return statement.getValues().isEmpty()
        ? ""
        : statement.getValues().stream()
            .map(
                it ->
                    Names.value(it.getName()) + (it.getLast() == null ? "" : " to " + it.getLast()))
            .collect(Collectors.joining(", ", "{ ", " }"));
  }

  /**
   * Gives a variable other values.
   *
   * @param typed a list, with or without braces, or a range in brackets; blank for 0 and 1
   */
  public static Draft changeDomain(Draft draft, VariableDecl variable, String typed) {
    String bare = typed.strip().replaceFirst("^\\{(.*)}$", "$1").strip();
    String domain = bare.isEmpty() || bare.startsWith("[") ? bare : "{ " + bare + " }";
    if (domain.equals(domain(variable))) {
      return draft;
    }
    if (Elements.isHidden(variable)) {
      throw new Refusal("A hidden variable may have any values, so it states none.");
    }
    Rewrite rewrite = new Rewrite(draft);
    redeclare(rewrite, variable, false, domain);
    return draft.accept(rewrite.apply(), isShared(variable) ? 1 : 0);
  }

  /** Marks a variable as one that nobody recorded, or as recorded after all. */
  public static Draft setHidden(Draft draft, VariableDecl variable, boolean hidden) {
    if (hidden == Elements.isHidden(variable)) {
      return draft;
    }
    List<Statement> users =
        draft.model().getStatements().stream()
            .filter(
                it -> !(it instanceof Link || it instanceof Latent || it instanceof DataStatement))
            .filter(it -> Elements.mentioned(it).contains(variable))
            .toList();
    if (hidden && !users.isEmpty()) {
      throw new Refusal(
          "'%s' cannot be hidden, as it is named by %s."
              .formatted(variable.getName(), Deletion.list(draft, users)));
    }
    Rewrite rewrite = hidden ? Deletion.fromTables(draft, variable) : new Rewrite(draft);
    if (!hidden) {
      rewrite.remark("It has the values 0 and 1, until you give it others.");
    } else if (!domain(variable).isEmpty()) {
      rewrite.remark("It no longer has the values %s, but any.".formatted(domain(variable)));
    }
    redeclare(rewrite, variable, hidden, "");
    return draft.withoutNewErrors(rewrite.apply());
  }

  /** A statement that declares one variable. */
  static String declaration(String name, String title, boolean hidden, String domain) {
    return (hidden ? "hidden " + Names.hidden(name) : "variable " + Names.quote(name))
        + Titles.written(title)
        + (domain.isEmpty() ? "" : " " + domain);
  }

  /** Takes a variable out of a statement that declares others too. */
  static void takeOut(Rewrite rewrite, VariableDecl variable) {
    List<VariableDecl> all = statementOf(variable).getVariables();
    List<INode> names = Syntax.nodes(statementOf(variable), VARIABLE_STATEMENT__VARIABLES);
    rewrite.removeItem(names, all.indexOf(variable));
    if (Elements.isHidden(variable) && variable.equals(all.get(0))) {
      rewrite.replace(Syntax.last(all.get(1), NAMED__NAME), Names.hidden(all.get(1).getName()));
    }
  }

  /** Whether a variable has exactly two values. */
  static boolean isBinary(VariableDecl variable) {
    List<ValueDecl> values = statementOf(variable).getValues();
    return !isNumeric(variable)
        && (values.isEmpty()
            || (values.size() == 2 && values.stream().allMatch(it -> it.getLast() == null)));
  }

  /** Whether a variable has a range of numbers in the place of values. */
  static boolean isNumeric(VariableDecl variable) {
    return statementOf(variable).getRange() != null;
  }

  /** The first value, as it is written in a quantity. */
  static String firstValue(VariableDecl variable) {
    List<ValueDecl> values = statementOf(variable).getValues();
    return values.isEmpty() ? "0" : Names.value(values.get(0).getName());
  }

  /** The last value, as it is written in a quantity. */
  static String lastValue(VariableDecl variable) {
    return statementOf(variable).getValues().stream()
        .map(it -> it.getLast() == null ? Names.value(it.getName()) : it.getLast())
        .reduce("1", (earlier, later) -> later);
  }

  private static void redeclare(
      Rewrite rewrite, VariableDecl variable, boolean hidden, String domain) {
    String declaration = declaration(variable.getName(), Titles.of(variable), hidden, domain);
    if (isShared(variable)) {
      takeOut(rewrite, variable);
      rewrite.addAfter(statementOf(variable), declaration);
    } else {
      rewrite.replace(Syntax.node(statementOf(variable)), declaration);
    }
  }

  private static boolean isShared(VariableDecl variable) {
    return statementOf(variable).getVariables().size() > 1;
  }

  private static VariableStatement statementOf(VariableDecl variable) {
    return (VariableStatement) variable.eContainer();
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
