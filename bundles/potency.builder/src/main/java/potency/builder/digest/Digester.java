package potency.builder.digest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import potency.builder.Choice;
import potency.builder.Question;
import potency.builder.Request;
import potency.builder.Snapshot;
import potency.builder.digest.Digest.Rows;
import potency.builder.digest.Digest.Tab;
import potency.engine.Answer;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.WhatIf;
import potency.graph.HiddenCause;
import potency.language.Names;
import potency.report.Grid;
import potency.report.Grids;
import potency.report.OutcomeWording;
import potency.report.Wording;
import potency.study.Message;
import potency.study.Pricing;
import potency.study.Quantities;
import potency.study.Study;

/** Words an answer as the command line does, and takes out the figures of its charts. */
final class Digester {
  private final Request request;
  private final Snapshot snapshot;
  private final Answer answer;

  Digester(Request request, Snapshot snapshot, Answer answer) {
    this.request = request;
    this.snapshot = snapshot;
    this.answer = answer;
  }

  Digest digest() {
    if (answer.bounds().isEmpty()) {
      return new Digest(
          answer.status(),
          failure(),
          Optional.empty(),
          Optional.empty(),
          messages().stream().toList(),
          Optional.empty(),
          List.of(),
          loosening());
    }
    Study study = snapshot.study().orElseThrow();
    Grids grids = new Grids(study, request.options(), answer);
    return new Digest(
        answer.status(),
        sentences(new Wording(study, request.options(), answer)),
        answer.bounds(),
        subject().filter(set -> !set.contradicted()).map(set -> plan(set, study)),
        tables(study, grids),
        answer
            .design()
            .filter(it -> !it.frontier().isEmpty())
            .map(it -> frontier(it, study, grids)),
        answer.whatIf().stream().flatMap(it -> it.curves().stream()).map(Digester::curve).toList(),
        loosening());
  }

  private Optional<Evaluation> subject() {
    return answer
        .design()
        .map(Design::chosen)
        .or(() -> answer.sets().stream().findFirst().filter(set -> answer.sets().size() == 1))
        .filter(set -> !set.candidates().isEmpty());
  }

  private List<Digest.Sentence> sentences(Wording wording) {
    List<String> sentences = new ArrayList<>(wording.summary());
    List<String> advice = new ArrayList<>(wording.recommendation());
    if (answer.design().isEmpty() && subject().isPresent()) {
      Evaluation set = subject().get();
      advice.add("Suppose you take " + Wording.names(set.candidates()) + ".");
      advice.add(wording.promise(set));
      sentences.addAll(wording.now().size(), advice);
    }
    if (request.question() == Question.SENSITIVITY) {
      sentences.removeAll(wording.sensitivity());
      sentences.addAll(0, wording.sensitivity());
    }
    answer.whatIf().map(OutcomeWording::notes).ifPresent(sentences::addAll);
    return sentences.stream().map(it -> new Digest.Sentence(it, advice.contains(it))).toList();
  }

  private List<Digest.Sentence> failure() {
    return Stream.concat(
            Stream.of(new Digest.Sentence("There is no answer.", true)),
            answer.messages().stream()
                .filter(message -> message.severity() == Message.Severity.ERROR)
                .limit(1)
                .map(error -> new Digest.Sentence(error.text(), false)))
        .toList();
  }

  private List<Tab> tables(Study study, Grids grids) {
    List<Tab> tabs = new ArrayList<>();
    if (!study.candidates().isEmpty()) {
      tabs.add(new Tab("Candidates", Rows.CANDIDATES, CandidateGrid.of(request, snapshot, answer)));
    }
    if (answer.sets().stream().anyMatch(set -> set.candidates().size() > 1)) {
      tabs.add(new Tab("Set", Rows.SETS, grids.sets(answer.sets())));
    }
    answer
        .decision()
        .filter(decision -> !decision.settling().isEmpty())
        .ifPresent(it -> tabs.add(new Tab("Decision", Rows.DECISIONS, grids.settling(it))));
    answer
        .bootstrap()
        .ifPresent(it -> tabs.add(new Tab("Bootstrap", Rows.SPREADS, Grids.spreads(it))));
    answer
        .bootstrap()
        .filter(it -> !it.wins().isEmpty())
        .ifPresent(it -> tabs.add(new Tab("Wins", Rows.WINS, Grids.wins(it))));
    answer
        .sensitivity()
        .ifPresent(it -> tabs.add(new Tab("Sensitivity", Rows.ADDITIONS, grids.additions(it))));
    messages().ifPresent(tabs::add);
    return tabs;
  }

  private Optional<Tab> messages() {
    List<Grid.Row> rows =
        Stream.concat(answer.messages().stream(), snapshot.document().reading().messages().stream())
            .map(Digester::row)
            .distinct()
            .toList();
    List<Grid.Column> columns =
        List.of(Grid.Column.figures("Line"), Grid.Column.text("Kind"), Grid.Column.text("Message"));
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Tab("Messages (" + rows.size() + ")", Rows.MESSAGES, new Grid(columns, rows, "")));
  }

  private static Grid.Row row(Message message) {
    String kind =
        switch (message.severity()) {
          case ERROR -> "error";
          case WARNING -> "warning";
          case INFO -> "note";
        };
    return Grid.Row.of(false, message.line() > 0 ? "" + message.line() : "", kind, message.text());
  }

  private static Digest.Plan plan(Evaluation set, Study study) {
    return new Digest.Plan(
        set.candidates().stream().map(Choice::of).toList(),
        Wording.names(set.candidates()),
        set.cost().of(study.pricing().resources().get(0).name()),
        set.width());
  }

  private static Digest.Frontier frontier(Design design, Study study, Grids grids) {
    Pricing.Resource resource = study.pricing().resources().get(0);
    return new Digest.Frontier(
        design.frontier().stream().map(step -> plan(step, study)).toList(),
        resource.equals(Pricing.Resource.UNNAMED) ? "cost" : "cost in " + resource.name(),
        grids.widthTitle(),
        grids.frontier(design, design.chosen().candidates()));
  }

  private static Digest.Curve curve(WhatIf.Curve found) {
    return new Digest.Curve(
        found.candidate().name() + ": " + Quantities.text(found.quantity()),
        OutcomeWording.range(found) + " " + OutcomeWording.worst(found),
        OutcomeWording.points(found),
        Grids.outcomes(found));
  }

  private List<String> loosening() {
    List<String> statements = new ArrayList<>();
    int number = 0;
    for (HiddenCause cause : answer.basis().loosening()) {
      List<String> children = cause.children().stream().map(it -> Names.quote(it.name())).toList();
      if (children.size() == 2) {
        statements.add(String.join(" <-> ", children));
      } else {
        do {
          number++;
        } while (snapshot.text().contains("U" + number));
        statements.add("latent U" + number + " -> " + String.join(", ", children));
      }
    }
    return statements;
  }
}
