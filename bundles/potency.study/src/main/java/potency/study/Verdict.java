package potency.study;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;

/**
 * What the graph says about the use of one candidate.
 *
 * @param candidate the candidate
 * @param findings every reason that holds, in the order of {@link Reason}; none if it is kept
 * @param chained whether other candidates of the study can carry what it shows to the query; false
 *     for one that is kept or inert
 * @param onlyPrecision whether it has a size, and is kept only because it reduces sampling error
 */
public record Verdict(
    Candidate candidate, List<Finding> findings, boolean chained, boolean onlyPrecision) {
  public Verdict {
    findings = List.copyOf(findings);
  }

  /** A verdict in which sampling error plays no part. */
  public Verdict(Candidate candidate, List<Finding> findings, boolean chained) {
    this(candidate, findings, chained, false);
  }

  /** Why a candidate cannot narrow the query. */
  public enum Reason {
    /** It has one world, and the ID algorithm computes it from the data. */
    IDENTIFIABLE,
    /** It reaches no district that the query reaches. */
    INTERCEPTED,
    /** The data fix it in every district that it reaches. */
    PINNED,
    /** No district that it leaves open is open for the query. */
    DISJOINT;

    /** The word for it in JSON and in messages. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it makes a candidate useless in any set, and not only alone. */
    public boolean inert() {
      return this == IDENTIFIABLE || this == PINNED;
    }
  }

  /** A reason, with a sentence for the user that names the variables. */
  public record Finding(Reason reason, String sentence) {}

  /** The reasons that hold. */
  public List<Reason> reasons() {
    return findings.stream().map(Finding::reason).toList();
  }

  /** Whether the candidate alone has no potency. */
  public boolean useless() {
    return !findings.isEmpty();
  }

  /** Whether it is useless in any set, whatever candidates are added to the study. */
  public boolean inert() {
    return findings.stream().anyMatch(finding -> finding.reason().inert());
  }

  /**
   * Whether it adds no potency to any set of this study's candidates. It may still earn the
   * discount of a {@code together}.
   */
  public boolean droppable() {
    return useless() && !chained;
  }

  /** The sentence of the strongest reason; empty if the candidate may narrow the bounds. */
  public String explanation() {
    if (onlyPrecision) {
      return "It only adds precision: it reduces sampling error, but could not narrow the bounds of an infinite sample.";
    }
    return findings.stream()
        .filter(finding -> finding.reason().inert() == inert())
        .limit(1)
        .map(Finding::sentence)
        .collect(joining());
  }
}
