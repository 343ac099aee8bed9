package potency.engine.internal.reduced;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Expander;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Links;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.branching.Maximisation;
import potency.engine.internal.reduced.branching.Problem;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Message;
import potency.study.Quantity;
import potency.study.Study;

/** Answers the questions about one study from its independent parts. */
final class StudyAnalysis implements Analysis {
  private static final int MOST_COUPLINGS = 48;

  /** More than any witness may pass its limit on the deviance. */
  private static final double SLACK_ERROR = 1e-3;

  private final AnalysisContext context;
  private final Query query;

  /** Under a confidence region, the same study with its samples taken as exact. */
  private final Optional<StudyAnalysis> plain;

  private final Map<Candidate, CouplingConstraints> constraints = new ConcurrentHashMap<>();
  private final Map<Set<Candidate>, Coupling> couplings = new LinkedHashMap<>(16, 0.75f, true);

  StudyAnalysis(Study study, AnalysisContext context, Optional<StudyAnalysis> plain) {
    this.context = context;
    this.plain = plain;
    query = new Query(study, context, context.deadline);
    context.noteTies(study.queryLine());
  }

  /** Whether it is proved that no model of the samples, taken as exact, keeps some constraints. */
  boolean misses(List<Constraint> assumed, Deadline deadline) {
    AnalysisContext exact = context.plain.orElse(context);
    try {
      return exact.provesImpossible(
          assumed.stream()
              .map(constraint -> exact.evidence.expander().rule(constraint, deadline))
              .toList(),
          deadline);
    } catch (TooLarge e) {
      return false;
    }
  }

  @Override
  public List<Message> messages() {
    return context.messages();
  }

  @Override
  public Range bounds(Deadline deadline) {
    return query.bounds(deadline);
  }

  @Override
  public Bracket boundsAtMost(Deadline deadline) {
    return query.relaxed(deadline);
  }

  @Override
  public void limit(Bracket outer) {
    query.limit(outer);
  }

  @Override
  public void limitWidth(List<Candidate> set, double most) {
    coupling(set).limit(most);
  }

  @Override
  public OptionalDouble fixed(Quantity quantity, Deadline deadline) {
    return query.fixed(quantity, deadline);
  }

  @Override
  public Optional<Range> range(Quantity quantity, List<Constraint> given, Deadline deadline) {
    Expander expander = context.evidence.expander();
    try {
      Formula formula = expander.formula(quantity, deadline);
      List<Part> parts =
          Part.split(
              formula,
              given.stream().map(constraint -> expander.rule(constraint, deadline)).toList(),
              context);
      context.advance(Part.ends(parts), deadline, () -> false);
      return Part.ends(parts).stream().anyMatch(Maximisation::isInfeasible)
          ? Optional.empty()
          : Optional.of(Query.range(quantity, formula, parts, context));
    } catch (TooLarge e) {
      return Optional.of(Query.unknown(quantity));
    }
  }

  private CouplingConstraints constraints(Candidate candidate) {
    CouplingConstraints known = constraints.get(candidate);
    if (known == null) {
      known = CouplingConstraints.of(candidate, context, context.deadline);
      constraints.put(candidate, known);
    }
    return known;
  }

  private CouplingConstraints constraints(Collection<Candidate> set) {
    return CouplingConstraints.sum(set.stream().map(this::constraints).toList());
  }

  /** Under a confidence region, leaves out what could only narrow the sampling error. */
  private List<Candidate> informative(List<Candidate> set) {
    return plain
        .filter(exact -> set.stream().anyMatch(member -> member.size().isEmpty()))
        .map(
            exact -> {
              BitSet touched = exact.coupling(set).constraints().districts();
              return set.stream()
                  .filter(
                      candidate ->
                          candidate.size().isPresent()
                              || !candidate.assumes().isEmpty()
                              || !exact.constraints(candidate).whole()
                              || exact.constraints(candidate).districts().intersects(touched))
                  .toList();
            })
        .orElse(set);
  }

  private Coupling coupling(List<Candidate> set) {
    Set<Candidate> key = new TreeSet<>(Comparator.comparing(Candidate::name));
    key.addAll(informative(set));
    Set<Candidate> plainKey = Set.copyOf(key);
    synchronized (couplings) {
      if (couplings.containsKey(plainKey)) {
        return couplings.get(plainKey);
      }
    }
    Coupling coupling = new Coupling(query.parts, constraints(key), context);
    synchronized (couplings) {
      if (couplings.size() >= MOST_COUPLINGS) {
        couplings.remove(couplings.keySet().iterator().next());
      }
      return couplings.computeIfAbsent(plainKey, absent -> coupling);
    }
  }

  private Optional<Bracket> solve(
      List<Candidate> set,
      boolean everywhere,
      Function<Coupling, Bracket> answer,
      Deadline deadline) {
    Coupling coupling = coupling(set);
    coupling.advance(everywhere, deadline, () -> false);
    if (!query.isUsable(deadline)) {
      return Optional.of(
          set.stream().allMatch(this::pins) && !everywhere ? Bracket.of(0) : query.anyWidth());
    }
    if (coupling.isContradictory(deadline)) {
      return Optional.empty();
    }
    if (coupling.isInfeasible()) {
      set.stream()
          .filter(member -> !member.assumes().isEmpty())
          .findFirst()
          .ifPresent(member -> context.note(undefinedUnder(member)));
    }
    return Optional.of(answer.apply(coupling));
  }

  static Message undefinedUnder(Candidate member) {
    return Message.warning(
        "A set with '"
            + member.name()
            + "' may leave the query undefined, as its condition or denominator is then zero. Such a set is promised no gain.",
        member.line());
  }

