package potency.engine.internal.reduced.evidence;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;

/**
 * Twice the log-likelihood that a model loses against some samples' own shares. It is convex in the
 * probabilities of its terms.
 */
public record Deviance(List<Term> terms) {
  public static final Deviance NONE = new Deviance(List.of());

  /**
   * One cell of a sample.
   *
   * @param probability its probability in a model
   * @param count its units; positive
   * @param share its probability in the sample
   */
  public record Term(Formula probability, double count, double share) {
    /** The units of which the count is that share. */
    public double units() {
      return count / share;
    }
  }

  /** Infinite in a model that rules a cell out. */
  public double value(ToDoubleFunction<Atom> probability) {
    double sum = 0;
    for (Term term : terms) {
      double chance = term.probability().value(probability);
      sum += chance > 0 ? term.count() * Math.log(term.share() / chance) : Double.POSITIVE_INFINITY;
    }
    return 2 * sum;
  }

  public Stream<Formula> formulas() {
    return terms.stream().map(Term::probability);
  }

  public Deviance inCopy(int copy) {
    return new Deviance(
        terms.stream()
            .map(term -> new Term(term.probability().inCopy(copy), term.count(), term.share()))
            .toList());
  }
}
