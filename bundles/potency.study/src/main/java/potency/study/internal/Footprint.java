package potency.study.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import potency.graph.Admg;
import potency.study.Candidate;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;

/**
 * What a statement needs of a model, from the graph alone. Each of its terms is a sum of products
 * with one factor for each part, that is each group of reached variables that hidden causes link.
 */
@SuppressWarnings("deprecation") // Identification by indices is for this bundle.
public final class Footprint {
  private final Admg graph;
  private final BitSet set = new BitSet();
  private final BitSet measured = new BitSet();
  private final BitSet reached = new BitSet();
  private final BitSet crossWorldDistricts = new BitSet();

  /** The parts whose factor is their c-factor. */
  private final Set<BitSet> plainParts = new HashSet<>();

  private boolean oneWorld = true;

  /** The footprint of a quantity, which may hold wildcards. */
  public Footprint(Admg graph, Quantity quantity) {
    this.graph = graph;
    Quantities.terms(quantity).forEach(term -> add(Quantities.outcomes(term)));
  }

  /** The footprint of all that a candidate reveals and assumes. */
  public static Footprint of(Admg graph, Candidate candidate) {
    return new Footprint(graph, everything(candidate));
  }

  /** One quantity with all of a candidate's terms. A unit shows those of its arm jointly. */
  public static Quantity everything(Candidate candidate) {
    List<Quantity> quantities = new ArrayList<>(candidate.reveals());
    candidate.assumes().forEach(assumed -> quantities.add(assumed.left().minus(assumed.right())));
    if (candidate.size().isPresent() && Quantities.terms(new Quantity.Sum(quantities)).size() > 1) {
      quantities.addAll(Arms.joints(candidate));
    }
    return new Quantity.Sum(quantities);
  }

  private void add(List<Outcome> outcomes) {
    Copies copies = new Copies(graph, outcomes);
    outcomes.forEach(outcome -> measured.set(outcome.variable().index()));
    set.or(copies.set());
    reached.or(copies.reached());
    oneWorld &= copies.hasOneWorld();
    for (BitSet part : graph.identification().parts(copies.reached())) {
      if (!copies.hasOneWorld() && copies.crossesWorlds(part)) {
        crossWorldDistricts.set(districtOf(part.nextSetBit(0)));
      } else {
        plainParts.add(part);
      }
    }
  }

  private int districtOf(int variable) {
    return graph.districtOf(graph.variables().get(variable));
  }

  /** Whether each of its terms has one world. */
  boolean hasOneWorld() {
    return oneWorld;
  }

  /** The indices of the variables that it sets. */
  public BitSet set() {
    return set;
  }

  /** The indices of the variables that it measures or conditions on. */
  public BitSet measured() {
    return measured;
  }

  /** The indices of the variables that it reaches. */
  public BitSet reached() {
    return reached;
  }

  /** The districts that it reaches. */
  public BitSet districts() {
    BitSet districts = new BitSet();
    reached.stream().forEach(variable -> districts.set(districtOf(variable)));
    return districts;
  }

  /** The districts in which it can still vary, when the c-factors of some parts are known. */
  BitSet openDistricts(Predicate<BitSet> known) {
    BitSet open = (BitSet) crossWorldDistricts.clone();
    for (BitSet part : plainParts) {
      int district = districtOf(part.nextSetBit(0));
      if (!open.get(district) && !known.test(part)) {
        open.set(district);
      }
    }
    return open;
  }
}
