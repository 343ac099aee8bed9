package potency.drawing;

import java.util.Optional;
import java.util.Set;
import potency.study.Reach;

/**
 * What a picture points out.
 *
 * @param exposures the names of the variables that the query sets
 * @param outcomes the names of those whose response it asks about
 * @param districts the districts that the query depends on
 * @param candidate what one candidate touches; all else is then faded
 */
public record Marks(
    Set<String> exposures,
    Set<String> outcomes,
    Set<Integer> districts,
    Optional<Reach> candidate) {
  /** Nothing. */
  public static final Marks NONE = new Marks(Set.of(), Set.of(), Set.of(), Optional.empty());

  public Marks {
    exposures = Set.copyOf(exposures);
    outcomes = Set.copyOf(outcomes);
    districts = Set.copyOf(districts);
  }

  /** These marks, with another candidate or none. */
  public Marks with(Optional<Reach> other) {
    return new Marks(exposures, outcomes, districts, other);
  }
}
