package potency.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import potency.formats.internal.graphs.DagittyReader;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Reach;
import potency.study.Study;
import potency.study.StudyFault;
import potency.study.text.Quoting;

/** Writes the graph of a study for other tools. A {@code latent} stays one node. */
public final class GraphExport {
  private static final Pattern BARE = Pattern.compile("[A-Za-z0-9_.]+");
  private static final Syntax DAGITTY =
      new Syntax("dag", GraphExport::dagittyName, "exposure", "outcome", "latent", "%s <-> %s", "");
  private static final Syntax DOT =
      new Syntax(
          "digraph",
          name -> '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"',
          "shape=box",
          "peripheries=2",
          "style=dashed, latent=true",
          "%s -> %s [dir=both, style=dashed, constraint=false]",
          " [style=dashed]");

  private record Syntax(
      String header,
      UnaryOperator<String> quote,
      String exposure,
      String outcome,
      String latent,
      String bidirected,
      String fromLatent) {}

  private GraphExport() {}

  /**
   * The graph in DAGitty's current syntax. What the query sets is marked as exposure, and what else
   * it measures as outcome.
   *
   * @throws StudyFault if a variable has a name that DAGitty reserves
   */
  public static String dagitty(Study study) {
    return write(study, DAGITTY);
  }

  /** The graph in Graphviz's DOT: exposures are boxes, and outcomes have a double line. */
  public static String dot(Study study) {
    return write(study, DOT);
  }

  private static String write(Study study, Syntax syntax) {
    Admg graph = study.drawnGraph();
    Reach query = Reach.of(study.graph(), study.query());
    UnaryOperator<String> quote = syntax.quote();
    StringBuilder text = new StringBuilder(syntax.header()).append(" {\n");
    Set<String> taken = new HashSet<>();
    for (Variable variable : graph.variables()) {
      String measured = query.measured().contains(variable) ? syntax.outcome() : "";
      String mark = query.set().contains(variable) ? syntax.exposure() : measured;
      line(
          text,
          node(study, syntax, variable.name(), study.isHidden(variable) ? syntax.latent() : mark));
      taken.add(variable.name());
    }
    for (Edge edge : graph.edges()) {
      line(text, quote.apply(edge.from().name()) + " -> " + quote.apply(edge.to().name()));
    }
    for (HiddenCause cause : graph.hiddenCauses()) {
      List<String> children = cause.children().stream().map(Variable::name).map(quote).toList();
      if (cause.name().isEmpty() && children.size() == 2) {
        line(text, syntax.bidirected().formatted(children.get(0), children.get(1)));
      } else {
        StringBuilder name = new StringBuilder(cause.name().isEmpty() ? "U" : cause.name());
        while (!taken.add(name.toString())) {
          name.append('_');
        }
        String latent = quote.apply(name.toString());
        line(text, node(study, syntax, name.toString(), syntax.latent()));
        children.forEach(child -> line(text, latent + " -> " + child + syntax.fromLatent()));
      }
    }
    return text.append("}\n").toString();
  }

  private static String node(Study study, Syntax syntax, String name, String mark) {
    List<String> attributes = new ArrayList<>(List.of(mark));
    // Graphviz reads a leading % as its own mark, and & as the start of an entity.
    if (syntax.equals(DOT) && name.matches(".*[%&].*")) {
      attributes.add("label=" + syntax.quote().apply(name.replace("&", "&amp;")));
    }
    Optional.ofNullable(study.presentation().positions().get(name))
        .ifPresent(
            at ->
                attributes.add(
                    "pos=\""
                        + Quoting.number(at.x())
                        + ","
                        + Quoting.number(syntax.equals(DOT) ? -at.y() : at.y())
                        + "\""));
    attributes.remove("");
    return syntax.quote().apply(name)
        + (attributes.isEmpty()
            ? ""
            : " [" + String.join(syntax.equals(DOT) ? ", " : ",", attributes) + "]");
  }

  private static void line(StringBuilder text, String line) {
    text.append("  ").append(line).append('\n');
  }

  private static String dagittyName(String name) {
    if (DagittyReader.RESERVED.contains(name)) {
      throw new StudyFault("DAGitty cannot have a variable '%s'. Rename it.".formatted(name), 0);
    }
    if (BARE.matcher(name).matches()) {
      return name;
    }
    // A line continuation keeps a last backslash from escaping the closing quote.
    return '"' + name.replace("\"", "\\\"") + (name.endsWith("\\") ? "\\\n" : "") + '"';
  }
}
