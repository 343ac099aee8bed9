package potency.language.internal.meaning;

import static potency.model.CausalPackage.Literals.COMBINATION__MEMBERS;
import static potency.model.CausalPackage.Literals.POOL_DECL__MAX;
import static potency.model.CausalPackage.Literals.POOL_ENTRY__VARIABLE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import potency.graph.Variable;
import potency.language.Names;
import potency.language.Problem.Code;
import potency.language.Range;
import potency.language.internal.NearNames;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.language.internal.Statements;
import potency.model.Budget;
import potency.model.CandidateDecl;
import potency.model.Claim;
import potency.model.Combination;
import potency.model.Experiment;
import potency.model.Named;
import potency.model.Never;
import potency.model.PoolDecl;
import potency.model.PoolEntry;
import potency.model.Relation;
import potency.model.ResourceDecl;
import potency.model.StudyModel;
import potency.model.Together;
import potency.study.Arm;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Cost;
import potency.study.Pool;
import potency.study.Pricing;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Size;
import potency.study.Table;

/** Reads experiments, assumptions and pools, and what sets of them cost. */
final class CandidateReader {
  /** The most candidates that the pools of one study may make together. */
  private static final int MAX_POOLED = Pool.MAX_SIZE;

  private final StudyModel model;
  private final Scope scope;
  private final Problems problems;
  private final Source source;
  private final QuantityReader quantities;
  private final List<Pricing.Resource> resources = new ArrayList<>();
  private final Prices prices;
  private final Map<String, Named> declarations = new LinkedHashMap<>();
  private int pooled;
  private int brokenPools;
  private double constraints;

  CandidateReader(StudyModel model, Scope scope, List<Table> tables, Problems problems) {
    this.model = model;
    this.scope = scope;
    this.problems = problems;
    this.source = problems.source();
    this.quantities = new QuantityReader(scope, tables, problems, true);
    List<ResourceDecl> named = Statements.of(model, ResourceDecl.class);
    Declarations.check(named, problems);
    named.forEach(each -> resources.add(new Pricing.Resource(each.getName(), each.isParallel())));
    if (resources.isEmpty()) {
      resources.add(Pricing.Resource.UNNAMED);
    }
    this.prices = new Prices(resources, problems);
  }

  /** The statement that declares each candidate: its own, or its pool. */
  Map<String, Named> declarations() {
    return declarations;
  }

  List<Candidate> candidates() {
    List<Named> statements =
        Statements.of(model, Named.class).stream()
            .filter(each -> each instanceof CandidateDecl || each instanceof PoolDecl)
            .toList();
    Declarations.check(statements, problems);
    Statements.of(model, CandidateDecl.class)
        .forEach(each -> declarations.putIfAbsent(each.getName(), each));
    List<Candidate> candidates = new ArrayList<>();
    for (Named statement : statements) {
      if (statement instanceof CandidateDecl single) {
        problems.attempt(() -> candidate(single)).ifPresent(candidates::add);
      } else {
        problems
            .attempt(() -> pool((PoolDecl) statement))
            .ifPresentOrElse(candidates::addAll, () -> brokenPools++);
      }
    }
    return candidates;
  }

  /** Needs {@link #candidates()} to have run. */
  Pricing pricing() {
    Optional<Cost> budget =
        Declarations.single(Statements.of(model, Budget.class), "budget", problems)
            .flatMap(statement -> problems.attempt(() -> prices.limits(statement.getPrice())));
    List<Pricing.Together> togethers =
        problems.attemptEach(
            Statements.of(model, Together.class),
            together -> new Pricing.Together(members(together), prices.change(together)));
    List<List<String>> nevers =
        problems.attemptEach(Statements.of(model, Never.class), this::members);
    return new Pricing(resources, budget, togethers, nevers);
  }

  private Candidate candidate(CandidateDecl statement) {
    int line = source.lineOf(statement);
    boolean experiment = statement instanceof Experiment;
    List<Quantity> reveals = new ArrayList<>();
    List<Constraint> assumes = new ArrayList<>();
    for (Claim claim : statement.getClaims()) {
      if (claim.getRelation() == Relation.NONE
          && (experiment || !EffectReader.isAssumption(claim.getLeft()))) {
        reveals.add(quantities.read(claim.getLeft()));
      } else if (experiment) {
        throw problems.error(
            Code.QUANTITY,
            source.rangeOf(claim),
            "The outcome of an experiment is not known beforehand. Leave the value out, or use"
                + " assumption; for a finished experiment use known.");
      } else {
        quantities.read(claim, line).forEach(each -> assumes.addAll(cellsOf(claim, each)));
      }
    }
    Candidate.Kind kind = experiment ? Candidate.Kind.EXPERIMENT : Candidate.Kind.ASSUMPTION;
    Cost cost = prices.cost(statement.getPrice(), statement.getEach() == null ? 1 : 0);
    Optional<Size> size = Sampling.size(statement, prices, problems);
    Candidate candidate =
        new Candidate(statement.getName(), kind, reveals, assumes, cost, line, size);
    Optional<String> fault = size.flatMap(units -> Arm.fault(candidate));
    if (fault.isPresent()) {
      throw problems.error(Code.SIZE, source.rangeOf(statement.getSize()), fault.get());
    }
    return candidate;
  }

