package potency.language.ide.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import potency.formats.TablePreview;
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
import potency.language.internal.syntax.Descriptions;
import potency.language.internal.syntax.Keywords;
import potency.model.Assumption;
import potency.model.DataStatement;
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

  /** A hover counts no further than this, so that it comes at once. */
  private static final int MOST_ROWS = 500_000;

  private final Path folder;
  private final Reading reading;
  private final Verdicts verdicts;

  public Hovers(Reading reading, Verdicts verdicts, Path folder) {
    this.folder = folder;
    this.reading = reading;
    this.verdicts = verdicts;
  }

  /** The hover of a declared name or of a keyword. */
  public Optional<Hover> at(int offset, Symbols symbols) {
    Optional<Occurrence> mention = symbols.at(offset);
    if (mention.isEmpty()) {
      return keyword(offset);
    }
    Range range = mention.get().range();
    Symbols.Symbol symbol = mention.get().symbol();
    if (symbol.kind() == Kind.COLUMN) {
      List<String> lines =
          counts(
              Stream.of(
                  EcoreUtil2.getContainerOfType(mention.get().element(), DataStatement.class)),
              symbol.name());
      return Optional.of(new Hover(range, "column " + symbol.name(), lines))
          .filter(hover -> !lines.isEmpty());
    } else if (symbol.kind() == Kind.DATA) {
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
        .filter(
            leaf ->
                Descriptions.meaning(leaf.getText()).isPresent()
                    && !Keywords.isSoft(leaf.getGrammarElement()))
        .map(
            leaf ->
                new Hover(
                    reading.range(leaf.getOffset(), leaf.getLength()),
                    leaf.getText(),
                    Descriptions.meaning(leaf.getText()).stream().toList()));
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
      lines.addAll(
          counts(Statements.of(reading.model(), DataStatement.class).stream(), variable.getName()));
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

  /** What a column holds, in each file of some statements that has it. */
  private List<String> counts(Stream<DataStatement> statements, String column) {
    List<String> lines = new ArrayList<>();
    for (DataSources.Named file :
        statements
            .flatMap(statement -> DataSources.of(statement, folder).stream())
            .distinct()
            .toList()) {
      file.preview(column, MOST_ROWS)
          .ifPresent(
              preview -> {
                TablePreview.Summary summary = preview.columns().get(0);
                lines.add(
                    "In "
                        + file.source().path().getFileName()
                        + (preview.rows() == MOST_ROWS ? " (first rows)" : "")
                        + (summary.description().isBlank()
                            ? ""
                            : ", \"" + summary.description() + "\"")
                        + ": "
                        + summary.inWords());
              });
    }
    return lines;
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
