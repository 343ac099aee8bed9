package potency.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import potency.study.internal.Arms;

/**
 * An experiment or an assumption that can be chosen.
 *
 * @param name its name, unique in the study
 * @param kind which of the two it is
 * @param reveals the quantities that choosing it reveals; they may stand for whole tables
 * @param assumes the constraints that choosing it adds
 * @param cost its price, without that of its units
 * @param line its line in the study, or that of its pool; 0 if it has none
 * @param size its units in each arm; empty if it is taken as infinitely large
 */
public record Candidate(
    String name,
    Kind kind,
    List<Quantity> reveals,
    List<Constraint> assumes,
    Cost cost,
    int line,
    Optional<Size> size) {
  public Candidate {
    reveals = List.copyOf(reveals);
    assumes = List.copyOf(assumes);
  }

  /** A candidate without a size. */
  public Candidate(
      String name,
      Kind kind,
      List<Quantity> reveals,
      List<Constraint> assumes,
      Cost cost,
      int line) {
    this(name, kind, reveals, assumes, cost, line, Optional.empty());
  }

  /**
   * This experiment with so many units in each arm, within its range or not.
   *
   * @throws IllegalArgumentException if it has no size, or the number is not positive
   */
  public Candidate withUnits(int units) {
    Size own =
        size.orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + name
                        + "' has no size. Give it one in the study, such as 'size 50 to 5000'."));
    return new Candidate(
        name, kind, reveals, assumes, cost, line, Optional.of(new Size(units, units, own.each())));
  }

  /** The units in each arm that are in force: those chosen, or else the most; empty if unsized. */
  public OptionalInt units() {
    return size.isPresent() ? OptionalInt.of(size.get().most()) : OptionalInt.empty();
  }

  /**
   * Its arms: one for each setting of its interventions.
   *
   * @throws StudyFault if it cannot have a size; see {@link Arm#fault}
   */
  public List<Arm> arms() {
    return Arms.of(this);
  }

  /** The number of its arms, without listing their cells. */
  public int armCount() {
    return Arms.count(this);
  }

  /** Its cost, with that of the {@link #units()} of all its arms. */
  public Cost price() {
    if (size.isEmpty()) {
      return cost;
    }
    double units = (double) size.get().most() * armCount();
    Map<String, Double> amounts = new LinkedHashMap<>(cost.amounts());
    size.get()
        .each()
        .amounts()
        .forEach((name, each) -> amounts.merge(name, units * each, Double::sum));
    return new Cost(amounts);
  }

  /** How a candidate was declared. */
  public enum Kind {
    EXPERIMENT,
    ASSUMPTION,
    /** An experiment that a {@code pool} made. */
    POOLED
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Candidate that
            && name.equals(that.name)
            && kind == that.kind
            && reveals.equals(that.reveals)
            && assumes.equals(that.assumes)
            && cost.equals(that.cost)
            && line == that.line
            && size.equals(that.size));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
