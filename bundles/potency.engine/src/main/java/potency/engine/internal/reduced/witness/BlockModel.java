package potency.engine.internal.reduced.witness;

import potency.engine.internal.reduced.algebra.Atom;

/** A real model of one district. An entry that it was not made for has its first value. */
public interface BlockModel {
  double probability(Atom atom);

  /** Writes the district's causes and mechanisms. */
  void describe(Description description);
}
