package potency.editing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import potency.formats.ImportedGraph;
import potency.language.Names;
import potency.model.BidirectedEdge;
import potency.model.DataStatement;
import potency.model.Latent;
import potency.model.Link;
import potency.model.Named;
import potency.model.Query;
import potency.model.VariableDecl;
import potency.model.VariableStatement;
import potency.study.Presentation.Position;
import potency.study.StudyFault;

/**
 * Adds a graph in DAGitty's code to a study. Variables are matched by name, and nothing that the
 * study has is taken away.
 */
public final class Merger {
  private final Draft draft;
  private final Draft pasted;
  private final Rewrite rewrite;

  /** For each pasted node, its name in the study. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private Merger(Draft draft, Draft pasted) {
    this.draft = draft;
    this.pasted = pasted;
    rewrite = new Rewrite(draft);
  }

  /** Adds the variables, edges and positions of the code, and its query if the study has none. */
  public static Draft paste(Draft draft, String code) {
    String text;
    try {
      text = ImportedGraph.parse(code).studyText();
    } catch (StudyFault fault) {
      throw new Refusal("That is no graph in DAGitty's code. " + fault.getMessage());
    }
    if (draft.model().getStatements().isEmpty()) {
      return new Rewrite(draft).append(text.lines().toList()).apply();
    }
    return new Merger(draft, Draft.withoutData(text, Path.of("pasted.causal"))).merge();
  }

  private Draft merge() {
    addVariables();
    addEdges();
    Draft merged = draft.withoutNewErrors(rewrite.apply());
    Map<String, Position> positions = new LinkedHashMap<>();
    Map<String, Position> given = pasted.reading().presentation().positions();
    names.forEach(
        (from, to) -> {
          if (given.containsKey(from)) {
            positions.put(to, given.get(from));
          }
        });
    return addQuery(Positions.place(merged, positions));
  }

  private void addVariables() {
    Map<String, String> own = new HashMap<>();
    List<VariableDecl> present = Elements.variables(draft.model());
    present.forEach(each -> own.putIfAbsent(folded(each.getName()), each.getName()));
    Set<String> exact = present.stream().map(Named::getName).collect(Collectors.toSet());
    List<VariableDecl> variables = Elements.variables(pasted.model());
    // A name that is matched exactly is not free to match another spelling too.
    variables.forEach(each -> own.remove(folded(each.getName()), each.getName()));
    boolean hasData = !Elements.statements(draft.model(), DataStatement.class).isEmpty();
    List<String> hidden = new ArrayList<>();
    for (VariableDecl variable : variables) {
      String name = variable.getName();
      String match = exact.contains(name) ? name : own.remove(folded(name));
      names.put(name, match == null ? name : match);
      if (match == null) {
        // To take an unrecorded cause for a binary one would narrow the bounds without a reason.
        boolean hide = hasData || Elements.isHidden(variable);
        String domain = hide ? "" : VariableEdits.domain(variable);
        rewrite.add(
            VariableEdits.declaration(name, Titles.of(variable), hide, domain),
            List.of(VariableStatement.class));
        if (hide && !Elements.isHidden(variable)) {
          hidden.add(name);
        }
      }
    }
    if (!hidden.isEmpty()) {
      rewrite.remark(
          "The study's data were stated without %s, now hidden. Mark those that were recorded."
              .formatted(String.join(", ", hidden)));
    }
  }

  private void addEdges() {
    Set<String> present = new HashSet<>();
    for (Link link : Elements.statements(draft.model(), Link.class)) {
      String from = link.getSource().getName();
      String to = link.getTarget().getName();
      present.add(edge(link, from, to));
      if (link instanceof BidirectedEdge) {
        present.add(edge(link, to, from));
      }
    }
    for (Link link : Elements.statements(pasted.model(), Link.class)) {
      String edge = edge(link, nameOf(link.getSource()), nameOf(link.getTarget()));
      if (present.add(edge)) {
        rewrite.add(
            edge, link instanceof BidirectedEdge ? GraphEdits.AFTER_ARCS : GraphEdits.AFTER_ARROWS);
      }
    }
    for (Latent latent : Elements.statements(pasted.model(), Latent.class)) {
      List<String> children = latent.getChildren().stream().map(this::nameOf).toList();
      if (Elements.statements(draft.model(), Latent.class).stream()
          .map(own -> own.getChildren().stream().map(Named::getName).toList())
          .noneMatch(own -> own.containsAll(children))) {
        names.put(latent.getName(), Renaming.unlessTaken(draft, latent.getName()));
        rewrite.add(GraphEdits.latent(nameOf(latent), children), GraphEdits.AFTER_LATENTS);
      }
    }
  }

  private Draft addQuery(Draft merged) {
    QueryRoles roles = QueryRoles.of(pasted.model());
    if (!Elements.statements(draft.model(), Query.class).isEmpty()
        || roles.exposures().size() != 1
        || roles.outcomes().size() != 1) {
      return merged;
    }
    VariableDecl exposure = twin(merged, roles.exposures().get(0));
    VariableDecl outcome = twin(merged, roles.outcomes().get(0));
    return Elements.isHidden(exposure) || Elements.isHidden(outcome)
        ? merged
        : QuestionEdits.setQuery(merged, exposure, outcome);
  }

  private VariableDecl twin(Draft merged, VariableDecl variable) {
    return Elements.variables(merged.model()).stream()
        .filter(each -> each.getName().equals(nameOf(variable)))
        .findFirst()
        .orElseThrow();
  }

  private String nameOf(Named node) {
    return names.get(node.getName());
  }

  private static String edge(Link kind, String from, String to) {
    return Names.quote(from)
        + (kind instanceof BidirectedEdge ? " <-> " : " -> ")
        + Names.quote(to);
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\h_.-]", "");
  }
}
