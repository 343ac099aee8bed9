package potency.editing.services;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import potency.editing.Draft;
import potency.editing.Elements;
import potency.editing.QueryRoles;
import potency.editing.StudyResource;
import potency.editing.Titles;
import potency.editing.VariableEdits;
import potency.model.Link;
import potency.model.Named;
import potency.model.Query;
import potency.model.StudyModel;
import potency.model.VariableDecl;
import potency.study.Message.Severity;

/** What the viewpoint asks about the graph and its problems. These services change nothing. */
public final class ViewServices {
  /** How many tints the viewpoint has. Further districts use them again. */
  private static final int TINTS = 8;

  private static final int LONGEST_LINE = 32;

  /** The variables to draw. */
  public List<VariableDecl> variables(StudyModel study) {
    return Elements.variables(study);
  }

  /** The edges to draw: those whose ends are declared. */
  public List<Link> links(StudyModel study) {
    return Elements.statements(study, Link.class).stream()
        .filter(link -> link.getSource() != null && link.getTarget() != null)
        .toList();
  }

  /** The name of a node, over its title, its values and its part in the query, if it has them. */
  public String label(Named node) {
    return Stream.of(
            node.getName(),
            Wording.shorten(Titles.of(node), LONGEST_LINE),
            Wording.shorten(values(node), LONGEST_LINE),
            isExposure(node) ? "(exposure)" : isOutcome(node) ? "(outcome)" : "")
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** The text that direct edit of a variable starts from. */
  public String declaration(VariableDecl variable) {
    return (plainName(variable) + Titles.written(Titles.of(variable)) + " " + values(variable))
        .strip();
  }

  /** Whether a variable is declared hidden. */
  public boolean isUnrecorded(EObject element) {
    return element instanceof VariableDecl variable && Elements.isHidden(variable);
  }

  /** Whether the query sets a variable. */
  public boolean isExposure(EObject element) {
    return element instanceof VariableDecl
        && QueryRoles.of(element).exposures().stream().anyMatch(element::equals);
  }

  /** Whether the query asks about the response of a variable. */
  public boolean isOutcome(EObject element) {
    return element instanceof VariableDecl
        && QueryRoles.of(element).outcomes().stream().anyMatch(element::equals);
  }

  /** The text that direct edit of a latent starts from. */
  public String plainName(Named element) {
    return Wording.plain(element.getName());
  }

  /** The width of a node that fits its label, in Sirius's unit of ten pixels. */
  public int ovalWidth(Named node) {
    double text = label(node).lines().mapToDouble(Wording::width).max().orElse(0);
    return (int)
        Math.ceil(Math.max(50, text * (1.02 + 0.08 * label(node).lines().count()) + 24) / 10);
  }

  /** The height of a node, in the same unit. */
  public int ovalHeight(Named node) {
    return 2 + 2 * (int) label(node).lines().count();
  }

  /** The query's variables have a heavy outline. */
  public int outlineWidth(VariableDecl variable) {
    return Elements.statements(variable, Query.class).stream()
            .anyMatch(query -> Elements.mentioned(query).contains(variable))
        ? 2
        : 1;
  }

  /** Says what a node is, and names its district. */
  public String tooltip(Named node) {
    String district =
        Districts.of(node).stream().map(Named::getName).collect(Collectors.joining(", "));
    String what = "A hidden cause of its children.";
    if (node instanceof VariableDecl variable) {
      String values = values(node).isEmpty() ? "0, 1" : values(node).replaceAll("^\\{ | }$", "");
      what = Elements.isHidden(variable) ? "Nobody recorded it." : "Values: " + values + ".";
    }
    return (Titles.of(node) + "\n" + what).strip() + "\nDistrict: " + Wording.shorten(district, 80);
  }

  /** Whether the district of a node has a tint, by its number. A district of one has none. */
  public boolean hasTint(EObject element, Integer tint) {
    return element instanceof Named node && Districts.place(node) % TINTS == tint;
  }

  /** Whether an element has no message at a level: ERROR, WARNING or INFO. */
  public boolean isFreeOf(EObject element, String level) {
    return messages(element, level).isEmpty();
  }

  /** The builder's messages at a level, for a figure; those of no figure go to the study. */
  public String messages(EObject element, String level) {
    StudyResource resource = StudyResource.of(element).orElse(null);
    if (resource == null) {
      return "";
    }
    List<String> messages = new ArrayList<>();
    if (element instanceof StudyModel && level.equals("ERROR")) {
      resource.syntaxError().ifPresent(messages::add);
    }
    Draft draft = resource.draft();
    draft
        .find(element, EObject.class)
        .ifPresent(own -> messages.addAll(draft.findings().messages(own, Severity.valueOf(level))));
    return String.join(" ", messages);
  }

  private static String values(Named node) {
    return node instanceof VariableDecl variable ? VariableEdits.domain(variable) : "";
  }
}
