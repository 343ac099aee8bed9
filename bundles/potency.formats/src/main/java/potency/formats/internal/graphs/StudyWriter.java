package potency.formats.internal.graphs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import potency.formats.DataDraft;
import potency.formats.TablePreview;
import potency.formats.internal.Spelling;
import potency.formats.internal.graphs.Sketch.Mark;
import potency.formats.internal.graphs.Sketch.Node;
import potency.study.Message;
import potency.study.Quantities;
import potency.study.StudyFault;
import potency.study.text.Quoting;

/** Writes an imported graph as a study. */
public final class StudyWriter {
  private static final int WIDTH = 100;

  private static final int LONGEST_STUDY = 2_000_000;
  private static final Set<String> STATEMENT_WORDS =
      Set.of(
          "variable",
          "latent",
          "data",
          "known",
          "query",
          "experiment",
          "assumption",
          "pool",
          "budget",
          "resource",
          "together",
          "never",
          "hidden",
          "confidence",
          "title",
          "layout");

  private final Map<Node, DataDraft.Choice> columns = new LinkedHashMap<>();
  private final Sketch sketch;
  private final StringBuilder text = new StringBuilder();
  private final List<Message> messages = new ArrayList<>();

  /** Writes the study for a sketch. With a table, the variables that it lacks are hidden. */
  public StudyWriter(Sketch sketch, Optional<DataDraft> table) {
    this.sketch = sketch;
    table.ifPresent(this::match);
    sketch.remarks.stream()
        .filter(remark -> table.isEmpty() || !remark.equals(DagittyReader.TWO_VALUES))
        .forEach(remark -> line("// " + remark));
    sketch.warnings.forEach(warning -> warn(warning.text(), warning.line()));
    noteMarks();
    List<Node> unmatched =
        sketch.nodes().stream()
            .filter(node -> !node.isLatent() && !columns.containsKey(node))
            .toList();
    List<Node> hidden = new ArrayList<>(marked(Mark.LATENT));
    if (table.isPresent()) {
      List<Node> asked =
          unmatched.stream()
              .filter(
                  node -> node.marks.contains(Mark.EXPOSURE) || node.marks.contains(Mark.OUTCOME))
              .toList();
      List<Node> unrecorded = unmatched.stream().filter(node -> !asked.contains(node)).toList();
      if (!asked.isEmpty()) {
        warn(
            "No column is named "
                + names(asked, "")
                + ". Say which holds it in the data statement: with "
                + name(asked.get(0))
                + " = column",
            asked.get(0).line);
      }
      if (!unrecorded.isEmpty()) {
        warn(
            "These have no column, and are declared hidden: "
                + Spelling.listed(unrecorded.stream().map(node -> node.name).toList())
                + ".",
            0);
      }
      hidden.addAll(unrecorded);
      unmatched = asked;
    }
    columns.values().forEach(choice -> line(choice.declaration()));
    variables(unmatched);
    // A name that could start a statement is quoted after 'hidden'.
    hidden.forEach(
        node ->
            line(
                "hidden "
                    + (STATEMENT_WORDS.contains(node.name)
                        ? Quoting.backticked(node.name)
                        : name(node))));
    line("");
    sketch.directed.keySet().forEach(link -> line(name(link.from()) + " -> " + name(link.to())));
    sketch.bidirected.keySet().forEach(link -> line(name(link.from()) + " <-> " + name(link.to())));
    line("");
    table.ifPresent(
        draft ->
            line(
                new DataDraft(
                            draft.file(),
                            draft.sheet(),
                            List.copyOf(columns.values()),
                            draft.weight())
                        .statement()
                    + "\n"));
    query();
    Placement.of(sketch).ifPresent(layout -> line("\n" + layout));
    if (text.length() > LONGEST_STUDY) {
      messages.add(
          Message.warning(
              "The study has more than 2,000,000 characters, so it is too long to be read. Shorten its names, or remove variables.",
              0));
    }
  }

