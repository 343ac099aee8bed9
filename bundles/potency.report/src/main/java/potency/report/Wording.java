package potency.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Appraisal;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Criterion;
import potency.engine.Decision;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.engine.Sensitivity;
import potency.graph.Variable;
import potency.study.Candidate;
import potency.study.Message;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Reach;
import potency.study.Study;
import potency.study.Verdict;

/** An answer in plain words, the same on the terminal, in the report and in the IDE. */
public final class Wording {
  /** A plan within this share of the best is as good, since sizes are chosen no more finely. */
  public static final double NEARLY_BEST = 0.01;

  private final Study study;
  private final Options options;
  private final Answer answer;

  /** The words for the answer that a study got under these options. */
  public Wording(Study study, Options options, Answer answer) {
    this.study = study;
    this.options = options;
    this.answer = answer;
  }

  /** The members of a set for a table: {@code harm, rest@400}, or {@code nothing}. */
  public static String names(List<Candidate> set) {
    return set.isEmpty()
        ? "nothing"
        : set.stream().map(Wording::name).collect(Collectors.joining(", "));
  }

  /** A candidate as {@code --set} takes it, with its units in each arm if it has a size. */
  public static String name(Candidate member) {
    return member.name() + member.size().map(size -> "@" + size.most()).orElse("");
  }

  /** The units of a sized experiment: {@code 400 units in each of 2 arms}. */
  public static Optional<String> units(Candidate member) {
    return member
        .size()
        .map(
            size ->
                Prose.count(size.most(), "unit")
                    + (member.armCount() > 1
                        ? " in each of " + Prose.count(member.armCount(), "arm")
                        : ""));
  }

  /** Why a candidate was taken or left out, in a word or two. */
  public static String standing(Appraisal appraisal) {
    return switch (appraisal.standing()) {
      case CHOSEN -> "take";
      case USELESS -> "useless";
      case CONTRADICTED -> "contradicted";
      case UNAFFORDABLE -> "too costly";
      case DOMINATED -> "dominated";
      case EXCLUDED -> "excluded";
      case NEEDLESS -> "not needed";
      case OUTDONE -> "left out";
    };
  }

  /** What the graph says of a candidate, in a few words. */
  public static String verdict(Verdict verdict) {
    if (!verdict.useless()) {
      return verdict.onlyPrecision() ? "only adds precision" : "may help";
    }
    return verdict.inert() ? "useless in any set" : "useless alone";
  }

  /** All the sentences that apply, in reading order; for a failure, its errors. */
  public List<String> summary() {
    if (answer.bounds().isEmpty()) {
      return answer.messages().stream()
          .filter(message -> message.severity() == Message.Severity.ERROR)
          .map(Message::text)
          .toList();
    }
    return Stream.of(
            now(), recommendation(), proof(), conditions(), decision(), bootstrap(), sensitivity())
        .flatMap(List::stream)
        .toList();
  }

  /** What the answer rests on. */
  public List<String> conditions() {
    return new Conditions(study, answer).all();
  }

  /** What the query is called: "the effect" if it contrasts two worlds, else "the query". */
  public String subject() {
    return isEffect() ? "the effect" : "the query";
  }

  /** The subject in full: "the effect of X on Y". */
  public String topic() {
    if (!isEffect()) {
      return subject();
    }
    Reach reach = Reach.of(study.graph(), study.query());
    boolean plain = reach.set().size() == 1 && reach.measured().size() == 1;
    return plain
        ? "the effect of %s on %s"
            .formatted(title(reach.set().get(0)), title(reach.measured().get(0)))
        : subject();
  }

  private String title(Variable variable) {
    return study.presentation().variableTitles().getOrDefault(variable.name(), variable.name());
  }

  /** Whether the query is the difference of one figure between two worlds. */
  public boolean isEffect() {
    if (study.query() instanceof Quantity.Sum sum
        && sum.terms().size() == 2
        && sum.terms().get(1) instanceof Quantity.Product second
        && second.left().equals(new Quantity.Constant(-1))) {
      long worlds =
          Quantities.outcomes(study.query()).stream().map(Outcome::settings).distinct().count();
      return worlds == 2 && Quantities.terms(study.query()).size() == 2;
    }
    return false;
  }

  /** Where the query lies now and, if its bounds are open, how far they may be from sharp. */
  public List<String> now() {
    if (answer.bounds().isEmpty()) {
      return List.of();
    }
    Bounds bounds = answer.bounds().get();
    double width = bounds.width().max();
    String opening =
        answer
            .basis()
            .confidence()
            .filter(unused -> new Conditions(study, answer).isSampled())
            .map(
                confidence ->
                    "With %s confidence, %s"
                        .formatted(Prose.percent(confidence.level()), subject()))
            .orElse(Prose.capitalised(subject()));
    String extent = "an interval " + Figures.up(width) + " wide";
    if (Double.isInfinite(width)) {
      extent = "an unbounded interval";
    } else if (isFixed()) {
      extent = "so the evidence fixes it";
    }
    String lies = "%s now lies in %s, %s.".formatted(opening, Figures.interval(bounds), extent);
    if (bounds.isExact()) {
      return List.of(lies);
    }
    return List.of(
        lies,
        "That interval is safe but not proved sharp: the sharp lower bound is in %s, the sharp upper bound in %s."
            .formatted(Figures.interval(bounds.lower()), Figures.interval(bounds.upper())));
  }