  @Override
  public Optional<Bracket> width(List<Candidate> set, Deadline deadline) {
    return solve(set, true, Coupling::width, deadline);
  }

  @Override
  public Optional<Bracket> potency(List<Candidate> set, Deadline deadline) {
    return solve(set, false, Coupling::potency, deadline);
  }

  @Override
  public double widthAtMost(List<Candidate> set, Deadline deadline) {
    Coupling coupling = coupling(set);
    coupling.relax(deadline);
    return query.isUsable(deadline) ? coupling.width().max() : Double.POSITIVE_INFINITY;
  }

  @Override
  public Optional<Witness> widest(List<Candidate> set, Deadline deadline) {
    Coupling coupling = coupling(set);
    coupling.advance(true, deadline, () -> false);
    return coupling.widest().map(models -> new JointModel(models, 0, context));
  }

  @Override
  public Optional<Pair> pair(
      List<Candidate> set, double apart, List<Candidate> others, Deadline deadline) {
    if (query.formula.isEmpty() || !constraints(set).whole()) {
      return Optional.empty();
    }
    return LinearPair.find(
            query.parts,
            constraints(informative(set)),
            others.stream().filter(other -> !pins(other)).map(this::constraints).toList(),
            apart,
            context,
            deadline)
        .or(
            () -> {
              Coupling coupling = coupling(set);
              coupling.advance(
                  true,
                  deadline,
                  () ->
                      coupling.width().min() >= apart - Tolerances.SAME_VALUE
                          || coupling.width().max() < apart - Tolerances.SAME_VALUE);
              return coupling.widest();
            })
        .flatMap(
            models -> {
              JointModel first = new JointModel(models, 0, context, () -> deadline);
              JointModel second = new JointModel(models, 1, context, () -> deadline);
              double found =
                  query.formula.get().value(first::probability)
                      - query.formula.get().value(second::probability);
              return found >= apart - Tolerances.FEASIBILITY
                  ? Optional.of(
                      new Pair(
                          found,
                          others.stream()
                              .filter(
                                  other ->
                                      !pins(other) && constraints(other).separates(first, second))
                              .toList(),
                          models(first, second)))
                  : Optional.empty();
            });
  }

  /** Empty too if a model lies only within a cut-off that ties have raised. */
  private Optional<Models> models(JointModel high, JointModel low) {
    return context
        .evidence
        .likelihood()
        .map(likelihood -> new Models(high, low, high.slack(likelihood), low.slack(likelihood)))
        .filter(both -> Math.min(both.highSlack(), both.lowSlack()) > -SLACK_ERROR)
        .map(
            both ->
                new Models(high, low, Math.max(0, both.highSlack()), Math.max(0, both.lowSlack())));
  }

  @Override
  public Optional<Boolean> straddles(
      List<Candidate> set, double below, double above, Deadline deadline) {
    Coupling coupling = coupling(set);
    if (set.stream().anyMatch(member -> !member.assumes().isEmpty())) {
      coupling.relax(deadline);
    }
    if (query.formula.isEmpty() || coupling.isInfeasible()) {
      return Optional.empty();
    }
    CouplingConstraints all = coupling.constraints();
    Maximisation highest = highest(all, below, above, deadline);
    if (highest.isInfeasible() && !all.without(guard -> true).equals(all)) {
      // The models on the low side may only leave a revealed ratio undefined.
      return Optional.of(false)
          .filter(
              no -> highest(all.without(guard -> true), below, above, deadline).outer() < above);
    }
    return highest.outer() < above
        ? Optional.of(false)
        : Optional.of(true)
            .filter(yes -> constraints(informative(set)).whole() && highest.inner() >= above);
  }

  /** The greatest query in the first model, where the second has at most {@code below}. */
  private Maximisation highest(
      CouplingConstraints demands, double below, double above, Deadline deadline) {
    Formula formula = query.formula.orElseThrow();
    Rule low = new Rule(formula.inCopy(1), Double.NEGATIVE_INFINITY, below);
    Maximisation highest =
        context.maximise(context.coupled(formula, demands, List.of(low), new BitSet()));
    context.advance(
        List.of(highest), deadline, () -> highest.inner() >= above || highest.outer() < above);
    return highest;
  }

  @Override
  public boolean pins(Candidate candidate) {
    if (plain.isPresent() && candidate.size().isEmpty()) {
      return plain.get().pins(candidate);
    }
    return candidate.assumes().isEmpty()
        && constraints(candidate).whole()
        && !constraints(candidate).couples();
  }

  @Override
  public boolean isLinear(List<Candidate> set) {
    CouplingConstraints all = constraints(set);
    return all.whole()
        && (plain.isEmpty() || set.stream().allMatch(member -> member.size().isEmpty()))
        && query.formula.filter(Formula::isLinear).isPresent()
        && all.agreements().stream().allMatch(rule -> rule.formula().isLinear())
        && Problem.of(context.evidence, query.formula.get(), all.coupled())
            .isConvex(context.blocks, context.deadline);
  }

  @Override
  public List<List<Candidate>> independentGroups(List<Candidate> candidates) {
    List<Candidate> open = candidates.stream().filter(candidate -> !pins(candidate)).toList();
    if (query.formula.isEmpty()
        || (plain.isPresent() && open.stream().anyMatch(candidate -> candidate.size().isPresent()))
        || !open.stream().allMatch(candidate -> constraints(candidate).whole())) {
      return open.isEmpty() ? List.of() : List.of(open);
    }
    Links links = context.evidence.links();
    query.parts.forEach(part -> links.tie(part.districts));
    open.forEach(candidate -> links.tie(constraints(candidate).districts()));
    return List.copyOf(links.sort(open, candidate -> constraints(candidate).districts()).values());
  }
}
