package potency.engine.internal.reduced.fitting;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.special.Gamma;
import potency.engine.internal.analysis.Refuted;
import potency.study.Message;

/**
 * How far samples are from the nearest distribution that the graph allows.
 *
 * @param statistic the likelihood-ratio statistic
 * @param freedom its degrees of freedom
 * @param what what does not fit, as a clause that names the variables
 * @param line the line of the table
 * @param faults the same in the graph's terms, the gravest first
 */
record Misfit(double statistic, int freedom, String what, int line, List<Refuted.Fault> faults) {
  /** Below this p, a misfit refutes the graph. */
  static final double LEVEL = 0.001;

  /** The misfits of independent parts together, told by the gravest. */
  static Misfit total(List<Misfit> parts) {
    Misfit worst =
        Collections.min(
            parts,
            Comparator.comparingDouble(Misfit::p).thenComparingDouble(part -> -part.statistic));
    return new Misfit(
        parts.stream().mapToDouble(Misfit::statistic).sum(),
        parts.stream().mapToInt(Misfit::freedom).sum(),
        worst.what,
        worst.line,
        parts.stream()
            .filter(part -> part.equals(worst) || part.p() < LEVEL)
            .sorted(
                Comparator.comparingDouble(Misfit::p).thenComparingDouble(part -> -part.statistic))
            .flatMap(part -> part.faults.stream())
            .toList());
  }

  double p() {
    return freedom == 0 || statistic <= 0
        ? 1
        : Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2);
  }

  private String size() {
    String p = p() < 1e-6 ? "p < 0.000001" : String.format(Locale.ROOT, "p = %.2g", p());
    return String.format(
        Locale.ROOT,
        "likelihood ratio %.2f on %d degree%s of freedom, %s",
        statistic,
        freedom,
        freedom == 1 ? "" : "s",
        p);
  }

  Refuted refutation() {
    return new Refuted(
        "The data refute the graph, beyond sampling error (" + size() + "): " + what + ".",
        line,
        faults);
  }

  Message warning() {
    return Message.warning(
        "The sample does not fit the graph exactly, but sampling error can explain that ("
            + size()
            + "). The answer is for the nearest distribution that fits. The largest misfit: "
            + what
            + ".",
        line);
  }
}
