package potency.engine.internal.reduced.relaxation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Literal;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.Evidence;

/** Chooses, for each district, the most faithful block that stays within its limits. */
public final class DistrictRelaxations {
  private static final int MOST_EXACT_EDGES = 250_000;
  private static final int MOST_STAR_RULES = 20_000;
  private static final int MOST_STAR_PRODUCTS = 600;
  private static final int SMALL_SCOPE = 16;
  private static final int MOST_REMEMBERED_EDGES = 600_000;

  private record Request(int district, Set<Atom> targets, Set<Atom> impossible, Effort effort) {}

  private final Evidence evidence;
  private final IndexedAdmg admg;
  private final Map<Request, DistrictRelaxation> remembered = new ConcurrentHashMap<>();
  private final Set<Integer> narrowed = ConcurrentHashMap.newKeySet();

  public DistrictRelaxations(Evidence evidence) {
    this.evidence = evidence;
    admg = evidence.admg();
  }

  public Evidence evidence() {
    return evidence;
  }

  /** Whether a district has been too large for a complete block. */
  public boolean wasNarrowed(int district) {
    return narrowed.contains(district);
  }

  /**
   * The block of a district, with an unknown for each target.
   *
   * @throws TooLarge only once the deadline has passed
   */
  public DistrictRelaxation of(
      int district, Set<Atom> targets, Set<Atom> impossible, Effort effort, Deadline deadline) {
    Request request =
        new Request(
            district,
            targets,
            impossible,
            admg.causes(district).size() > 1 ? effort : Effort.FIRST);
    DistrictRelaxation block = remembered.get(request);
    if (block == null) {
      block = exact(request, deadline).orElseGet(() -> relaxed(request, deadline));
      if (deadline.passed()) {
        throw new TooLarge(district);
      }
      if (block.fidelity() == DistrictRelaxation.Fidelity.PARTIAL) {
        narrowed.add(district);
      }
      if (remembered.size() % 16 == 15
          && remembered.values().stream()
                  .flatMap(b -> b.diagrams().stream())
                  .mapToLong(Diagram::edgeCount)
                  .sum()
              > MOST_REMEMBERED_EDGES) {
        remembered.clear();
      }
      remembered.put(request, block);
    }
    return block;
  }

  /** With at most one hidden cause, or a star of them with independent leaves, flows are models. */
  private Optional<DistrictRelaxation> exact(Request request, Deadline deadline) {
    List<Evidence.Cell> cells = evidence.cells(request.district());
    try {
      if (admg.causes(request.district()).size() <= 1) {
        return Optional.of(
            block(
                request,
                request.targets(),
                cells.stream().filter(cell -> !cell.implied()).map(Evidence.Cell::rule).toList(),
                DistrictRelaxation.Fidelity.EXACT,
                MOST_EXACT_EDGES,
                deadline));
      }
      return starRules(request, deadline)
          .map(
              rules ->
                  block(
                      request,
                      request.targets(),
                      Stream.concat(cells.stream().map(Evidence.Cell::rule), rules.stream())
                          .toList(),
                      DistrictRelaxation.Fidelity.EXACT,
                      MOST_EXACT_EDGES / 4,
                      deadline));
    } catch (TooLarge e) {
      return Optional.empty();
    }
  }

  private Optional<List<Rule>> starRules(Request request, Deadline deadline) {
    List<BitSet> leaves = new ArrayList<>(admg.leaves(request.district()));
    Independences rules = new Independences(evidence, MOST_STAR_RULES, deadline);
    Types types = new Types(admg);
    List<BitSet> open = leaves.stream().filter(leaf -> !rules.isFixed(leaf)).toList();
    boolean affordable =
        request.effort().detail() == Effort.Detail.TYPES
            && open.stream().mapToDouble(types::count).reduce(1, (a, b) -> a * b)
                <= MOST_STAR_PRODUCTS;
    if (leaves.isEmpty() || (open.size() > 1 && !affordable)) {
      return Optional.empty();
    }
    leaves.sort(Comparator.comparing(open::contains));
    BitSet later = IndexedAdmg.copy(leaves.get(leaves.size() - 1));
    for (int place = leaves.size() - 2; place >= 0; place--) {
      rules.addTypes(leaves.get(place), later);
      later.or(leaves.get(place));
    }
    if (open.size() > 1) {
      rules.addLinear(admg.members(request.district()), request.targets(), MOST_STAR_RULES);
    }
    return Optional.of(rules.rules());
  }