  /** A comparison with wildcards holds for each of their values, the same on both sides. */
  private List<Constraint> cellsOf(Claim claim, Constraint constraint) {
    Quantity sides = new Quantity.Sum(List.of(constraint.left(), constraint.right()));
    constraints += Quantities.cellCount(sides);
    if (constraints > Quantities.MAX_CELLS) {
      throw problems.error(
          Code.LIMIT,
          source.rangeOf(claim),
          String.format(
              Locale.ROOT,
              "Assumptions may stand for %,d constraints in all. Give more variables a value.",
              Quantities.MAX_CELLS));
    }
    List<Constraint> cells = new ArrayList<>();
    for (Quantity cell : Quantities.cells(sides)) {
      List<Quantity> pair = ((Quantity.Sum) cell).terms();
      cells.add(new Constraint(pair.get(0), constraint.relation(), pair.get(1), constraint.line()));
    }
    return cells;
  }

  private List<Candidate> pool(PoolDecl statement) {
    Pool pool =
        new Pool(
            statement.getName(),
            items(statement.getSettable()),
            items(statement.getMeasurable()),
            maxOf(statement),
            source.lineOf(statement),
            Sampling.size(statement, prices, problems));
    if (pooled + pool.size() > MAX_POOLED) {
      throw problems.error(
          Code.LIMIT,
          source.nameOf(statement),
          String.format(
              Locale.ROOT,
              "Pools may make %,d experiments in all. Lower max, or list fewer variables.",
              MAX_POOLED));
    }
    List<Candidate> made = pool.candidates();
    pooled += made.size();
    for (Candidate candidate : made) {
      if (declarations.putIfAbsent(candidate.name(), statement) instanceof CandidateDecl other) {
        String text = "A pool makes a candidate named '%s' too.".formatted(candidate.name());
        problems.error(Code.DUPLICATE, source.nameOf(other), text);
      }
    }
    return made;
  }

  private int maxOf(PoolDecl pool) {
    if (pool.getMax() == null) {
      return pool.getSettable().size();
    }
    if (!pool.getMax().matches("[0-9]{1,9}")) {
      throw problems.error(
          Code.AMOUNT,
          source.rangeOf(pool, POOL_DECL__MAX, 0),
          "max is the most variables that one experiment sets: a whole number, 0 or more.");
    }
    return Integer.parseInt(pool.getMax());
  }

  private List<Pool.Item> items(List<PoolEntry> entries) {
    Set<Variable> seen = new HashSet<>();
    List<Pool.Item> items = new ArrayList<>();
    for (PoolEntry entry : entries) {
      Variable variable = scope.variable(entry, POOL_ENTRY__VARIABLE);
      if (!seen.add(variable)) {
        String text = "'%s' is listed twice.".formatted(variable);
        throw problems.error(Code.DUPLICATE, source.rangeOf(entry), text);
      }
      items.add(new Pool.Item(variable, prices.cost(entry.getPrice(), 0)));
    }
    return items;
  }

  private List<String> members(Combination combination) {
    Set<String> members = new LinkedHashSet<>();
    for (String name : combination.getMembers()) {
      boolean repeated = members.contains(name);
      // A pool with an error made no candidates, so its names cannot be checked.
      if (repeated || !(declarations.containsKey(name) || brokenPools > 0)) {
        Range range = source.rangeOf(combination, COMBINATION__MEMBERS, members.size());
        throw repeated
            ? problems.error(Code.DUPLICATE, range, "'%s' is listed twice.".formatted(name))
            : unknownCandidate(name, range);
      }
      members.add(name);
    }
    return List.copyOf(members);
  }

  private Problems.Rejected unknownCandidate(String name, Range range) {
    Optional<String> ofPool =
        declarations.keySet().stream()
            .filter(each -> declarations.get(each).getName().equals(name))
            .findFirst();
    return problems.unknown(
        Code.UNKNOWN_CANDIDATE,
        range,
        "There is no candidate '%s'.".formatted(name),
        NearNames.nearest(name, declarations.keySet()).map(Names::quote),
        ofPool
            .map(Names::quote)
            .map("Name one experiment of the pool, such as %s."::formatted)
            .orElse(""));
  }
}
