package potency.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.study.internal.Copies;

/**
 * Finds experiments that no physical procedure could carry out, after Raghavan and Bareinboim,
 * "Counterfactual Realizability" (2025).
 *
 * <p>A unit goes through each mechanism once. Even an experimenter who can feed each child of a
 * variable a value of its own can thus sample some outcomes jointly only if their ancestors do not
 * hold one variable under two regimes. Separate terms can be sampled on separate units.
 */
public final class Realisability {
  private Realisability() {}

  /** A warning, at its line, for each {@code experiment} that cannot be carried out. */
  public static List<Message> warnings(Study study) {
    return study.candidates().stream()
        .flatMap(candidate -> warning(study.graph(), candidate).stream())
        .toList();
  }

  /** The warning for one candidate, if it is an {@code experiment} that cannot be carried out. */
  public static Optional<Message> warning(Admg graph, Candidate candidate) {
    if (candidate.kind() != Candidate.Kind.EXPERIMENT) {
      return Optional.empty();
    }
    return Quantities.terms(new Quantity.Sum(candidate.reveals())).stream()
        .flatMap(
            term ->
                Copies.given(graph, Quantities.outcomes(term), events(term)).repeated().stream())
        .findFirst()
        .map(repeated -> warning(candidate, repeated));
  }

  private static List<Event> events(Quantity term) {
    return term instanceof Quantity.Probability chance
        ? Stream.concat(chance.events().stream(), chance.conditions().stream()).toList()
        : ((Quantity.Mean) term).conditions();
  }

  private static Message warning(Candidate candidate, Variable repeated) {
    return Message.warning(
        ("No physical procedure can carry out the experiment '%s': it needs %s under two different"
                + " interventions in the same unit. Declare it as an 'assumption'.")
            .formatted(candidate.name(), repeated),
        candidate.line());
  }
}
