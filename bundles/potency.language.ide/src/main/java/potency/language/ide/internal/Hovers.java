package potency.language.ide.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.Variable;
import potency.language.Names;
import potency.language.Range;
import potency.language.Reading;
import potency.language.ide.Hover;
import potency.language.ide.Kind;
import potency.language.ide.internal.Symbols.Occurrence;
import potency.language.internal.Statements;
import potency.model.Assumption;
import potency.model.Latent;
import potency.model.Named;
import potency.model.PoolDecl;
import potency.model.ResourceDecl;
import potency.model.VariableDecl;
import potency.model.VariableStatement;
import potency.study.Cost;
import potency.study.Pricing;
import potency.study.Quantities;
import potency.study.Table;
import potency.study.Verdict;

/** Tells what the name or the keyword under the pointer stands for. */
public final class Hovers {
  private static final int MOST_LISTED = 20;
  private static final Map<String, String> KEYWORDS =
      Map.ofEntries(
          Map.entry("variable", "Observable variables, with the values 0 and 1 unless listed."),
          Map.entry("latent", "One hidden cause of all its children."),
          Map.entry("->", "A direct effect."),
          Map.entry("<->", "A hidden cause of these two, independent of every other."),
          Map.entry("data", "A table of counts, shares or survey weights."),
          Map.entry("weight", "The column of counts, survey weights or probabilities."),
          Map.entry("given", "Only the distribution given these variables is known."),
          Map.entry("known", "A result or a standing assumption."),
          Map.entry("query", "The one quantity to bound."),
          Map.entry("experiment", "Choosing it reveals these quantities."),
          Map.entry("assumption", "Choosing it adds a constraint, or commits to a value later."),
          Map.entry(
              "pool", "One experiment for each way to set some variables and measure others."),
          Map.entry("budget", "The limit on the cost of the chosen set."),
          Map.entry("resource", "Something that candidates use up."),
          Map.entry("together", "A change of cost when all of these are chosen."),
          Map.entry("never", "These cannot all be chosen."),
          Map.entry("do", "An intervention. In a term, it applies to every variable."),
          Map.entry("P", "The probability of all these events."),
          Map.entry("E", "The mean of a variable whose values are integers."),
          Map.entry("ATE", "Average treatment effect: P(Y[X = 1] = 1) - P(Y[X = 0] = 1)."),
          Map.entry("PNS", "Necessity and sufficiency: P(Y[X = 1] = 1, Y[X = 0] = 0)."),
          Map.entry("PN", "Probability of necessity: P(Y[X = 0] = 0 | X = 1, Y = 1)."),
          Map.entry("PS", "Probability of sufficiency: P(Y[X = 1] = 1 | X = 0, Y = 0)."));

  private final Reading reading;
  private final Verdicts verdicts;

  public Hovers(Reading reading, Verdicts verdicts) {
    this.reading = reading;
    this.verdicts = verdicts;
  }

  /** What a keyword means; empty if it needs no explanation. */
  static String meaningOf(String keyword) {
    return KEYWORDS.getOrDefault(keyword, "");
  }

  /** The hover of a declared name or of a keyword. */
  public Optional<Hover> at(int offset, Symbols symbols) {
    Optional<Occurrence> mention = symbols.at(offset);
    if (mention.isEmpty()) {
      return keyword(offset);
    }
    Range range = mention.get().range();
    Symbols.Symbol symbol = mention.get().symbol();
    if (symbol.kind() == Kind.DATA) {
      return Optional.of(new Hover(range, "data " + symbol.name(), table(mention.get().element())));
    } else if (symbol.owner().orElse(null) instanceof VariableStatement list) {
      List<String> values = Statements.valuesOf(list.getVariables().get(0));
      String owners = listed(list.getVariables().stream().map(Named::getName));
      List<String> lines =
          List.of("The values of %s: %s".formatted(owners, listed(values.stream())));
      return Optional.of(new Hover(range, "value " + symbol.name(), lines))
          .filter(h -> values.contains(symbol.name()));
    } else if (symbol.kind() == Kind.CANDIDATE) {
      return reading.declarationOf(symbol.name()).map(d -> candidate(range, symbol.name(), d));
    }
    return symbols
        .declaration(symbol)
        .map(declared -> declaration(range, (Named) declared.element()));
  }