  /** What to take and what that buys, in two sentences; none if the answer has no design. */
  public List<String> recommendation() {
    if (answer.design().isEmpty()) {
      return List.of();
    }
    Design design = answer.design().get();
    Evaluation chosen = design.chosen();
    if (chosen.candidates().isEmpty()) {
      String advice =
          design.proved() || design.target() == Design.Target.MET || isFixed()
              ? "take nothing."
              : "no set can be recommended.";
      return List.of(
          design.budget().isPresent() ? scope(design) + ", " + advice : Prose.capitalised(advice),
          whyNothing(design));
    }
    String take =
        "%s, take %s, at a cost of %s."
            .formatted(
                scope(design),
                plan(chosen.candidates()),
                Figures.cost(chosen.cost(), study.pricing()));
    return List.of(take, promise(chosen));
  }

  private static String plan(List<Candidate> set) {
    return Prose.list(
        set.stream()
            .map(
                member ->
                    "'" + member.name() + "'" + units(member).map(" with "::concat).orElse(""))
            .toList(),
        Prose.MOST_NAMES);
  }

  /** What a set would leave, under the criterion in force. */
  public String promise(Evaluation set) {
    return promise(set, Figures::up);
  }

  /** The same, with the width in other words, such as percentage points. */
  public String promise(Evaluation set, DoubleFunction<String> figure) {
    if (set.contradicted()) {
      return "The evidence contradicts what %s would assume."
          .formatted(Prose.quoted(set.candidates()));
    }
    List<Candidate> assumed =
        set.candidates().stream().filter(c -> !c.assumes().isEmpty()).toList();
    List<Candidate> shown = set.candidates().stream().filter(c -> !c.reveals().isEmpty()).toList();
    List<String> clauses = new ArrayList<>();
    if (!assumed.isEmpty()) {
      clauses.add("if " + Prose.quoted(assumed) + (assumed.size() == 1 ? " holds" : " hold"));
    }
    if (!shown.isEmpty()) {
      String pronoun = shown.size() == 1 ? "it" : "they";
      String who = assumed.isEmpty() ? pronoun : Prose.quoted(shown);
      clauses.add(
          switch (options.criterion()) {
            case WORST -> "whatever " + who + (shown.size() == 1 ? " shows" : " show");
            case EXPECTED -> "on average over the possible outcomes";
            case BEST -> "with the most favourable outcome";
          });
    }
    double width = set.width().max();
    clauses.add(
        Double.isInfinite(width)
            ? "the interval may stay unbounded"
            : "the interval will be at most " + figure.apply(width) + " wide");
    boolean guaranteed = shown.isEmpty() || options.criterion() == Criterion.WORST;
    return Prose.capitalised(String.join(", ", clauses))
        + (guaranteed ? "." : "; other outcomes may leave it wider.");
  }

  /** How far a design is proved, and what became of its target width. */
  public List<String> proof() {
    if (answer.design().isEmpty()) {
      return List.of();
    }
    Design design = answer.design().get();
    boolean empty = design.chosen().candidates().isEmpty();
    String target = Figures.amount(options.targetWidth().orElse(0));
    List<String> sentences = new ArrayList<>();
    if (design.target() == Design.Target.MET) {
      if (!empty) {
        sentences.add(
            design.proved()
                ? "It is proved that no cheaper set reaches the target width of " + target + "."
                : "That reaches the target width of " + target + ", but a cheaper set may too.");
      }
    } else if (design.target() == Design.Target.UNREACHABLE) {
      sentences.add("No affordable set reaches the target width of " + target + ".");
    } else if (design.target() == Design.Target.UNDECIDED) {
      sentences.add(
          "No set was found that reaches the target width of %s, but one may exist."
              .formatted(target));
    } else if (!design.proved() && empty && !isFixed()) {
      sentences.add(
          Double.isInfinite(design.ceiling())
              ? "One may still exist."
              : "One may still exist, with a potency of at most "
                  + Figures.up(design.ceiling())
                  + ".");
    } else if (!design.proved() && !empty && excess(design) <= NEARLY_BEST) {
      sentences.add(
          excess(design) == 0
              ? "No affordable set leaves a narrower interval, though a cheaper one may do as well."
              : "That is within 1%% of the best: no affordable plan guarantees less than %s."
                  .formatted(Figures.down(design.floor())));
    } else if (!design.proved() && !empty) {
      sentences.add(
          "This choice is not proved best: its potency is at least %s, and %s."
              .formatted(
                  Figures.down(design.chosen().potency().min()),
                  Double.isInfinite(design.ceiling())
                      ? "no limit is known to that of other sets"
                      : "no affordable set has more than " + Figures.up(design.ceiling())));
    } else if (!empty) {
      sentences.add("It is proved that no affordable set does better.");
    }
    if (!empty && !design.chosen().width().isExact()) {
      sentences.add(
          "The width that it leaves is not exact: it lies in %s."
              .formatted(Figures.interval(design.chosen().width())));
    }
    return sentences;
  }

