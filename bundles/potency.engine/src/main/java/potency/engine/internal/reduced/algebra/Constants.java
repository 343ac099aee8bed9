package potency.engine.internal.reduced.algebra;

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

  /** A quick test that is true only of atoms with probability zero. */
  boolean rulesOut(Atom atom);
}
