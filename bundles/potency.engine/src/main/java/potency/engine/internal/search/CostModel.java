package potency.engine.internal.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.evaluation.Context;
import potency.study.Candidate;
import potency.study.Cost;
import potency.study.Pricing;
import potency.study.Size;

/**
 * Some candidates with their prices and a budget. A set is a bit for each member's place, and has
 * each at its least size.
 */
final class CostModel {
  private static final double FINEST_GRAIN = 1e-9;

  /** A {@code together} all of whose members are on offer. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Bundle(BitSet members, double[] change) {}

  private final List<Candidate> candidates;
  private final Pricing pricing;
  private final Map<String, Integer> places = new HashMap<>();

  /** At the least size. */
  private final double[][] prices;

  /** Of one more unit in each arm. */
  private final double[][] unitPrices;

  private final List<Bundle> bundles = new ArrayList<>();
  private final List<BitSet> nevers = new ArrayList<>();
  private final double[] limits;
  private final double[] grains;

  /** The costs of candidates that have finite prices. */
  CostModel(List<Candidate> candidates, Pricing pricing) {
    this.candidates = candidates;
    this.pricing = pricing;
    candidates.forEach(candidate -> places.put(candidate.name(), places.size()));
    prices = new double[candidates.size()][];
    unitPrices = new double[candidates.size()][];
    for (int place = 0; place < prices.length; place++) {
      Candidate candidate = candidates.get(place);
      double[] fixed = amounts(candidate.cost());
      double[] each =
          candidate.size().map(size -> amounts(size.each())).orElse(new double[fixed.length]);
      int arms = candidate.size().isPresent() ? candidate.armCount() : 0;
      for (int resource = 0; resource < fixed.length; resource++) {
        each[resource] *= arms;
        fixed[resource] += each[resource] * least(place);
      }
      prices[place] = fixed;
      unitPrices[place] = each;
    }
    pricing.nevers().forEach(never -> named(never).ifPresent(nevers::add));
    for (Pricing.Together together : pricing.togethers()) {
      named(together.names()).ifPresent(members -> addBundle(members, together.change()));
    }
    Map<String, Double> budget = pricing.budget().map(Cost::amounts).orElse(Map.of());
    limits =
        pricing.resources().stream()
            .mapToDouble(resource -> budget.getOrDefault(resource.name(), Double.POSITIVE_INFINITY))
            .toArray();
    grains = IntStream.range(0, limits.length).mapToDouble(this::findGrain).toArray();
    Arrays.setAll(
        limits,
        resource -> limits[resource] + Tolerances.RELATIVE_COST * Math.max(1, limits[resource]));
  }

  private CostModel(CostModel other, double[] limits) {
    candidates = other.candidates;
    pricing = other.pricing;
    places.putAll(other.places);
    prices = other.prices;
    unitPrices = other.unitPrices;
    bundles.addAll(other.bundles);
    nevers.addAll(other.nevers);
    grains = other.grains;
    this.limits = limits;
  }

  private void addBundle(BitSet members, Cost change) {
    if (change.isInfinite()) {
      nevers.add(members);
    } else {
      bundles.add(new Bundle(members, amounts(change)));
    }
  }

  private double[] amounts(Cost cost) {
    return pricing.resources().stream().mapToDouble(resource -> cost.of(resource.name())).toArray();
  }

  private Optional<BitSet> named(List<String> names) {
    if (!places.keySet().containsAll(names)) {
      return Optional.empty();
    }
    BitSet set = new BitSet();
    names.forEach(name -> set.set(places.get(name)));
    return Optional.of(set);
  }

  private double findGrain(int resource) {
    double[] amounts =
        Stream.of(
                Arrays.stream(prices),
                Arrays.stream(unitPrices),
                bundles.stream().map(Bundle::change))
            .flatMap(all -> all)
            .mapToDouble(price -> Math.abs(price[resource]))
            .toArray();
    double largest = Arrays.stream(amounts).max().orElse(0);
    // Twelve digits, since the prices of a pool are sums such as 0.1 + 0.2.
    int digits =
        Arrays.stream(amounts)
            .filter(amount -> amount > 0)
            .distinct()
            .mapToInt(
                amount ->
                    BigDecimal.valueOf(amount)
                        .round(new MathContext(12))
                        .stripTrailingZeros()
                        .scale())
            .max()
            .orElse(0);
    return Math.max(Math.pow(10, -digits), FINEST_GRAIN * largest);
  }

  List<Candidate> candidates() {
    return candidates;
  }

  Pricing pricing() {
    return pricing;
  }

  int size() {
    return candidates.size();
  }

  int resources() {
    return limits.length;
  }

  boolean isParallel(int resource) {
    return pricing.resources().get(resource).parallel();
  }

  double price(int candidate, int resource) {
    return prices[candidate][resource];
  }

  double unitPrice(int candidate, int resource) {
    return unitPrices[candidate][resource];
  }

  /** The fewest units that a candidate can have; 1 if it has no size. */
  int least(int candidate) {
    return candidates.get(candidate).size().map(Size::least).orElse(1);
  }

  /** The most units that a candidate can have; 1 if it has no size. */
  int most(int candidate) {
    return candidates.get(candidate).size().map(Size::most).orElse(1);
  }

  /** Whether any size is left to choose. */
  boolean hasRanges() {
    return IntStream.range(0, size()).anyMatch(place -> least(place) < most(place));
  }