  /** By what share the guaranteed width may exceed the least that the budget can buy. */
  private static double excess(Design design) {
    double gap = design.chosen().width().max() - design.floor();
    return gap <= Bracket.TOLERANCE ? 0 : gap / design.floor();
  }

  /** Whether the decision at the threshold is settled; none if there is no threshold. */
  public List<String> decision() {
    return answer.decision().stream().map(this::prospect).toList();
  }

  /** How often the choice stands when the samples are redrawn. */
  public List<String> bootstrap() {
    if (answer.design().isEmpty()) {
      return List.of();
    }
    // Where sizes are chosen, the replicates make no designs of their own.
    return answer.bootstrap().stream()
        .filter(spread -> !spread.wins().isEmpty())
        .map(
            spread ->
                "The same choice is best in %s of %s."
                    .formatted(
                        Prose.number(spread.sameChoice()),
                        Prose.count(spread.replicates(), "bootstrap replicate")))
        .toList();
  }

  /** How many further edges or hidden causes would change the answer. */
  public List<String> sensitivity() {
    if (answer.sensitivity().isEmpty()) {
      return List.of();
    }
    Sensitivity doubt = answer.sensitivity().get();
    int changed =
        (int)
            doubt.changes().stream()
                .filter(
                    change ->
                        change.onBounds() == Sensitivity.Effect.CHANGED
                            || change.onChoice() == Sensitivity.Effect.CHANGED)
                .count();
    int undecided = doubt.changes().size() - changed;
    int all = doubt.changes().size() + doubt.harmless() + doubt.skipped() + doubt.untried();
    if (all == 0) {
      return List.of("The graph has room for no further edge or hidden cause.");
    }
    List<String> parts = new ArrayList<>();
    parts.add(
        (changed == 0 ? "none was found to" : Prose.number(changed) + " would")
            + " change the bounds or the choice");
    Prose.addCount(parts, doubt.harmless(), "would not");
    Prose.addCount(parts, doubt.skipped(), "provably cannot matter");
    Prose.addCount(parts, undecided, "could not be decided");
    Prose.addCount(parts, doubt.untried(), "had to be left untried");
    return List.of(
        "Of %s of one edge or hidden cause, %s."
            .formatted(Prose.count(all, "possible addition"), Prose.list(parts)));
  }

  /** What the word "potency" means under the criterion in force. */
  public String potencyMeaning() {
    return "Potency is how much narrower the interval gets, "
        + switch (options.criterion()) {
          case WORST -> "even with the least favourable outcome.";
          case EXPECTED -> "on average over the possible outcomes.";
          case BEST -> "with the most favourable outcome.";
        };
  }

  private boolean isFixed() {
    return answer.bounds().filter(bounds -> bounds.safe().isExact()).isPresent();
  }

  private String scope(Design design) {
    return design
        .budget()
        .filter(budget -> !budget.amounts().isEmpty())
        .map(budget -> "Within a budget of " + Figures.cost(budget, study.pricing()))
        .orElse(
            design.target() == Design.Target.MET
                ? "To reach the target"
                : "With no limit on the budget");
  }

  private String whyNothing(Design design) {
    if (isFixed()) {
      return "There is nothing left to narrow.";
    } else if (design.target() == Design.Target.MET) {
      return "The interval already meets the target width of %s."
          .formatted(Figures.amount(options.targetWidth().orElse(0)));
    } else if (study.candidates().isEmpty()) {
      return "The study names no experiment or assumption to choose from.";
    } else if (!design.proved()) {
      return "No affordable set was found that narrows the interval.";
    }
    return options.criterion() == Criterion.WORST
        ? "No affordable set is sure to narrow the interval."
        : "No affordable set narrows the interval.";
  }

  private String prospect(Decision decision) {
    String threshold = Figures.amount(decision.threshold());
    List<Candidate> set =
        answer
            .design()
            .map(design -> design.chosen().candidates())
            .orElse(answer.sets().size() == 1 ? answer.sets().get(0).candidates() : List.of());
    String who = set.isEmpty() ? "the evidence at hand" : "taking " + Prose.quoted(set);
    String side = "on which side of %s %s lies".formatted(threshold, subject());
    return switch (decision.prospect()) {
      case ALREADY_ABOVE ->
          "The evidence already puts %s at or above %s.".formatted(subject(), threshold);
      case ALREADY_BELOW ->
          "The evidence already puts %s at or below %s.".formatted(subject(), threshold);
      case SURE -> "%s is sure to settle %s.".formatted(Prose.capitalised(who), side);
      case NOT_SURE ->
          "%s %s settle %s."
              .formatted(
                  Prose.capitalised(who), set.isEmpty() ? "does not" : "is not sure to", side);
      case UNKNOWN -> "It could not be decided whether %s settles %s.".formatted(who, side);
    };
  }
}
