package potency.engine.internal.reduced.fitting;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import potency.engine.internal.analysis.Refuted;
import potency.study.Message;

/**
 * How far samples are from the nearest distribution that the graph allows.
 *
 * @param statistic the likelihood-ratio statistic of the best fit that was found
 * @param proved no fit has a smaller one
 * @param freedom its degrees of freedom
 * @param thin its law, where cells are too thin for the chi-squared one
 * @param what what does not fit, as a clause that names the variables
 * @param line the line of the table
 * @param faults the same in the graph's terms, the gravest first
 */
record Misfit(
    double statistic,
    double proved,
    int freedom,
    Optional<NullLaw> thin,
    String what,
    int line,
    List<Refuted.Fault> faults) {
  /** Below this p, a misfit refutes the graph. */
  static final double LEVEL = 0.001;

  /** A greater p by the chi-squared law decides nothing, so no simulation is run for it. */
  private static final double DOUBTFUL = 0.05;

  private static final Comparator<Misfit> GRAVEST_FIRST =
      Comparator.comparingDouble((Misfit part) -> part.chiSquaredTail(part.proved))
          .thenComparingDouble(part -> -part.statistic);

  /** The misfits of independent parts together, told by the gravest. */
  static Misfit total(List<Misfit> parts) {
    Misfit worst = gravest(parts);
    List<NullLaw> laws = parts.stream().flatMap(part -> part.thin.stream()).toList();
    int filled = parts.stream().filter(part -> part.thin.isEmpty()).mapToInt(Misfit::freedom).sum();
    return new Misfit(
        parts.stream().mapToDouble(Misfit::statistic).sum(),
        parts.stream().mapToDouble(Misfit::proved).sum(),
        parts.stream().mapToInt(Misfit::freedom).sum(),
        laws.isEmpty() ? Optional.empty() : Optional.of(NullLaw.sum(laws, filled)),
        worst.what,
        worst.line,
        parts.stream()
            .filter(part -> part.equals(worst) || part.chiSquaredTail(part.proved) < LEVEL)
            .sorted(GRAVEST_FIRST)
            .flatMap(part -> part.faults.stream())
            .toList());
  }

  static Misfit gravest(List<Misfit> parts) {
    return Collections.min(parts, GRAVEST_FIRST);
  }

  /**
   * Refutes the graph if some of these overlapping tests fails at Bonferroni's share of the level.
   */
  static void judgeEach(List<Misfit> tests) {
    List<Misfit> failed =
        tests.stream()
            .filter(test -> test.refutes(LEVEL / tests.size()))
            .sorted(GRAVEST_FIRST)
            .toList();
    if (!failed.isEmpty()) {
      throw failed
          .get(0)
          .refutation(failed.stream().flatMap(test -> test.faults.stream()).toList());
    }
  }

  /** This, with a better proof. */
  Misfit atLeast(double bound) {
    return new Misfit(
        statistic, Math.min(statistic, Math.max(proved, bound)), freedom, thin, what, line, faults);
  }

  boolean refutes(double level) {
    return chiSquaredTail(proved) < level && tail(proved) < level;
  }

  /** Whether the fit that was found would refute the graph, were it proved the best. */
  boolean isSignificant() {
    return tail(statistic) < LEVEL;
  }

  /** A statistic that is just significant, for a misfit that is. */
  double critical() {
    double low = 0;
    double high = statistic;
    while (high - low > 0.01 * high) {
      double middle = (low + high) / 2;
      boolean significant = tail(middle) < LEVEL;
      high = significant ? middle : high;
      low = significant ? low : middle;
    }
    return high;
  }

  private double chiSquaredTail(double value) {
    return freedom == 0 || value <= 0 ? 1 : Gamma.regularizedGammaQ(freedom / 2.0, value / 2);
  }

  private double tail(double value) {
    double plain = chiSquaredTail(value);
    return plain < DOUBTFUL && thin.isPresent() ? Math.max(plain, thin.get().tail(value)) : plain;
  }

  private String size(double value) {
    double p = tail(value);
    return String.format(
        Locale.ROOT,
        "likelihood ratio %s%.2f on %d degree%s of freedom, %s%s",
        value < 0.999 * statistic ? "at least " : "",
        value,
        freedom,
        freedom == 1 ? "" : "s",
        p < 1e-6 ? "p < 0.000001" : String.format(Locale.ROOT, "p = %.2g", p),
        p > chiSquaredTail(value) ? " by simulation" : "");
  }

  Refuted refutation(List<Refuted.Fault> blamed) {
    return new Refuted(
        "The data refute the graph, beyond sampling error (" + size(proved) + "): " + what + ".",
        line,
        blamed);
  }

  Message warning() {
    return Message.warning(
        "The sample does not fit the graph exactly, but sampling error "
            + (isSignificant() ? "may" : "can")
            + " explain that ("
            + size(statistic)
            + "). The answer is for the nearest distribution that fits. The largest misfit: "
            + what
            + ".",
        line);
  }
}
