package potency.report.internal.html;

import static potency.report.Grid.Column.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.report.Figures;
import potency.report.Grid;
import potency.report.Prose;
import potency.report.Run;
import potency.report.Version;
import potency.report.Wording;
import potency.study.Candidate;
import potency.study.Pricing;

/** The section that lets a reader repeat a run: the command, the checksums and the study. */
final class Recipe {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\d_.,/=+-]+");
  private static final int MOST_LINES = 2000;
  private static final int PRINTED_LINES = 50;
  private static final int PRINTED_LETTERS = 4000;

  private Recipe() {}

  static Tag of(Run run) {
    List<Grid.Row> files = new ArrayList<>();
    run.inputs().stream()
        .distinct()
        .forEach(
            file ->
                files.add(
                    Grid.Row.of(
                        false, String.valueOf(file.getFileName()), fingerprint(run, file))));
    long lines = run.text().lines().count();
    String text = run.text().lines().limit(MOST_LINES).collect(Collectors.joining("\n"));
    String heading =
        lines > MOST_LINES
            ? "The first %s of the study's %s"
                .formatted(Prose.number(MOST_LINES), Prose.count(lines, "line"))
            : "The study, as it was solved";
    Tag listing = new Tag("pre", "study").add(Html.code(text));
    return Html.section("repeat", "To repeat this run")
        .add(
            Html.paragraph(
                "Potency %s answered with the %s solver on Java %s, using the seed %s. %s"
                    .formatted(
                        Version.number(),
                        run.solver(),
                        Runtime.version().feature(),
                        run.options().seed(),
                        isSaved(run)
                            ? "In the study's folder, run:"
                            : "The file does not hold the text that was solved. Save the text below in its place, and then run:")),
            new Tag("pre").add(Html.code(command(run))),
            Html.table(
                new Grid(List.of(text("File"), text("SHA-256 of what was solved")), files, "")),
            run.text().length() > PRINTED_LETTERS || lines > PRINTED_LINES
                ? Html.folded(heading, listing)
                : new Tag("div").add(Html.paragraph(heading + ":"), listing));
  }

  /** A checksum must never vouch for a file that would give another answer. */
  private static String fingerprint(Run run, Path file) {
    if (!Files.isRegularFile(file)) {
      return "not a saved file";
    }
    if (file.equals(run.file())) {
      return isSaved(run) ? checksum(file) : "none: the file differs from the text that was solved";
    }
    // A date in the future is a wrong clock, not a change.
    long changed = file.toFile().lastModified();
    return changed > run.read().toEpochMilli() && changed <= Instant.now().toEpochMilli()
        ? "none: the file has changed since it was read"
        : checksum(file);
  }

  private static boolean isSaved(Run run) {
    try {
      byte[] bytes = Files.isRegularFile(run.file()) ? Files.readAllBytes(run.file()) : new byte[0];
      return Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")
          .map(name -> new String(bytes, Charset.forName(name)))
          .anyMatch(saved -> lines(saved).equals(lines(run.text())));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static List<String> lines(String text) {
    return text.replace("\uFEFF", "").lines().toList();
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
        Collections.addAll(
            words,
            "--set",
            set.candidates().stream().map(Wording::name).collect(Collectors.joining(",")));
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
    options.inference().ifPresent(kind -> values.put("--inference", Prose.word(kind)));
    if (options.loosens()) {
      values.put("--loosen", "");
    }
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
    try (DigestInputStream bytes =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      bytes.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(bytes.getMessageDigest().digest());
    } catch (IOException | NoSuchAlgorithmException fault) {
      return "could not be read";
    }
  }
}
