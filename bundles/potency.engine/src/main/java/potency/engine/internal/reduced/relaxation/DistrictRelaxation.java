package potency.engine.internal.reduced.relaxation;

import java.util.List;
import potency.engine.internal.reduced.algebra.Rule;

/**
 * One district as a part of a linear program.
 *
 * @param diagrams flows that agree on the atoms that they share; none if no response type is left
 * @param rules what the cells and the independences demand of the atoms
 * @param fidelity how close this is to the district's real models
 */
public record DistrictRelaxation(List<Diagram> diagrams, List<Rule> rules, Fidelity fidelity) {
  /** How close a block is to the real models of its district. */
  public enum Fidelity {
    /** Every flow that keeps the rules is a real model. */
    EXACT,
    /** It has every variable and every linear independence, but may hold more than real models. */
    COMPLETE,
    /** Variables or independences were left out to keep it small. */
    PARTIAL,
    /** The evidence leaves the district no response type. */
    IMPOSSIBLE
  }
}
