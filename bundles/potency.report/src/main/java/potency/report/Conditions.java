package potency.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Design;
import potency.study.Candidate;
import potency.study.Confidence;
import potency.study.Message;
import potency.study.Study;
import potency.study.Table;

/** What an answer rests on, in the sentences that stand in its headline. */
public final class Conditions {
  private static final int MOST_TABLES = 4;

  private final Study study;
  private final Answer answer;

  /** The conditions of the answer that a study got. */
  public Conditions(Study study, Answer answer) {
    this.study = study;
    this.answer = answer;
  }

  /** All the sentences: the data, the candidates, and the engine's caveats. */
  public List<String> all() {
    return Stream.of(data(), candidates(), caveats()).flatMap(List::stream).toList();
  }

  /** The kind and size of each table, and whether its sampling error is included. */
  public List<String> data() {
    if (study.tables().isEmpty()) {
      return List.of(
          study.known().isEmpty()
              ? "There are no data, so this rests on the graph alone."
              : "There is no table, so this rests on the graph and the 'known' lines, taken as exact.");
    }
    String rests = "This rests on " + samples();
    if (!isSampled()) {
      return List.of(rests + ".");
    }
    return List.of(
        rests
            + answer
                .basis()
                .confidence()
                .map(
                    confidence -> ", with sampling error included by " + interval(confidence) + ".")
                .orElse(", with sampling error left out."));
  }

  /** The tables in words: {@code a sample of 5,833 units}. */
  public String samples() {
    Map<String, Long> alike =
        study.tables().stream()
            .collect(
                Collectors.groupingBy(
                    Conditions::sample, LinkedHashMap::new, Collectors.counting()));
    return Prose.list(
        alike.entrySet().stream()
            .map(
                each ->
                    each.getValue() == 1
                        ? each.getKey()
                        : Prose.count(each.getValue(), "table") + ", each " + each.getKey())
            .toList(),
        MOST_TABLES);
  }

  /** Whether any table is a sample. */
  public boolean isSampled() {
    return study.tables().stream().anyMatch(table -> table.kind() != Table.Kind.SHARES);
  }

  /** Which members of the sets in the answer are no trials of a real size. */
  public List<String> candidates() {
    List<Candidate> members =
        Stream.concat(answer.design().map(Design::chosen).stream(), answer.sets().stream())
            .flatMap(set -> set.candidates().stream())
            .distinct()
            .toList();
    List<Candidate> assumed =
        members.stream().filter(member -> member.kind() == Candidate.Kind.ASSUMPTION).toList();
    List<Candidate> unsized =
        members.stream()
            .filter(member -> member.kind() != Candidate.Kind.ASSUMPTION && member.size().isEmpty())
            .toList();
    List<String> sentences = new ArrayList<>();
    if (!unsized.isEmpty()) {
      sentences.add(
          Prose.quoted(unsized)
              + (unsized.size() == 1 ? " has no size, so it is" : " have no size, so they are")
              + " taken as infinitely large; a real trial leaves a wider interval.");
    }
    if (!assumed.isEmpty()) {
      sentences.add(
          Prose.quoted(assumed)
              + (assumed.size() == 1
                  ? " is an assumption, not a trial: it"
                  : " are assumptions, not trials: they")
              + " must be argued for.");
    }
    return sentences;
  }

  /** The warnings that the engine puts in the headline. */
  public List<String> caveats() {
    return answer.basis().caveats().stream().map(Message::text).toList();
  }

  /** A kind of interval in words: {@code a 95% likelihood interval, which ...}. */
  public static String interval(Confidence confidence) {
    return "a "
        + Prose.percent(confidence.level())
        + switch (confidence.inference()) {
          case LIKELIHOOD -> " likelihood interval, which holds in large samples";
          case CONSERVATIVE -> " conservative interval, which holds at any sample size";
        };
  }

  /** What became of the rows of a table's file; empty if it has no file, or all were used. */
  public static Optional<String> rows(Table table) {
    Table.Account account = table.account();
    if (account.read() == account.used() && account.keptMissing() == 0) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    Prose.addCount(parts, account.leftOut(), "left out by 'where'");
    Prose.addCount(parts, account.unknown(), "left out since 'where' is unknown");
    Prose.addCount(parts, account.unmatched(), "unmatched");
    Prose.addCount(parts, account.missing(), "left out for missing cells");
    parts.add(
        Prose.number(account.used())
            + " used"
            + (account.keptMissing() == 0
                ? ""
                : " (" + Prose.number(account.keptMissing()) + " with missing cells)"));
    return Optional.of(
        "Rows for line "
            + table.line()
            + ": "
            + Prose.number(account.read())
            + " read, "
            + Prose.list(parts)
            + ".");
  }

  private static String sample(Table table) {
    String design = table.randomised().isEmpty() ? "sample" : "trial";
    return switch (table.kind()) {
      case COUNTS -> "a " + design + " of " + Prose.count(Math.round(table.units()), "unit");
      case WEIGHTS ->
          "a weighted "
              + design
              + " worth "
              + Prose.count(Math.round(table.effectiveSize()), "unit");
      case SHARES -> "a table of exact shares";
    };
  }
}
