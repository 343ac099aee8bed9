package potency.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Small seeded studies with one hidden cause in each connected part, and awkward prices. */
final class RandomStudies {
  private final SplittableRandom random;
  private final StringBuilder text = new StringBuilder();
  private final int parts;
  private final boolean timed;

  private RandomStudies(long seed) {
    random = new SplittableRandom(seed);
    parts = 1 + random.nextInt(3);
    timed = random.nextInt(3) == 0;
  }

  /** The text of a study with so many candidates. */
  static String text(long seed, int candidates) {
    RandomStudies study = new RandomStudies(seed);
    study.addGraph();
    IntStream.range(0, candidates).forEach(study::addCandidate);
    study.addPricing(candidates);
    return study.text.toString();
  }

  private void addGraph() {
    List<String> terms = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      String name = Integer.toString(part);
      text.append("variable X#, Y#  X# -> Y#  X# <-> Y#\ndata (X#, Y#) {".replace("#", name));
      for (String cell : List.of("0, 0", "0, 1", "1, 0", "1, 1")) {
        // So many units that no assumption is missed by chance.
        text.append("  ").append(cell).append(": ").append(1_000_000 * (5 + random.nextInt(95)));
      }
      text.append(" }\n");
      terms.add(pick("PNS(X#, Y#)", "ATE(X#, Y#)").replace("#", name));
    }
    text.append("query ").append(String.join(" + ", terms)).append('\n');
  }

  private void addCandidate(int number) {
    String treated = "Y#[X# = 1] = " + random.nextInt(2);
    String untreated = "Y#[X# = 0] = " + random.nextInt(2);
    String both = treated + ", " + untreated;
    String quantity =
        "P(" + pick(treated, untreated, both, both + ", X# = 0", both + ", X# = 1", "X# = 1") + ")";
    String value = random.nextInt(4) == 0 ? pick(" = 0", " <= 0.05", " >= 0.3", " = 0.9") : "";
    // Most go to the first part, so that one group is large enough to be searched by cuts.
    int part = random.nextBoolean() ? 0 : random.nextInt(parts);
    text.append("assumption a")
        .append(number)
        .append(": ")
        .append(quantity.replace("#", Integer.toString(part)))
        .append(value);
    text.append(" cost ")
        .append(
            random.nextInt(15) == 0
                ? "infinite"
                : amount(pick("0", "0.1", "0.7", "1", "1", "2", "3"), 4))
        .append('\n');
  }

  private void addPricing(int candidates) {
    if (timed) {
      text.append("resource money\nresource weeks").append(pick("\n", " parallel\n"));
    }
    for (int left = random.nextInt(4); left > 0; left--) {
      int first = random.nextInt(candidates);
      String pair = "a" + first + ", a" + (first + 1 + random.nextInt(candidates - 1)) % candidates;
      String change =
          pick(" saves ", " saves ", " adds ")
              + (timed ? pick("1 money", "1 weeks") : pick("0.5", "1", "3"));
      text.append(random.nextInt(3) == 0 ? "never " + pair : "together " + pair + change)
          .append('\n');
    }
    if (random.nextInt(8) > 0) {
      text.append("budget ").append(amount(pick("1", "2.1", "3", "5"), 8)).append('\n');
    }
  }

  private String amount(String money, int weeks) {
    return timed ? money + " money, " + random.nextInt(weeks) + " weeks" : money;
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