  /** No affordable set gives a candidate more units, unless even its fewest are too dear. */
  int mostAffordable(int candidate) {
    double more = most(candidate) - least(candidate);
    for (int resource = 0; resource < limits.length; resource++) {
      if (unitPrices[candidate][resource] > 0) {
        double spare = limits[resource] - prices[candidate][resource];
        for (Bundle bundle : bundles) {
          spare -= Math.min(0, bundle.change()[resource]);
        }
        more = Math.min(more, spare / unitPrices[candidate][resource]);
      }
    }
    return least(candidate) + (int) Math.max(0, more);
  }

  double limit(int resource) {
    return limits[resource];
  }

  /** The least amount by which two costs differ. */
  double grain(int resource) {
    return grains[resource];
  }

  List<Bundle> bundles() {
    return bundles;
  }

  List<BitSet> nevers() {
    return nevers;
  }

  /** Whether a set can cost less than a part of it. */
  boolean hasDiscounts() {
    return bundles.stream()
        .anyMatch(bundle -> Arrays.stream(bundle.change()).anyMatch(change -> change < 0));
  }

  /** The members of a set. Those whose size is to be chosen share out the budget. */
  List<Candidate> members(BitSet set) {
    return set.stream().anyMatch(member -> least(member) < most(member))
        ? Plan.spread(this, set).set()
        : set.stream().mapToObj(candidates::get).toList();
  }

  boolean offers(Candidate candidate) {
    return places.containsKey(candidate.name());
  }

  int place(Candidate candidate) {
    return places.get(candidate.name());
  }

  BitSet bits(List<Candidate> set) {
    BitSet bits = new BitSet();
    set.forEach(member -> bits.set(places.get(member.name())));
    return bits;
  }

  /** These costs, with only the sets that use less than this of a resource. */
  CostModel below(int resource, double amount) {
    return limited(resource, amount - grains[resource] / 2);
  }

  /** These costs, with only the sets that use at most this of the first resource. */
  CostModel upTo(double amount) {
    return limited(0, amount + grains[0] / 2);
  }

  private CostModel limited(int resource, double limit) {
    double[] tighter = limits.clone();
    tighter[resource] = Math.min(limits[resource], limit);
    return new CostModel(this, tighter);
  }

  /** The total of two amounts of a resource. */
  double join(int resource, double first, double second) {
    return isParallel(resource) ? Math.max(first, second) : first + second;
  }

  double[] cost(BitSet set) {
    return cost(set, this::least);
  }

  /** The cost of a set at its members' own sizes. */
  double[] cost(List<Candidate> set) {
    return Context.isSized(set) ? Plan.of(this, set).cost() : cost(bits(set));
  }

  double[] cost(BitSet set, IntUnaryOperator units) {
    return cost(set, units, false);
  }

  private double[] cost(BitSet set, IntUnaryOperator units, boolean withEverySaving) {
    double[] cost = new double[limits.length];
    for (int resource = 0; resource < cost.length; resource++) {
      for (int member = set.nextSetBit(0); member >= 0; member = set.nextSetBit(member + 1)) {
        double extra = unitPrices[member][resource] * (units.applyAsInt(member) - least(member));
        cost[resource] = join(resource, cost[resource], prices[member][resource] + extra);
      }
      for (Bundle bundle : bundles) {
        double change = bundle.change()[resource];
        if ((withEverySaving && change < 0) || contains(set, bundle.members())) {
          cost[resource] += change;
        }
      }
    }
    return cost;
  }

  boolean affords(BitSet set) {
    return covers(cost(set)) && permits(set);
  }

  /** The same at the members' own sizes. */
  boolean affords(List<Candidate> set) {
    return covers(cost(set)) && permits(bits(set));
  }

  /** Whether a set, or one that contains it, may be affordable. */
  boolean mayAfford(BitSet set) {
    return covers(cost(set, this::least, true)) && permits(set);
  }

  /** The same for one candidate, in time that does not grow with the number of candidates. */
  boolean mayAfford(int candidate) {
    return (bundles.isEmpty() && nevers.isEmpty())
        ? covers(prices[candidate])
        : mayAfford(with(new BitSet(), candidate));
  }

  boolean permits(BitSet set) {
    return nevers.stream().noneMatch(never -> contains(set, never));
  }

  /** Whether a cost is within the budget. */
  boolean covers(double[] cost) {
    for (int resource = 0; resource < cost.length; resource++) {
      if (cost[resource] > limits[resource]) {
        return false;
      }
    }
    return true;
  }

  /** Cheapest first, by each resource in turn; then the fewest members; then the earliest. */
  Comparator<List<Candidate>> preference() {
    Comparator<List<Candidate>> byCost =
        (one, other) -> Arrays.compare(inGrains(cost(one)), inGrains(cost(other)));
    return byCost
        .thenComparingInt(List::size)
        .thenComparing(set -> bits(set).stream().toArray(), Arrays::compare);
  }

  /** A cost as whole numbers, so that rounding breaks no tie. */
  long[] inGrains(double[] cost) {
    return IntStream.range(0, cost.length)
        .mapToLong(resource -> Math.round(cost[resource] / grains[resource]))
        .toArray();
  }

  static boolean contains(BitSet set, BitSet part) {
    for (int member = part.nextSetBit(0); member >= 0; member = part.nextSetBit(member + 1)) {
      if (!set.get(member)) {
        return false;
      }
    }
    return true;
  }

  static BitSet with(BitSet set, int member) {
    BitSet larger = (BitSet) set.clone();
    larger.set(member);
    return larger;
  }
}
