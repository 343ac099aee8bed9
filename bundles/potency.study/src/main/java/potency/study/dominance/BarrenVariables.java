package potency.study.dominance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import potency.graph.Admg;
import potency.study.Candidate;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Study;
import potency.study.internal.Footprint;

/**
 * Finds the tables that differ from a cheaper one only in barren variables: those that neither the
 * query, nor the evidence, nor any candidate other than a plain table depends on.
 *
 * <p>A barren variable can be made constant in both of any two models, and then tells nothing. So
 * this holds for the worst outcome only. It takes time linear in the candidates, and so comes first
 * on a large pool.
 */
@SuppressWarnings("deprecation") // Identification by indices is for this bundle.
public final class BarrenVariables {
  private BarrenVariables() {}

  /**
   * Maps such a table to one that is as good in the worst case, and is not itself mapped.
   *
   * @param stop once it is true, the remaining candidates are left alone
   */
  public static Map<Candidate, Candidate> substitutes(Study study, BooleanSupplier stop) {
    BitSet relevant = relevant(study);
    Map<List<Outcome>, List<Candidate>> kept = new HashMap<>();
    Map<Candidate, List<Candidate>> beaten = new LinkedHashMap<>();
    for (Candidate candidate : study.candidates()) {
      if (stop.getAsBoolean()) {
        break;
      }
      if (!isPlainTable(candidate) || !Substitutes.isReplaceable(candidate, study.pricing())) {
        continue;
      }
      List<Outcome> shown = new ArrayList<>();
      for (Event event : ((Quantity.Probability) candidate.reveals().get(0)).events()) {
        if (relevant.get(event.outcome().variable().index())) {
          shown.add(event.outcome());
        }
      }
      List<Candidate> rivals = kept.computeIfAbsent(shown, unseen -> new ArrayList<>());
      if (cheaper(rivals, candidate).isPresent()) {
        beaten.put(candidate, rivals);
      } else {
        rivals.stream()
            .filter(rival -> costsNoMore(candidate, rival))
            .forEach(rival -> beaten.put(rival, rivals));
        rivals.removeIf(beaten::containsKey);
        rivals.add(candidate);
      }
    }
    Map<Candidate, Candidate> substitutes = new LinkedHashMap<>();
    beaten.forEach((loser, rivals) -> substitutes.put(loser, cheaper(rivals, loser).orElseThrow()));
    return substitutes;
  }

  private static Optional<Candidate> cheaper(List<Candidate> rivals, Candidate candidate) {
    for (Candidate rival : rivals) {
      if (costsNoMore(rival, candidate)) {
        return Optional.of(rival);
      }
    }
    return Optional.empty();
  }

  private static boolean costsNoMore(Candidate one, Candidate other) {
    for (Map.Entry<String, Double> amount : one.cost().amounts().entrySet()) {
      if (amount.getValue() > other.cost().of(amount.getKey())) {
        return false;
      }
    }
    return true;
  }

  /** Whether it reveals the whole distribution of some outcomes, and does nothing else. */
  private static boolean isPlainTable(Candidate candidate) {
    if (candidate.kind() == Candidate.Kind.ASSUMPTION
        || !candidate.assumes().isEmpty()
        || candidate.reveals().size() != 1
        || !(candidate.reveals().get(0) instanceof Quantity.Probability table)) {
      return false;
    }
    for (Event event : table.events()) {
      if (event.test() != Event.Test.EACH) {
        return false;
      }
    }
    return table.conditions().isEmpty();
  }

  private static BitSet relevant(Study study) {
    Admg graph = study.graph();
    BitSet named = new BitSet();
    study.tables().forEach(table -> table.columns().forEach(column -> named.set(column.index())));
    Stream.of(
            Stream.of(study.query()),
            study.known().stream().map(known -> known.left().minus(known.right())),
            study.candidates().stream()
                .filter(candidate -> !isPlainTable(candidate))
                .map(Footprint::everything))
        .flatMap(quantities -> quantities)
        .flatMap(quantity -> Quantities.outcomes(quantity).stream())
        .forEach(outcome -> named.set(outcome.variable().index()));
    return graph.identification().ancestors(named, new BitSet());
  }
}
