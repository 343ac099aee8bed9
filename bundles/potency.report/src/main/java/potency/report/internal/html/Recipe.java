package potency.report.internal.html;

import static potency.report.Grid.Column.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import potency.engine.Answer;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.report.Figures;
import potency.report.Grid;
import potency.report.Prose;
import potency.report.Run;
import potency.report.Version;
import potency.study.Candidate;
import potency.study.Pricing;

/** The section that lets a reader repeat a run: the command, the checksums and the study. */
final class Recipe {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\d_.,/=+-]+");
  private static final int MOST_LINES = 2000;

  private Recipe() {}

  static Tag of(Run run) {
    List<Grid.Row> files = new ArrayList<>();
    run.inputs().stream()
        .distinct()
        .forEach(
            file ->
                files.add(Grid.Row.of(false, String.valueOf(file.getFileName()), checksum(file))));
    long lines = run.text().lines().count();
    String text = run.text().lines().limit(MOST_LINES).collect(Collectors.joining("\n"));
    return Html.section("repeat", "To repeat this run")
        .add(
            Html.paragraph(
                "Potency %s answered with the %s solver on Java %s, using the seed %s. In the study's folder, run:"
                    .formatted(
                        Version.number(),
                        run.solver(),
                        Runtime.version().feature(),
                        run.options().seed())),
            new Tag("pre").add(Html.code(command(run))),
            Html.table(
                new Grid(
                    List.of(text("File"), text("SHA-256 when this page was written")), files, "")),
            Html.paragraph(
                lines > MOST_LINES
                    ? "The first %s of the study's %s:"
                        .formatted(Prose.number(MOST_LINES), Prose.count(lines, "line"))
                    : "The study, as it was solved:"),
            new Tag("pre", "study").add(Html.code(text)));
  }

  private static String command(Run run) {
    Answer answer = run.answer();
    List<String> words =
        new ArrayList<>(List.of("potency", verb(run), String.valueOf(run.file().getFileName())));
    List<List<Candidate>> sets = answer.sets().stream().map(Evaluation::candidates).toList();
    boolean eachAlone =
        answer.whatIf().isEmpty()
            && sets.equals(run.study().candidates().stream().map(List::of).toList());
    if (answer.design().isEmpty() && !eachAlone) {
      for (Evaluation set : answer.sets()) {
        Collections.addAll(words, "--set", String.join(",", set.names()));
      }
    }
    addChanged(words, run);
    Collections.addAll(words, "--report", "report.html");
    return words.stream().map(Recipe::quoted).collect(Collectors.joining(" "));
  }

  private static String verb(Run run) {
    Answer answer = run.answer();
    if (answer.sensitivity().isPresent()) {
      return "sensitivity";
    } else if (answer.design().isPresent()) {
      return "design";
    } else if (answer.whatIf().isPresent()) {
      return "what-if";
    }
    return answer.sets().isEmpty() ? "bounds" : "evaluate";
  }

  /** Adds each option that differs from its default. */
  private static void addChanged(List<String> words, Run run) {
    Map<String, String> usual = values(Options.defaults(), run.study().pricing(), "embedded");
    values(run.options(), run.study().pricing(), run.solver())
        .forEach(
            (option, value) -> {
              if (!value.equals(usual.get(option))) {
                words.addAll(value.isEmpty() ? List.of(option) : List.of(option, value));
              }
            });
  }

  private static Map<String, String> values(Options options, Pricing pricing, String solver) {
    Map<String, String> values = new LinkedHashMap<>();
    options.budget().ifPresent(budget -> values.put("--budget", Figures.budget(budget, pricing)));
    options.targetWidth().ifPresent(width -> values.put("--target-width", typed(width)));
    options.threshold().ifPresent(threshold -> values.put("--threshold", typed(threshold)));
    options.confidence().ifPresent(level -> values.put("--confidence", typed(level)));
    values.put("--criterion", Prose.word(options.criterion()));
    values.put("--strategy", Prose.word(options.strategy()));
    values.put("--bootstrap", Integer.toString(options.bootstrap()));
    values.put("--seed", Long.toString(options.seed()));
    values.put("--time-limit", typed(options.timeLimit()));
    values.put("--solver", solver);
    values.put("--formulation", Prose.word(options.formulation()));
    if (!options.pruning()) {
      values.put("--no-pruning", "");
    }
    return values;
  }

  private static String typed(double value) {
    return Figures.amount(value).replace('−', '-');
  }

  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String checksum(Path file) {
    if (!Files.isRegularFile(file)) {
      return "not a saved file";
    }
    try (DigestInputStream bytes =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      bytes.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(bytes.getMessageDigest().digest());
    } catch (IOException | NoSuchAlgorithmException fault) {
      return "could not be read";
    }
  }
}
