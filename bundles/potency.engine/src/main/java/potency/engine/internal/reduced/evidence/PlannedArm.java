package potency.engine.internal.reduced.evidence;

import java.util.List;
import java.util.OptionalDouble;
import potency.engine.internal.reduced.algebra.Formula;

/**
 * A multinomial sample that is yet to be drawn.
 *
 * @param cells the chances of its outcomes in the first copy of a model; they sum to 1
 * @param units its size
 * @param limit the deviance at which it alone rejects a model; empty if it joins the likelihood
 */
public record PlannedArm(List<Formula> cells, double units, OptionalDouble limit) {
  public List<Formula> cells(int copy) {
    return cells.stream().map(cell -> cell.inCopy(copy)).toList();
  }
}
