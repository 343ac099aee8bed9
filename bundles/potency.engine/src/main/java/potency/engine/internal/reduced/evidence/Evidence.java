package potency.engine.internal.reduced.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Expander;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Links;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;

/** All that a model must satisfy, sorted by district. */
public final class Evidence {
  /**
   * The probability of one atom.
   *
   * @param atom the atom
   * @param value its probability
   * @param implied whether every model that fits the other cells fits this one
   */
  public record Cell(Atom atom, double value, boolean implied) {
    public Rule rule() {
      return Rule.equal(atom, value);
    }
  }

  /** A rule that is not a cell, with the districts that it ties. */
  public record Tie(Rule rule, BitSet districts) {}

  private final IndexedAdmg admg;
  private final Kernels kernels;
  private final Expander expander;
  private final Map<Integer, List<Cell>> cells = new HashMap<>();
  private final Map<Integer, List<Cell>> essentials = new ConcurrentHashMap<>();
  private final Links links = new Links();
  private final BitSet unread;
  private final Map<Integer, List<Tie>> tiesByGroup;
  private final Optional<Likelihood> likelihood;

  public Evidence(
      IndexedAdmg admg, Kernels kernels, List<Cell> cells, List<Tie> ties, BitSet unread) {
    this(admg, kernels, cells, ties, unread, Optional.empty());
  }

  /** With samples that enter by their likelihood, and not as cells or ties. */
  public Evidence(
      IndexedAdmg admg,
      Kernels kernels,
      List<Cell> cells,
      List<Tie> ties,
      BitSet unread,
      Optional<Likelihood> likelihood) {
    this.likelihood = likelihood;
    this.admg = admg;
    this.kernels = kernels;
    this.unread = unread;
    expander = new Expander(admg, kernels);
    cells.forEach(
        cell ->
            this.cells.computeIfAbsent(cell.atom().district(), key -> new ArrayList<>()).add(cell));
    ties.forEach(tie -> links.tie(tie.districts()));
    factors().forEach(factor -> links.tie(factor.districts()));
    tiesByGroup = links.sort(ties, Tie::districts);
  }

  public IndexedAdmg admg() {
    return admg;
  }

  public Kernels kernels() {
    return kernels;
  }

  /** Expands quantities with all that this evidence fixes put in. */
  public Expander expander() {
    return expander;
  }

  public Optional<Likelihood> likelihood() {
    return likelihood;
  }

  /** The districts whose samples enter by their likelihood; they all draw on one cut-off. */
  public BitSet sampled() {
    BitSet sampled = new BitSet();
    factors().forEach(factor -> sampled.or(factor.districts()));
    return sampled;
  }

  private List<Likelihood.Factor> factors() {
    return likelihood.map(Likelihood::factors).orElse(List.of());
  }

  public List<Cell> cells(int district) {
    return cells.getOrDefault(district, List.of());
  }

  /**
   * The fewest cells that make a real model of a district fit them all. Sparse hidden causes leave
   * far fewer than the table has.
   */
  public List<Cell> essentials(int district, Deadline deadline) {
    return essentials.computeIfAbsent(
        district,
        key -> {
          List<Cell> plain = cells(district).stream().filter(cell -> !cell.implied()).toList();
          List<BitSet> subsets = admg.connectedSubsets(admg.members(district));
          if (subsets.size() >= IndexedAdmg.MOST_SUBSETS
              || cells(district).stream().anyMatch(cell -> cell.value() == 0)) {
            return plain;
          }
          List<Cell> basis = new ArrayList<>();
          for (BitSet subset : subsets) {
            if (deadline.passed()) {
              throw new TooLarge(district);
            }
            kernels.basis(subset).forEach((cell, value) -> basis.add(new Cell(cell, value, false)));
          }
          return basis.size() < 0.8 * plain.size() ? basis : plain;
        });
  }

  /** The given districts and all that the evidence ties to them. */
  public BitSet closure(BitSet districts) {
    BitSet closure = IndexedAdmg.copy(districts);
    ties(districts).forEach(tie -> closure.or(tie.districts()));
    likelihood.ifPresent(
        samples -> samples.on(closure).forEach(factor -> closure.or(factor.districts())));
    return closure;
  }

  /** The rules that bear on some districts, directly or through others. */
  public List<Tie> ties(BitSet districts) {
    return districts.stream()
        .map(links::group)
        .distinct()
        .mapToObj(group -> tiesByGroup.getOrDefault(group, List.of()))
        .flatMap(List::stream)
        .toList();
  }

  /** New links in which the districts that the evidence ties are already tied. */
  public Links links() {
    Links copy = new Links();
    tiesByGroup.values().forEach(ties -> ties.forEach(tie -> copy.tie(tie.districts())));
    copy.tie(unread);
    copy.tie(sampled());
    return copy;
  }

  /** The districts with evidence that could not be used in full, so no model is known to fit. */
  public BitSet unread() {
    return unread;
  }
}
