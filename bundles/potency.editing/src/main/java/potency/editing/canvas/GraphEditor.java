package potency.editing.canvas;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import potency.drawing.Drawing;
import potency.drawing.Marks;
import potency.editing.Refusal;
import potency.language.ide.Edit;
import potency.study.Presentation.Position;

/** What a user is doing to the picture of one text: the selection, and gestures half made. */
public final class GraphEditor {
  /** The text that is edited. */
  public interface Text {
    /** The text as it is now. */
    String get();

    /**
     * Makes edits one after another, as one step to undo.
     *
     * @throws Refusal if the text may not be changed
     */
    void change(List<Edit> edits);
  }

  /** What the user is told, and whether it is a refusal. */
  public record Note(String text, boolean refusal) {}

  /** An edge that has a start and no end yet. */
  public record Connection(String from, boolean twoHeaded) {}

  private final Text text;
  private final Runnable changed;
  private final Set<Part> selection = new LinkedHashSet<>();
  private Picture picture;
  private Optional<Note> note = Optional.empty();
  private Optional<Connection> connection = Optional.empty();

  /** A query needs two variables, so the one that is marked first waits here. */
  private Marks halfQuery = Marks.NONE;

  /** An editor that tells a listener whenever something that it shows has changed. */
  public GraphEditor(Picture picture, Text text, Runnable changed) {
    this.picture = picture;
    this.text = text;
    this.changed = changed;
  }

  /** The picture. */
  public Picture picture() {
    return picture;
  }

  /** Shows the picture of a text that was changed elsewhere, or by undoing. */
  public void show(Picture later) {
    if (!picture.isRead() || !later.text().equals(picture.text())) {
      note = Optional.empty();
      connection = Optional.empty();
      take(later);
      changed.run();
    }
  }

  /** Makes a gesture, or notes why not. A card that it adds is selected, as are the parts given. */
  public boolean perform(Gesture gesture, Part... made) {
    connection = Optional.empty();
    try {
      take(picture.reread(text.get()));
      Picture.Step step = picture.apply(gesture);
      if (!step.edits().isEmpty()) {
        text.change(step.edits());
      }
      List<Card> before = picture.cards();
      take(step.picture());
      if (picture.cards().size() == before.size() + 1) {
        selection.clear();
        picture.cards().stream()
            .filter(card -> !before.contains(card))
            .forEach(card -> selection.add(Part.card(card.name())));
      }
      if (made.length > 0) {
        selection.clear();
        selection.addAll(List.of(made));
      }
      tell(step.message());
      return true;
    } catch (Refusal refusal) {
      refuse(refusal.getMessage());
      return false;
    }
  }

  /** Whether gestures can be made at all. If not, it notes why. */
  public boolean isEditable() {
    try {
      take(picture.reread(text.get()));
      picture.checkEditable();
      return true;
    } catch (Refusal refusal) {
      refuse(refusal.getMessage());
      return false;
    }
  }

  /** Why a gesture would be refused. It changes nothing. */
  public Optional<String> objectionTo(Gesture gesture) {
    try {
      picture.apply(gesture);
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of(refusal.getMessage());
    }
  }

  /** The last thing that the user was told, until the selection changes. */
  public Optional<Note> note() {
    return note;
  }

  /** Tells the user something. */
  public void tell(String words) {
    note = Optional.of(new Note(words, false)).filter(unused -> !words.isEmpty());
    changed.run();
  }

  /** Tells the user why something was not done. */
  public void refuse(String why) {
    note = Optional.of(new Note(why, true));
    changed.run();
  }

  /** What is selected, in the order in which it was. */
  public List<Part> selection() {
    return List.copyOf(selection);
  }

  /** The selected part, if there is one alone and it is of one of some kinds. */
  public Optional<Part> sole(Part.Kind... kinds) {
    return selection.stream()
        .filter(part -> selection.size() == 1 && List.of(kinds).contains(part.kind()))
        .findFirst();
  }

