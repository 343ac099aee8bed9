package potency.language.ide.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import potency.language.Names;
import potency.language.Range;
import potency.language.Reading;
import potency.language.ide.Kind;
import potency.language.ide.Target;
import potency.language.internal.Statements;
import potency.language.internal.meaning.DataFiles;
import potency.language.internal.syntax.ValueConverter;
import potency.model.Amount;
import potency.model.CausalPackage;
import potency.model.CodeRule;
import potency.model.DataStatement;
import potency.model.FixedValue;
import potency.model.Join;
import potency.model.Latent;
import potency.model.Mention;
import potency.model.Named;
import potency.model.Proposition;
import potency.model.Recoding;
import potency.model.Row;
import potency.model.ValueDecl;
import potency.model.VariableDecl;

/** Every place where a name stands in a study, and what it names. */
public final class Symbols {
  private final Reading reading;
  private final List<Occurrence> occurrences = new ArrayList<>();

  /**
   * Something that has a name.
   *
   * @param kind what it is; {@link Kind#DATA} for a file
   * @param owner for a value, the statement that lists it
   * @param name its name, without backticks
   */
  public record Symbol(Kind kind, Optional<EObject> owner, String name) {
    static Symbol of(Kind kind, String name) {
      return new Symbol(kind, Optional.empty(), name);
    }
  }

  /** A place where a symbol stands, in this element of the model. */
  public record Occurrence(Symbol symbol, Range range, EObject element, boolean declares) {}

  /** Finds the names in the statements that parse. */
  public Symbols(Reading reading) {
    this.reading = reading;
    INode root = NodeModelUtils.getNode(reading.model());
    if (root == null) {
      return;
    }
    int column = 0;
    for (INode node : root.getAsTreeIterable()) {
      EObject rule = node.getGrammarElement();
      if (rule instanceof CrossReference) {
        EObject element = NodeModelUtils.findActualSemanticObjectFor(node);
        Kind kind = element instanceof Amount ? Kind.RESOURCE : Kind.VARIABLE;
        add(Symbol.of(kind, nameAt(node)), node, element, false);
      } else if (rule instanceof RuleCall call
          && call.eContainer() instanceof org.eclipse.xtext.Assignment assignment) {
        column = assignment.getFeature().equals("rows") ? -1 : column;
        column += call.getRule().getName().equals("Value") ? 1 : 0;
        addAttribute(node, call.getRule().getName(), assignment.getFeature(), column);
      }
    }
  }

  private void addAttribute(INode node, String rule, String feature, int column) {
    EObject element = NodeModelUtils.findActualSemanticObjectFor(node);
    if (feature.equals("name")) {
      add(declared((Named) element), node, element, true);
    } else if (feature.equals("members")) {
      add(Symbol.of(Kind.CANDIDATE, nameAt(node)), node, element, false);
    } else if (feature.equals("file")) {
      add(
          Symbol.of(
              Kind.DATA,
              element instanceof Join join ? join.getFile() : ((DataStatement) element).getFile()),
          node,
          element,
          false);
    } else if (rule.equals("Column")) {
      add(
          Symbol.of(
              Kind.COLUMN,
              (String) new ValueConverter().toValue(NodeModelUtils.getTokenText(node), rule, node)),
          node,
          element,
          false);
    } else if (feature.equals("node")) {
      boolean latent =
          Statements.of(reading.model(), Latent.class).stream()
              .anyMatch(each -> nameAt(node).equals(each.getName()));
      add(Symbol.of(latent ? Kind.LATENT : Kind.VARIABLE, nameAt(node)), node, element, false);
    } else if (rule.equals("Value") || (element instanceof CodeRule && feature.equals("value"))) {
      String value =
          (String) new ValueConverter().toValue(NodeModelUtils.getTokenText(node), rule, node);
      variableOf(element, column)
          .map(VariableDecl::eContainer)
          .ifPresent(
              list -> add(new Symbol(Kind.VALUE, Optional.of(list), value), node, element, false));
    }
  }

  private static Optional<VariableDecl> variableOf(EObject element, int column) {
    if (element instanceof Row row) {
      List<VariableDecl> columns = ((DataStatement) row.eContainer()).getColumns();
      return column < columns.size() ? Optional.of(columns.get(column)) : Optional.empty();
    }
    if (element instanceof FixedValue fixed) {
      return Optional.of(fixed.getVariable());
    }
    if (element instanceof CodeRule rule) {
      return Optional.of(((Recoding) rule.eContainer()).getVariable());
    }
    Mention mention =
        element instanceof Proposition event ? event.getResponse() : (Mention) element;
    return Optional.of(mention.getVariable());
  }

  private static Symbol declared(Named declaration) {
    Optional<EObject> owner =
        declaration instanceof ValueDecl ? Optional.of(declaration.eContainer()) : Optional.empty();
    return new Symbol(kindOf(declaration), owner, declaration.getName());
  }

  static Kind kindOf(EObject element) {
    return switch (element.eClass().getClassifierID()) {
      case CausalPackage.VARIABLE_DECL -> Kind.VARIABLE;
      case CausalPackage.VALUE_DECL -> Kind.VALUE;
      case CausalPackage.LATENT -> Kind.LATENT;
      case CausalPackage.DIRECTED_EDGE, CausalPackage.BIDIRECTED_EDGE -> Kind.EDGE;
      case CausalPackage.DATA_STATEMENT -> Kind.DATA;
      case CausalPackage.KNOWN -> Kind.KNOWN;
      case CausalPackage.QUERY -> Kind.QUERY;
      case CausalPackage.EXPERIMENT, CausalPackage.ASSUMPTION -> Kind.CANDIDATE;
      case CausalPackage.POOL_DECL -> Kind.POOL;
      case CausalPackage.RESOURCE_DECL -> Kind.RESOURCE;
      default -> Kind.COST;
    };
  }

  private static String nameAt(INode node) {
    return Names.unquote(NodeModelUtils.getTokenText(node));
  }

  private void add(Symbol symbol, INode node, EObject element, boolean declares) {
    Range range = reading.range(node.getOffset(), node.getLength());
    occurrences.add(new Occurrence(symbol, range, element, declares));
  }

  /** The name that a cursor touches. */
  public Optional<Occurrence> at(int offset) {
    return occurrences.stream().filter(each -> each.range().touches(offset)).findFirst();
  }

  public List<Occurrence> occurrences(Symbol symbol) {
    return occurrences.stream().filter(each -> each.symbol().equals(symbol)).toList();
  }

  List<Occurrence> ofKind(Kind kind) {
    return occurrences.stream().filter(each -> each.symbol().kind() == kind).toList();
  }

  Optional<Occurrence> declaration(Symbol symbol) {
    return occurrences(symbol).stream().filter(Occurrence::declares).findFirst();
  }

  /** The declaration; else the pool of a candidate, the variable of a 0 or 1, or the data file. */
  public Optional<Target> definition(Occurrence mention, Path folder) {
    Symbol symbol = mention.symbol();
    if (symbol.kind() == Kind.DATA) {
      return DataFiles.resolve(folder, symbol.name())
          .filter(Files::isRegularFile)
          .map(file -> new Target(Optional.of(file), new Range(0, 0, 1, 1)));
    }
    return declaration(symbol)
        .map(Occurrence::range)
        .or(() -> symbol.owner().map(reading::rangeOf))
        .or(
            () ->
                symbol.kind() == Kind.CANDIDATE
                    ? reading.candidateRange(symbol.name())
                    : Optional.empty())
        .map(range -> new Target(Optional.empty(), range));
  }
}
