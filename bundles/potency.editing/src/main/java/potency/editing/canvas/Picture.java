package potency.editing.canvas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import potency.drawing.Drawing;
import potency.drawing.Marks;
import potency.editing.Draft;
import potency.editing.Elements;
import potency.editing.Positions;
import potency.editing.QueryRoles;
import potency.editing.QuestionEdits;
import potency.editing.Refusal;
import potency.editing.Renaming;
import potency.editing.Titles;
import potency.editing.VariableEdits;
import potency.graph.Admg;
import potency.language.Range;
import potency.language.Reading;
import potency.language.ide.Edit;
import potency.model.Layout;
import potency.model.Query;
import potency.model.VariableDecl;
import potency.study.Presentation;
import potency.study.Presentation.Position;
import potency.study.Reach;

/**
 * The picture of one text, which need not be a complete study. It never changes, reads no data
 * file, and may be made on any thread.
 */
public final class Picture {
  /** The most variables and edges, together, that are drawn. */
  public static final int MOST_ELEMENTS = 3000;

  /**
   * A gesture that has been made.
   *
   * @param picture the picture after it
   * @param edits what changes the text, to be applied one after another
   * @param message what to tell the user
   */
  public record Step(Picture picture, List<Edit> edits, String message) {}

  private final Path file;
  private final Optional<Draft> read;
  private final List<String> meaning;
  private final List<Object> shape;
  private final Drawing drawing;
  private final Marks marks;
  private final List<Card> cards;
  private final Optional<String> fault;

  private Picture(Path file, Draft draft, Optional<Picture> before) {
    this.file = file;
    read = Optional.of(draft);
    meaning = meaningOf(draft.reading());
    Optional<Admg> graph = draft.reading().graph();
    if (graph.isEmpty()) {
      shape = before.map(old -> old.shape).orElse(List.of());
      drawing = before.map(Picture::drawing).orElse(Drawing.EMPTY);
      marks = before.map(Picture::marks).orElse(Marks.NONE);
      cards = before.map(Picture::cards).orElse(List.of());
      String kept = drawing.nodes().isEmpty() ? "" : " This is the last one without any.";
      fault = Optional.of("The graph has errors.%s %s".formatted(kept, firstError().orElse("")));
      return;
    }
    Presentation presentation = draft.reading().presentation();
    Admg drawn = presentation.drawn().orElse(graph.get());
    shape =
        List.of(
            graph.get().variables().size(),
            drawn.variables(),
            drawn.edges(),
            drawn.hiddenCauses(),
            presentation.positions());
    boolean tooLarge =
        drawn.variables().size() + drawn.edges().size() + drawn.hiddenCauses().size()
            > MOST_ELEMENTS;
    fault =
        Optional.of("A graph of more than 3,000 variables and edges is not drawn.")
            .filter(unused -> tooLarge);
    drawing =
        before
            .filter(old -> old.shape.equals(shape))
            .map(Picture::drawing)
            .orElseGet(() -> tooLarge ? Drawing.EMPTY : Drawing.of(graph.get(), presentation));
    marks = marksOf(draft);
    cards = Card.of(draft);
  }

  private Picture(Path file) {
    this.file = file;
    read = Optional.empty();
    meaning = List.of();
    shape = List.of();
    drawing = Drawing.EMPTY;
    marks = Marks.NONE;
    cards = List.of();
    fault = Optional.empty();
  }

  /** What stands in until a text has been read. It needs no parser, which is slow to start. */
  public static Picture blank(Path file) {
    return new Picture(file);
  }

  /** The picture of the text of a study file, which need not exist. */
  public static Picture of(String text, Path file) {
    return new Picture(file, Draft.withoutData(text, file), Optional.empty());
  }

  /** The picture of a later text. If its graph has errors, the drawing stays as it is. */
  public Picture reread(String text) {
    return isRead() && text.equals(text())
        ? this
        : new Picture(file, Draft.withoutData(text, file), Optional.of(this));
  }

  /**
   * Makes a gesture. One that could change an automatic layout first writes that layout into the
   * text, so that nothing else moves.
   *
   * @throws Refusal if it cannot be made
   */
  public Step apply(Gesture gesture) {
    checkEditable();
    Map<String, Position> unplaced = drawing.positions();
    unplaced.keySet().removeAll(draft().reading().presentation().positions().keySet());
    Draft pinned = gesture.reshapes() ? Positions.place(draft(), unplaced) : draft();
    Draft next = gesture.applyTo(pinned);
    if (next.text().equals(pinned.text())) {
      return new Step(this, List.of(), "Nothing has changed.");
    }
    List<String> said = new ArrayList<>(List.of(gesture.done()));
    said.addAll(next.remarksSince(draft()));
    return new Step(
        new Picture(file, next, Optional.of(this)),
        next.editsSince(draft()),
        String.join(" ", said).strip());
  }

