package potency.benchmark.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import potency.benchmark.studies.Protocol;
import potency.benchmark.studies.StudyText;
import potency.editing.canvas.Gesture;
import potency.editing.canvas.Picture;
import potency.formats.TextFile;
import potency.graph.Edge;
import potency.language.ide.LanguageService;
import potency.study.Candidate;
import potency.study.Cost;
import potency.study.Pool;
import potency.study.Presentation;
import potency.study.Pruner;
import potency.study.Study;
import potency.study.StudyFault;
import potency.study.Verdict;
import potency.study.dominance.Substitutes;

/**
 * The time to the verdicts: of a large study, of its text after a keystroke, and of a full pool.
 */
final class PruningSpeed {
  private PruningSpeed() {}

  static void run(Inputs inputs) {
    Markdown.heading("Pruning and live verdicts");
    Markdown.header("Task", "Size", "Time");
    pool();
    boolean given = inputs.large != null;
    String text =
        given ? TextFile.read(inputs.large).text() : StudyText.of(Protocol.large(inputs.random()));
    Path file = given ? inputs.large : Inputs.example("large");
    LanguageService service = new LanguageService();
    Study study = Runs.study(service.open(text, file).reading(), file.toString());
    String size =
        "%d variables, %d candidates (%s)"
            .formatted(
                study.graph().variables().size(),
                study.candidates().size(),
                given ? file.getFileName() : "generated");
    double pruning = Machine.warmSeconds(inputs.count(200), () -> Pruner.verdicts(study));
    Markdown.row("Prune, warm", size, Markdown.time(pruning));
    StringBuilder typed = new StringBuilder(text);
    double keystroke =
        Machine.warmSeconds(
            inputs.count(20),
            () -> {
              if (service.open(typed.append(' ').toString(), file).diagnostics().isEmpty()) {
                throw new StudyFault("The large study has no verdict to show.", 0);
              }
            });
    Markdown.row("Changed text to markers, warm", size, Markdown.time(keystroke));
    Markdown.row(
        "A gesture to its text and picture, warm",
        size,
        Markdown.time(gesture(inputs, Picture.of(text, file), study)));
    Markdown.endTable();
  }

  /** The slowest of the usual gestures. */
  private static double gesture(Inputs inputs, Picture picture, Study study) {
    Edge edge = study.graph().edges().get(0);
    String from = edge.from().name();
    Presentation.Position place = new Presentation.Position(10, 10);
    Picture placed = picture.apply(Gesture.addVariable("New", place)).picture();
    return Stream.of(
            Gesture.addVariable("Newer", place),
            Gesture.move(Map.of(from, place)),
            Gesture.connect("New", from, false),
            Gesture.rename(potency.editing.canvas.Part.node(from), "Renamed"))
        .mapToDouble(gesture -> Machine.warmSeconds(inputs.count(20), () -> placed.apply(gesture)))
        .max()
        .orElseThrow();
  }

  /** Comes first, since a user prunes a pool once, in a cold JVM. */
  private static void pool() {
    Study seven = Runs.example("seven-variables");
    Cost price = new Cost(Map.of("cost", 1.0));
    List<Pool.Item> all =
        seven.graph().variables().stream().map(v -> new Pool.Item(v, price)).toList();
    long start = System.nanoTime();
    List<Candidate> pooled = new Pool("all", all, all, all.size(), 0).candidates();
    Study study =
        new Study(seven.graph(), List.of(), List.of(), seven.query(), 0, pooled, seven.pricing());
    List<Candidate> left =
        Pruner.verdicts(study).stream()
            .filter(v -> !v.droppable())
            .map(Verdict::candidate)
            .toList();
    long pruned = System.nanoTime();
    int merged = Substitutes.of(study, left, () -> false).size();
    long end = System.nanoTime();
    Markdown.row(
        "List and prune the full pool of seven variables, cold",
        "%,d candidates, %,d left".formatted(pooled.size(), left.size()),
        Markdown.time((pruned - start) / 1e9));
    Markdown.row(
        "Merge those that reveal no more, cold",
        "%,d left".formatted(left.size() - merged),
        Markdown.time((end - pruned) / 1e9));
  }
}