  private DistrictRelaxation block(
      Request request,
      Collection<Atom> targets,
      List<Rule> rules,
      DistrictRelaxation.Fidelity fidelity,
      int mostEdges,
      Deadline deadline) {
    Set<Atom> atoms = new LinkedHashSet<>(targets);
    Set<Atom> impossible = new LinkedHashSet<>(request.impossible());
    impossible.retainAll(atoms);
    List<Rule> kept = new ArrayList<>();
    for (Rule rule : rules) {
      if (rule.most() == 0 && rule.formula().whole().terms().size() == 1) {
        impossible.addAll(rule.impossible());
      } else {
        rule.formula().atoms().forEach(atoms::add);
        kept.add(rule);
      }
    }
    return DiagramBuilder.build(admg, atoms, impossible, mostEdges, deadline)
        .map(diagram -> new DistrictRelaxation(List.of(diagram), kept, fidelity))
        .orElse(
            new DistrictRelaxation(List.of(), List.of(), DistrictRelaxation.Fidelity.IMPOSSIBLE));
  }

  /**
   * The whole district if it fits; else its largest part with wide scopes, beside one with narrow
   * ones.
   */
  private DistrictRelaxation relaxed(Request request, Deadline deadline) {
    List<BitSet> ladder = new Ladder(admg, request.district()).around(request.targets());
    BitSet members = admg.members(request.district());
    int wide = request.effort().edges() / 2;
    if (new Types(admg).count(members) <= 128.0 * request.effort().edges()) {
      Optional<DistrictRelaxation> whole = among(request, members, wide, deadline);
      if (whole.isPresent()) {
        return whole.get();
      }
    }
    List<DistrictRelaxation> found = new ArrayList<>();
    int rung = 0;
    for (int scope : List.of(wide, SMALL_SCOPE)) {
      Optional<DistrictRelaxation> largest = Optional.empty();
      for (; rung < ladder.size() && !deadline.passed(); rung++) {
        Optional<DistrictRelaxation> block = among(request, ladder.get(rung), scope, deadline);
        if (block.isEmpty()) {
          break;
        }
        largest = block;
      }
      largest.ifPresent(found::add);
    }
    if (found.isEmpty()) {
      addPieces(request, List.copyOf(request.targets()), found, deadline);
    }
    return found.size() == 1
        ? found.get(0)
        : found.stream()
            .filter(block -> block.fidelity() == DistrictRelaxation.Fidelity.IMPOSSIBLE)
            .findFirst()
            .orElse(
                new DistrictRelaxation(
                    found.stream().flatMap(block -> block.diagrams().stream()).toList(),
                    found.stream().flatMap(block -> block.rules().stream()).distinct().toList(),
                    DistrictRelaxation.Fidelity.PARTIAL));
  }

  private Optional<DistrictRelaxation> among(
      Request request, BitSet variables, int scope, Deadline deadline) {
    try {
      Independences rules = new Independences(evidence, request.effort().edges(), deadline);
      rules.addLinear(variables, request.targets(), scope);
      if (request.effort().detail() != Effort.Detail.LINEAR) {
        rules.addSplits(request.targets());
      }
      if (request.effort().detail() == Effort.Detail.TYPES) {
        rules.addProducts(variables);
      }
      boolean complete = rules.isComplete() && variables.equals(admg.members(request.district()));
      return Optional.of(
          block(
              request,
              request.targets(),
              rules.rules(),
              complete ? DistrictRelaxation.Fidelity.COMPLETE : DistrictRelaxation.Fidelity.PARTIAL,
              request.effort().edges(),
              deadline));
    } catch (TooLarge e) {
      return Optional.empty();
    }
  }

  /** The last resort: a few targets at a time, each with only the cells that read their entries. */
  private void addPieces(
      Request request, List<Atom> targets, List<DistrictRelaxation> pieces, Deadline deadline) {
    if (targets.isEmpty()
        || deadline.passed()
        || pieces.stream()
                .flatMap(piece -> piece.diagrams().stream())
                .mapToLong(Diagram::edgeCount)
                .sum()
            > MOST_EXACT_EDGES) {
      return;
    }
    Set<Long> entries = new HashSet<>();
    BitSet variables = new BitSet();
    for (Atom target : targets) {
      target.literals().forEach(literal -> entries.add(Literal.entry(literal)));
      variables.or(target.variables());
    }
    List<Rule> rules =
        evidence.cells(request.district()).stream()
            .filter(
                cell ->
                    cell.atom().on(variables).size() > 0
                        && cell.atom()
                            .on(variables)
                            .literals()
                            .allMatch(literal -> entries.contains(Literal.entry(literal))))
            .map(Evidence.Cell::rule)
            .toList();
    try {
      pieces.add(
          block(
              request,
              targets,
              rules,
              DistrictRelaxation.Fidelity.PARTIAL,
              request.effort().edges(),
              deadline));
    } catch (TooLarge e) {
      if (targets.size() > 1) {
        addPieces(request, targets.subList(0, targets.size() / 2), pieces, deadline);
        addPieces(request, targets.subList(targets.size() / 2, targets.size()), pieces, deadline);
      }
    }
  }
}
