package potency.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import potency.editing.canvas.Gesture;
import potency.editing.canvas.GraphEditor;
import potency.editing.canvas.Part;
import potency.editing.canvas.Picture;
import potency.language.ide.Edit;
import potency.study.Presentation;

/** Random gestures on the picture of a study, and their undoing. */
class GestureTest {
  private static final String START =
      """
      // A study with comments\r
      variable Z, X "The exposure"  // stays\r
      variable Y { no, yes }\r
      Z -> X   X -> Y /* the effect */\r
      X <-> Y\r
      data (Z, X, Y) { 0, 0, no: 3   1, 1, yes: 4 }\r
      query ATE(X, Y)\r
      experiment trial: P(Y | do(X)) cost 2  // dear\r
      """;

  /** A text that keeps the inverse of each change, as an editor does. */
  private static final class History implements GraphEditor.Text {
    private final Deque<List<Edit>> inverses = new ArrayDeque<>();
    private String text = START;

    @Override
    public String get() {
      return text;
    }

    @Override
    public void change(List<Edit> edits) {
      List<Edit> inverse = new ArrayList<>();
      for (Edit edit : edits) {
        inverse.add(
            0,
            new Edit(
                edit.offset(),
                edit.text().length(),
                text.substring(edit.offset(), edit.offset() + edit.length())));
        text = Edit.apply(text, List.of(edit));
      }
      inverses.push(inverse);
    }

    void undo() {
      inverses.pop().forEach(edit -> text = Edit.apply(text, List.of(edit)));
    }
  }

  @Property(tries = 12, seed = "15", shrinking = ShrinkingMode.OFF)
  void pictureAndTextAgreeAndUndoingRestoresEveryByte(@ForAll long seed) {
    Random random = new Random(seed);
    Path file = Path.of("study.causal");
    History history = new History();
    GraphEditor editor = new GraphEditor(Picture.of(START, file), history, () -> {});
    Deque<String> earlier = new ArrayDeque<>();
    for (int step = 0; step < 25; step++) {
      String before = history.text;
      boolean made = editor.perform(gesture(editor.picture(), random, step));
      assertTrue(made || (before.equals(history.text) && editor.note().orElseThrow().refusal()));
      if (history.inverses.size() > earlier.size()) {
        earlier.push(before);
      }
      assertEquals(earlier.size(), history.inverses.size());
      assertEquals(history.text, editor.picture().text());
      assertEquals(
          Picture.of(history.text, file).meaning(), editor.picture().meaning(), history.text);
      assertTrue(
          editor.picture().isRead() && history.text.contains("// A study with comments"),
          history.text);
    }
    assertTrue(earlier.size() >= 8, history.text);
    while (!earlier.isEmpty()) {
      history.undo();
      assertEquals(earlier.pop(), history.text);
    }
  }

  private static Gesture gesture(Picture picture, Random random, int step) {
    List<Part> parts =
        picture.parts().stream().sorted(Comparator.comparing(Part::toString)).toList();
    List<String> names =
        parts.stream().filter(part -> part.equals(Part.node(part.name()))).map(Part::name).toList();
    Presentation.Position place =
        new Presentation.Position(random.nextInt(600), random.nextInt(400));
    if (names.size() < 2) {
      return Gesture.addVariable("V" + step, place);
    }
    String one = names.get(random.nextInt(names.size()));
    String other = names.get(random.nextInt(names.size()));
    return switch (random.nextInt(11)) {
      case 0 -> Gesture.addVariable("new one " + step, place);
      case 1 -> Gesture.move(Map.of(one, place));
      case 2, 3 -> Gesture.connect(one, other, random.nextBoolean());
      case 4 -> Gesture.delete(List.of(parts.get(random.nextInt(parts.size()))));
      case 5 -> Gesture.rename(Part.node(one), random.nextBoolean() ? "N" + step : other);
      case 6 -> Gesture.setHidden(one, random.nextBoolean());
      case 7 -> Gesture.setQuery(one, other);
      case 8 -> Gesture.addExperiment(one);
      case 9 -> Gesture.paste("dag { P" + step + " -> Z }");
      default -> Gesture.layOut();
    };
  }
}