  /** Selects these parts and no others. */
  public void select(Collection<Part> parts) {
    if (!selection().equals(List.copyOf(parts))) {
      selection.clear();
      selection.addAll(parts);
      note = note.filter(unused -> connection.isPresent());
      changed.run();
    }
  }

  /** Adds a part to the selection, or takes it out. */
  public void toggle(Part part) {
    Set<Part> parts = new LinkedHashSet<>(selection);
    if (!parts.remove(part)) {
      parts.add(part);
    }
    select(parts);
  }

  /** Where the selected nodes would stand if they were moved. */
  public Map<String, Position> moved(double across, double down) {
    Map<String, Position> moved = new LinkedHashMap<>();
    picture
        .drawing()
        .positions()
        .forEach(
            (name, at) -> {
              if (selection.contains(Part.node(name))) {
                moved.put(name, new Position(at.x() + across, at.y() + down));
              }
            });
    return moved;
  }

  /** The edge that is being drawn. */
  public Optional<Connection> connection() {
    return connection;
  }

  /** Starts an edge at a node. */
  public void startEdge(String from, boolean twoHeaded) {
    connection = Optional.of(new Connection(from, twoHeaded));
    select(List.of(Part.node(from)));
    tell(
        (twoHeaded ? "What shares a hidden cause with %s?" : "What does %s act on?").formatted(from)
            + " Point at it, or use the arrow keys and Enter. Esc cancels.");
  }

  /** Ends the edge that is being drawn at a node. */
  public void endEdge(String to) {
    connection.ifPresent(edge -> perform(Gesture.connect(edge.from(), to, edge.twoHeaded())));
  }

  /** Gives up the edge that is being drawn. */
  public void cancelEdge() {
    connection = Optional.empty();
    tell("");
  }

  /** What the query and the selected candidate touch. */
  public Marks marks() {
    return (picture.query().isPresent() ? picture.marks() : halfQuery)
        .with(sole(Part.Kind.CARD).flatMap(card -> picture.reach(card.name())));
  }

  /** Makes a variable the exposure, or else the outcome. If it was the other, the two swap. */
  public void mark(String name, boolean exposure) {
    Set<String> same = exposure ? marks().exposures() : marks().outcomes();
    Set<String> opposite = exposure ? marks().outcomes() : marks().exposures();
    Set<String> partners = opposite.contains(name) ? same : opposite;
    String role = exposure ? "exposure" : "outcome";
    if (same.contains(name)) {
      tell("%s is the %s already.".formatted(name, role));
    } else if (picture.query().isPresent() && (same.size() > 1 || opposite.size() > 1)) {
      refuse("The query has several exposures or outcomes. Change it in the text.");
    } else if (!partners.isEmpty()) {
      String partner = partners.iterator().next();
      perform(exposure ? Gesture.setQuery(name, partner) : Gesture.setQuery(partner, name));
    } else if (picture.query().isPresent()) {
      refuse("The query is no effect of one variable on another. Change it in the text.");
    } else if (picture.drawing().node(name).filter(node -> !node.dashed()).isEmpty()) {
      refuse("'%s' is hidden, so it cannot be the %s.".formatted(name, role));
    } else {
      Set<String> none = Set.of();
      Set<String> one = Set.of(name);
      halfQuery =
          new Marks(exposure ? one : none, exposure ? none : one, Set.of(), Optional.empty());
      tell(
          "Now mark the %s, and the query is written."
              .formatted(exposure ? "outcome" : "exposure"));
    }
  }

  private void take(Picture next) {
    picture = next;
    Drawing drawing = next.drawing();
    Set<Part> present = next.parts();
    selection.retainAll(present);
    if (next.query().isPresent()
        || drawing.nodes().stream()
            .filter(node -> !node.dashed())
            .map(Drawing.Node::label)
            .noneMatch(
                name ->
                    halfQuery.exposures().contains(name) || halfQuery.outcomes().contains(name))) {
      halfQuery = Marks.NONE;
    }
  }
}