  private void match(DataDraft table) {
    Map<String, List<TablePreview.Summary>> byName =
        table.choices().stream()
            .map(DataDraft.Choice::column)
            .collect(Collectors.groupingBy(column -> Spelling.foldHeading(column.name())));
    Set<Node> causes =
        sketch.directed.keySet().stream().map(Sketch.Link::from).collect(Collectors.toSet());
    for (Node node : sketch.nodes()) {
      byName.getOrDefault(Spelling.foldHeading(node.name), List.of()).stream()
          .filter(
              column ->
                  !node.isLatent()
                      && (column.name().equals(node.name) || !sketch.has(column.name())))
          .min(Comparator.comparing(column -> !column.name().equals(node.name)))
          .ifPresent(
              column ->
                  columns.put(
                      node,
                      DataDraft.Choice.of(
                          column,
                          node.name,
                          causes.contains(node) || !node.marks.contains(Mark.OUTCOME))));
    }
    if (columns.isEmpty()) {
      throw new StudyFault(
          "No variable of the graph has a column of its name. The columns are "
              + Spelling.listed(table.choices().stream().map(DataDraft.Choice::name).toList())
              + ". Rename the graph's variables.",
          0);
    }
    List<Node> cut =
        columns.keySet().stream().filter(node -> !columns.get(node).cuts().isEmpty()).toList();
    if (!cut.isEmpty()) {
      warn(
          "These are cut near their medians: "
              + names(cut, "")
              + ". The graph is taken to hold for the classes, so choose the cuts with care.",
          0);
    }
  }

  /** The study. */
  public String text() {
    return text.toString();
  }

  /** What the user should check or add. */
  public List<Message> messages() {
    return messages;
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private static String name(Node node) {
    return Quoting.name(node.name);
  }

  private List<Node> marked(Mark mark) {
    return sketch.nodes().stream().filter(node -> node.marks.contains(mark)).toList();
  }

  private static String names(List<Node> nodes, String suffix) {
    return nodes.stream().map(node -> Quantities.name(node.name) + suffix).collect(joining(", "));
  }

  private void noteMarks() {
    if (!marked(Mark.ADJUSTED).isEmpty()) {
      line("// Marked as adjusted, which bounds do not need: " + names(marked(Mark.ADJUSTED), ""));
    }
    List<Node> selected = marked(Mark.SELECTED);
    if (!selected.isEmpty()) {
      warn(
          "The sample is marked as selected on %s. Say so with 'given' in the data statement."
              .formatted(names(selected, "")),
          selected.get(0).line);
    }
  }

  private void warn(String warning, int line) {
    messages.add(Message.warning(warning, line));
    line("// " + warning);
  }

  /** Neighbours with the same values share a statement. */
  private void variables(List<Node> variables) {
    int start = 0;
    while (start < variables.size()) {
      List<String> values = variables.get(start).values;
      String list =
          values.equals(List.of("0", "1"))
              ? ""
              : values.stream().map(Quantities::value).collect(joining(", ", " { ", " }"));
      StringBuilder statement = new StringBuilder("variable " + name(variables.get(start++)));
      while (start < variables.size()
          && variables.get(start).values.equals(values)
          && statement.length() + name(variables.get(start)).length() + list.length() < WIDTH) {
        statement.append(", ").append(name(variables.get(start++)));
      }
      line(statement + list);
    }
  }

  private void query() {
    List<Node> exposures = marked(Mark.EXPOSURE);
    List<Node> outcomes = marked(Mark.OUTCOME);
    if (exposures.isEmpty() || outcomes.isEmpty()) {
      askForQuery("The file does not mark both an exposure and an outcome");
    } else if (exposures.stream().anyMatch(node -> node.isLatent() || outcomes.contains(node))
        || outcomes.stream().anyMatch(Node::isLatent)) {
      askForQuery("An exposure or outcome is latent, or a variable is marked as both");
    } else if (exposures.size() == 1
        && outcomes.size() == 1
        && columns.keySet().containsAll(List.of(exposures.get(0), outcomes.get(0)))
        && !columns.get(exposures.get(0)).values().isEmpty()) {
      line(
          "query " + DataDraft.effect(columns.get(exposures.get(0)), columns.get(outcomes.get(0))));
    } else if (exposures.size() + outcomes.size() > 2 && !columns.isEmpty()) {
      askForQuery("The file marks several exposures or outcomes");
    } else if (exposures.size() == 1 && outcomes.size() == 1) {
      line("query ATE(%s, %s)".formatted(names(exposures, ""), names(outcomes, "")));
    } else {
      warn(
          "The file marks several exposures or outcomes, so the query is their joint effect.",
          exposures.get(0).line);
      String events = names(outcomes, " = 1");
      line("query P(%s | do(%s))".formatted(events, names(exposures, " = 1")));
      line("    - P(%s | do(%s))".formatted(events, names(exposures, " = 0")));
    }
  }

  private void askForQuery(String why) {
    warn(why + ", so the study still needs its query.", 0);
  }
}