  private Optional<Hover> keyword(int offset) {
    INode root = NodeModelUtils.getNode(reading.model());
    return Optional.ofNullable(
            root == null ? null : NodeModelUtils.findLeafNodeAtOffset(root, offset))
        .filter(leaf -> KEYWORDS.containsKey(leaf.getText()))
        .map(
            leaf ->
                new Hover(
                    reading.range(leaf.getOffset(), leaf.getLength()),
                    leaf.getText(),
                    List.of(meaningOf(leaf.getText()))));
  }

  private Hover declaration(Range range, Named declaration) {
    String name = Names.quote(declaration.getName());
    List<String> lines = new ArrayList<>();
    if (declaration instanceof VariableDecl variable) {
      lines.add("Values: " + listed(Statements.valuesOf(variable).stream()));
      reading
          .presentation()
          .drawn()
          .or(reading::graph)
          .ifPresent(graph -> neighbours(graph, variable.getName(), lines));
      return new Hover(range, "variable " + name, lines);
    } else if (declaration instanceof Latent latent) {
      lines.add("One hidden cause of " + listed(latent.getChildren().stream().map(Named::getName)));
      return new Hover(range, "latent " + name, lines);
    } else if (declaration instanceof ResourceDecl resource) {
      lines.add(
          "A set uses the %s of its members' amounts."
              .formatted(resource.isParallel() ? "maximum" : "sum"));
      return new Hover(range, "resource " + name, lines);
    }
    List<Verdict> made = verdicts.of((PoolDecl) declaration);
    if (!made.isEmpty()) {
      long useless = made.stream().filter(Verdict::useless).count();
      lines.add(
          "Experiments: %s, of which useless alone or in any set: %s"
              .formatted(made.size(), useless));
    }
    return new Hover(range, "pool " + name, lines);
  }

  private static void neighbours(Admg graph, String name, List<String> lines) {
    Variable variable = graph.variable(name).orElseThrow();
    Map<String, Stream<Variable>> kin = new LinkedHashMap<>();
    kin.put("Caused by: ", graph.parents(variable).stream());
    kin.put(
        "Causes: ", graph.edges().stream().filter(e -> e.from().equals(variable)).map(Edge::to));
    kin.put(
        "Shares a hidden cause with: ",
        graph.hiddenCauses().stream()
            .filter(cause -> cause.children().contains(variable))
            .flatMap(cause -> cause.children().stream())
            .filter(other -> !other.equals(variable))
            .distinct());
    kin.forEach(
        (label, variables) -> {
          String names = listed(variables.map(Variable::name));
          if (!names.isEmpty()) {
            lines.add(label + names);
          }
        });
  }

  private Hover candidate(Range range, String name, Named declaration) {
    List<String> lines = new ArrayList<>();
    verdicts
        .of(name)
        .ifPresent(
            verdict -> {
              lines.add(Quantities.text(verdict.candidate()));
              lines.add("Cost: " + cost(verdict.candidate().cost()));
              lines.add(Verdicts.sentences(verdict));
            });
    String keyword = declaration instanceof Assumption ? "assumption " : "experiment ";
    return new Hover(range, keyword + Names.quote(name), lines);
  }

  private static String cost(Cost cost) {
    if (cost.isInfinite()) {
      return "infinite";
    }
    return listed(
        cost.amounts().entrySet().stream()
            .map(
                e ->
                    plain(e.getValue())
                        + (e.getKey().equals(Pricing.Resource.UNNAMED.name())
                            ? ""
                            : " " + e.getKey())));
  }

  private List<String> table(EObject statement) {
    int line = reading.rangeOf(statement).line();
    List<Table> tables =
        reading.study().stream()
            .flatMap(s -> s.tables().stream())
            .filter(t -> t.line() == line)
            .toList();
    if (tables.size() != 1) {
      return List.of();
    }
    Table table = tables.get(0);
    double total = table.cells().stream().mapToDouble(Table.Cell::weight).sum();
    return List.of(
        "Columns: " + listed(table.columns().stream().map(Variable::name)),
        "Read as %s, %s in all. Occupied cells: %s"
            .formatted(
                table.kind().name().toLowerCase(Locale.ROOT), plain(total), table.cells().size()));
  }

  private static String plain(double number) {
    return new BigDecimal(number, new MathContext(10)).stripTrailingZeros().toPlainString();
  }

  private static String listed(Stream<String> names) {
    List<String> first = names.limit(MOST_LISTED + 1L).toList();
    return first.size() > MOST_LISTED
        ? String.join(", ", first.subList(0, MOST_LISTED)) + ", …"
        : String.join(", ", first);
  }
}