  /** Refuses a picture that is not that of its text. */
  void checkEditable() {
    if (fault.isPresent()) {
      throw new Refusal(
          firstError()
              .filter(unused -> draft().reading().graph().isEmpty())
              .map(error -> "Mend the text first. " + error)
              .orElse(fault.get()));
    }
  }

  /** The study's file. */
  public Path file() {
    return file;
  }

  /** The text. */
  public String text() {
    return read.map(Draft::text).orElse("");
  }

  /** Whether it is the picture of a text, and not {@link #blank}. */
  public boolean isRead() {
    return read.isPresent();
  }

  /** The statements that can change an answer: two texts that agree in these have the same. */
  public List<String> meaning() {
    return meaning;
  }

  /** The {@link #meaning()} of a text that has been read. */
  public static List<String> meaningOf(Reading reading) {
    if (!reading.isParsed()) {
      return List.of(reading.text());
    }
    return reading.model().getStatements().stream()
        .filter(statement -> !(statement instanceof Layout))
        .map(reading::rangeOf)
        .map(range -> reading.text().substring(range.offset(), range.end()))
        .toList();
  }

  /** The drawing with some nodes elsewhere, for the time that they are dragged. */
  public Drawing drawingWith(Map<String, Position> moved) {
    if (fault.isPresent()) {
      return drawing;
    }
    Map<String, Position> positions = drawing.positions();
    positions.putAll(moved);
    Optional<Admg> drawn = draft().reading().presentation().drawn();
    return Drawing.of(
        draft().reading().graph().orElseThrow(),
        new Presentation(Optional.empty(), Map.of(), Map.of(), positions, drawn));
  }

  /** Everything that can be selected. */
  public Set<Part> parts() {
    Set<Part> parts = new LinkedHashSet<>();
    drawing.nodes().forEach(node -> parts.add(Part.node(node.label())));
    drawing.links().forEach(link -> parts.add(Part.of(link)));
    cards.forEach(card -> parts.add(Part.card(card.name())));
    return parts;
  }

  /** The candidate or pool of a name. */
  public Optional<Card> card(String name) {
    return cards.stream().filter(card -> card.name().equals(name)).findFirst();
  }

  /** Where everything stands. */
  public Drawing drawing() {
    return drawing;
  }

  /** What the query touches. */
  public Marks marks() {
    return marks;
  }

  /** The candidates and pools. */
  public List<Card> cards() {
    return cards;
  }

  /** Why the drawing is not that of this text, and so cannot be edited. */
  public Optional<String> fault() {
    return fault;
  }

  /** Whether the text gives no node a position. */
  public boolean isAutomatic() {
    return draft().reading().presentation().positions().isEmpty();
  }

  /** The query, as it is written. */
  public Optional<String> query() {
    return read.stream()
        .flatMap(draft -> Elements.statements(draft.model(), Query.class).stream())
        .findFirst()
        .map(QuestionEdits::content);
  }

  /** What a candidate touches, unless the study has an error. */
  public Optional<Reach> reach(String candidate) {
    return draft()
        .reading()
        .study()
        .flatMap(
            study ->
                study.candidates().stream()
                    .filter(each -> each.name().equals(candidate))
                    .findFirst()
                    .map(each -> Reach.of(study.graph(), each)));
  }

  /** Where a part stands in the text; empty if the study has no such part. */
  public Optional<Range> rangeOf(Part part) {
    return Parts.find(draft(), part).map(draft().reading()::rangeOf);
  }

  /** The title of a node or a card; empty if it has none. */
  public String titleOf(Part part) {
    return Parts.find(draft(), part).map(Titles::of).orElse("");
  }

  /** The values of a variable as they follow its name; empty if it states none. */
  public String valuesOf(String name) {
    return Parts.find(draft(), Part.node(name)).orElse(null) instanceof VariableDecl variable
        ? VariableEdits.domain(variable)
        : "";
  }

  /** A name for a new variable. */
  public String freeName() {
    return Renaming.freeName(draft(), "V");
  }

  private Draft draft() {
    return read.orElseGet(() -> Draft.withoutData("", file));
  }

  private Optional<String> firstError() {
    return draft().findings().firstError();
  }

  private static Marks marksOf(Draft draft) {
    QueryRoles roles = QueryRoles.of(draft.model());
    List<Integer> districts =
        draft
            .reading()
            .study()
            .map(study -> Reach.of(study.graph(), study.query()).districts())
            .orElse(List.of());
    return new Marks(
        names(roles.exposures()), names(roles.outcomes()), Set.copyOf(districts), Optional.empty());
  }

  private static Set<String> names(List<VariableDecl> variables) {
    return variables.stream().map(VariableDecl::getName).collect(Collectors.toSet());
  }
}
