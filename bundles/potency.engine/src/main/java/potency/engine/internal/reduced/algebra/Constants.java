package potency.engine.internal.reduced.algebra;

import java.util.List;
import java.util.Map;
import potency.study.Event;

/** What the evidence fixes of the atoms' probabilities. */
public interface Constants {
  /** Fixes nothing. */
  Constants NONE =
      new Constants() {
        @Override
        public double of(Atom connected) {
          return Double.NaN;
        }

        @Override
        public boolean rulesOut(Atom atom) {
          return false;
        }
      };

  /** The probability of an atom whose variables hidden causes connect, or NaN if it is open. */
  double of(Atom connected);

  /**
   * The shares of all the cases into which a selected sample splits its condition; empty if none
   * does.
   */
  default Map<List<Event>, Double> cases(List<Event> condition) {
    return Map.of();
  }

  /** A quick test that is true only of atoms with probability zero. */
  boolean rulesOut(Atom atom);
}
