package potency.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import potency.graph.Variable;

/**
 * A {@code pool} statement: one experiment for each way to set at most {@code max} of some
 * variables to values, or none, and to measure at least one of the others.
 *
 * <p>An experiment is named {@code pool:A=1+X=0:M+Y}, or {@code pool:M+Y} if it sets nothing. The
 * variables are sorted by name, so that no reordering of the study changes it.
 *
 * @param name the name of the pool
 * @param settable the variables of its {@code do}, each once
 * @param measurable the variables of its {@code measure}, each once
 * @param max the most variables that one experiment sets
 * @param line its line in the study; 0 if it has none
 * @param units the size of each of its experiments; empty if they are taken as infinitely large
 */
public record Pool(
    String name,
    List<Item> settable,
    List<Item> measurable,
    int max,
    int line,
    Optional<Size> units) {
  /** The most experiments that one pool may make. */
  public static final int MAX_SIZE = 100_000;

  public Pool {
    Comparator<Item> byName = Comparator.comparing(item -> item.variable().name());
    settable = settable.stream().sorted(byName).toList();
    measurable = measurable.stream().sorted(byName).toList();
  }

  /** A pool of experiments without a size. */
  public Pool(String name, List<Item> settable, List<Item> measurable, int max, int line) {
    this(name, settable, measurable, max, line, Optional.empty());
  }

  /** A variable with the price of setting or measuring it. */
  public record Item(Variable variable, Cost price) {}

  /** The number of experiments, without listing them; any number past the limit if it is over. */
  public double size() {
    if (measurable.isEmpty()) {
      return 0;
    }
    if (Math.pow(2, measurable.size()) - 1 > MAX_SIZE) {
      return Double.POSITIVE_INFINITY;
    }
    // ways[k] counts the settings of k variables, each weighted by the subsets left to measure;
    // unweighted[k] counts them once, which is how often the empty subset is among those.
    int most = Math.min(Math.max(max, 0), Math.min(settable.size(), Long.SIZE));
    double[] ways = new double[most + 1];
    double[] unweighted = new double[most + 1];
    ways[0] = Math.pow(2, measurable.size());
    unweighted[0] = 1;
    for (Item item : settable) {
      boolean lost = measurable.stream().anyMatch(m -> m.variable().equals(item.variable()));
      for (int k = most; k > 0; k--) {
        ways[k] += ways[k - 1] * item.variable().size() * (lost ? 0.5 : 1);
        unweighted[k] += unweighted[k - 1] * item.variable().size();
      }
    }
    double size = 0;
    for (int k = 0; k <= most; k++) {
      size += ways[k] - unweighted[k];
    }
    return Double.isNaN(size) ? Double.POSITIVE_INFINITY : size;
  }

  /**
   * The experiments, each at the sum of its variables' prices.
   *
   * @throws StudyFault if there are more than {@link #MAX_SIZE}
   */
  public List<Candidate> candidates() {
    if (size() > MAX_SIZE) {
      throw new StudyFault(
          String.format(
              Locale.ROOT,
              "The pool '%s' makes more than %,d experiments. Lower its max, or list fewer"
                  + " variables.",
              name,
              MAX_SIZE),
          line);
    }
    List<Candidate> made = new ArrayList<>();
    extend(0, new ArrayList<>(), new ArrayList<>(), made);
    return List.copyOf(made);
  }

  private void extend(int from, List<Setting.Fixed> world, List<Item> paid, List<Candidate> made) {
    List<Item> free =
        measurable.stream()
            .filter(item -> world.stream().noneMatch(s -> s.variable().equals(item.variable())))
            .toList();
    if (free.isEmpty()) {
      return;
    }
    addMeasurements(world, paid, free, made);
    for (int next = from; next < settable.size() && world.size() < max; next++) {
      Item item = settable.get(next);
      paid.add(item);
      for (int value = 0; value < item.variable().size(); value++) {
        world.add(new Setting.Fixed(item.variable(), value));
        extend(next + 1, world, paid, made);
        world.remove(world.size() - 1);
      }
      paid.remove(paid.size() - 1);
    }
  }

  private void addMeasurements(
      List<Setting.Fixed> world, List<Item> paid, List<Item> free, List<Candidate> made) {
    StringJoiner settings = new StringJoiner("+", "", ":").setEmptyValue("");
    for (Setting.Fixed setting : world) {
      Variable variable = setting.variable();
      settings.add(escape(variable.name()) + "=" + escape(variable.values().get(setting.value())));
    }
    String prefix = escape(name) + ":" + settings;
    List<Event> events =
        free.stream().map(i -> Event.each(new Outcome(i.variable(), List.copyOf(world)))).toList();
    List<String> labels = free.stream().map(item -> escape(item.variable().name())).toList();
    for (int subset = 1; subset < 1 << free.size(); subset++) {
      StringJoiner label = new StringJoiner("+", prefix, "");
      List<Event> measured = new ArrayList<>();
      List<Item> bought = new ArrayList<>(paid);
      for (int place = 0; place < free.size(); place++) {
        if ((subset >> place & 1) == 1) {
          label.add(labels.get(place));
          measured.add(events.get(place));
          bought.add(free.get(place));
        }
      }
      List<Quantity> reveals = List.of(new Quantity.Probability(measured, List.of()));
      made.add(
          new Candidate(
              label.toString(),
              Candidate.Kind.POOLED,
              reveals,
              List.of(),
              total(bought),
              line,
              units));
    }
  }

  private static Cost total(List<Item> items) {
    Map<String, Double> amounts = new LinkedHashMap<>();
    for (Item item : items) {
      item.price().amounts().forEach((unit, amount) -> amounts.merge(unit, amount, Double::sum));
    }
    return new Cost(amounts);
  }

  /** Percent-encodes the comma and the marks that part a name, so that names stay distinct. */
  private static String escape(String word) {
    StringBuilder escaped = new StringBuilder();
    for (int place = 0; place < word.length(); place++) {
      char letter = word.charAt(place);
      escaped.append(
          ",:+=%".indexOf(letter) < 0
              ? letter
              : String.format(Locale.ROOT, "%%%02X", (int) letter));
    }
    return escaped.toString();
  }
}
