package potency.study.dominance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import potency.graph.Admg;
import potency.study.Candidate;
import potency.study.Cost;
import potency.study.Pricing;
import potency.study.Study;

/** Compares what candidates reveal, so that a search can leave out those that add nothing. */
public final class Substitutes {
  /** A candidate with its price in each resource. */
  private static final class Offer {
    private final Revelation revelation;
    private final double[] price;
    private final int breadth;

    Offer(Revelation revelation, Pricing pricing) {
      Cost cost = revelation.candidate().cost();
      this.revelation = revelation;
      price = pricing.resources().stream().mapToDouble(r -> cost.of(r.name())).toArray();
      breadth = revelation.breadth();
    }

    boolean replaces(Offer other) {
      return revelation.covers(other.revelation)
          && IntStream.range(0, price.length).allMatch(r -> price[r] <= other.price[r]);
    }
  }

  private Substitutes() {}

  /**
   * Whether two candidates assume the same, and any two models that agree on {@code more} also
   * agree on {@code less}. The answer errs only towards false.
   */
  public static boolean revealsNoMore(Admg graph, Candidate less, Candidate more) {
    Revelation.Catalogue catalogue = new Revelation.Catalogue(graph);
    return new Revelation(catalogue, more).covers(new Revelation(catalogue, less));
  }

  /**
   * Maps each candidate that a search can leave out to one that reveals as much at no higher cost
   * in any resource, and is not itself left out. Those that are not {@link #isReplaceable} are on
   * neither side, nor are those that remain once {@code stop} is true.
   *
   * <p>Revealing more never widens the worst or the best outcome's interval. It can raise the mean
   * over outcomes, since the outcomes are then weighed differently.
   */
  public static Map<Candidate, Candidate> of(
      Study study, List<Candidate> candidates, BooleanSupplier stop) {
    Revelation.Catalogue catalogue = new Revelation.Catalogue(study.graph());
    Comparator<Offer> cheapest = (first, second) -> Arrays.compare(first.price, second.price);
    List<Offer> offers =
        candidates.stream()
            .takeWhile(candidate -> !stop.getAsBoolean())
            .filter(candidate -> isReplaceable(candidate, study.pricing()))
            .map(candidate -> new Offer(new Revelation(catalogue, candidate), study.pricing()))
            .sorted(cheapest.thenComparingInt(offer -> -offer.breadth))
            .toList();
    Map<Object, List<Offer>> kept = new HashMap<>();
    Map<Candidate, Candidate> substitutes = new LinkedHashMap<>();
    for (Offer offer : offers) {
      if (stop.getAsBoolean()) {
        break;
      }
      Optional<Offer> better =
          rivals(offer, kept).stream().filter(r -> r.replaces(offer)).findFirst();
      if (better.isPresent()) {
        substitutes.put(offer.revelation.candidate(), better.get().revelation.candidate());
      } else {
        for (Object key : offer.revelation.offers()) {
          kept.computeIfAbsent(key, unseen -> new ArrayList<>()).add(offer);
        }
      }
    }
    return Collections.unmodifiableMap(substitutes);
  }

  /**
   * Not if a {@code together} or a {@code never} names it. Nor if it has a size, since the units of
   * two like experiments add up.
   */
  static boolean isReplaceable(Candidate candidate, Pricing pricing) {
    return candidate.size().isEmpty()
        && !candidate.cost().isInfinite()
        && !pricing.names(candidate);
  }

  /** The shortest list in the index that holds every kept offer that could replace this one. */
  private static List<Offer> rivals(Offer offer, Map<Object, List<Offer>> kept) {
    return offer.revelation.wants().stream()
        .map(keys -> keys.stream().map(key -> kept.getOrDefault(key, List.of())).toList())
        .min(Comparator.comparingInt(lists -> lists.stream().mapToInt(List::size).sum()))
        .map(lists -> lists.stream().flatMap(List::stream).toList())
        .orElse(List.of());
  }
}
