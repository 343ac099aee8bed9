package potency.benchmark.studies;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small true model, with evidence as users have it: margins, arms, strata and {@code known}
 * lines.
 */
public final class ObservedStudy {
  /** Which columns a table has, and which of them was randomised or sampled on; -1 for none. */
  private record Shape(List<Integer> columns, int randomised, int given) {}

  private final Random random;
  private final int[] sizes;
  private final TrueModel model;
  private final String head;
  private final int cause;
  private final int tried;
  private final String known;
  private final List<Shape> shapes = new ArrayList<>();

  /** Draws two to five variables, of which some have three values, and one or two tables. */
  public ObservedStudy(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    sizes = random.doubles(2 + random.nextInt(4)).mapToInt(draw -> draw < 0.2 ? 3 : 2).toArray();
    List<BitSet> parents = new ArrayList<>();
    List<BitSet> causes = new ArrayList<>();
    for (int child = 0; child < sizes.length; child++) {
      parents.add(new BitSet());
      for (int other = 0; other < child; other++) {
        parents.get(child).set(other, random.nextBoolean());
        if (random.nextDouble() < 0.3) {
          causes.add(BitSet.valueOf(new long[] {(1L << other) | (1L << child)}));
        }
      }
    }
    cause = random.nextInt(last());
    model = new TrueModel(random, sizes, parents, causes);
    head =
        StudyText.graph(sizes, parents, causes)
            + "query P(V%d = 1 | do(V%d = 1))\n".formatted(last(), cause);
    for (int table = random.nextInt(2); table >= 0; table--) {
      int[] columns =
          IntStream.range(0, sizes.length)
              .filter(at -> at == cause || at == last() || random.nextInt(4) > 0)
              .toArray();
      int kind = random.nextInt(5);
      int one = columns[random.nextInt(columns.length - 1)];
      shapes.add(
          new Shape(
              IntStream.of(columns).boxed().toList(), kind == 0 ? one : -1, kind == 1 ? one : -1));
    }
    Random other = new Random(new SplittableRandom(~seed).nextLong());
    tried = other.nextInt(last());
    known =
        other.nextInt(3) > 0
            ? ""
            : "known P(V%d = 1 | do(V%d = 0)) <= %s\n"
                .formatted(last(), cause, BigDecimal.valueOf(risk(0) + 0.05).toPlainString());
  }

  private int last() {
    return sizes.length - 1;
  }

  /** The query's value in the model. */
  public double truth() {
    return risk(1);
  }

  private double risk(int setting) {
    double[] total = {0};
    model
        .under(cause, setting)
        .forEachCell((values, chance) -> total[0] += values[last()] == 1 ? chance : 0);
    return total[0];
  }

  /** The study with the model's own probabilities. */
  public String exact() {
    return head + known + tables(shapes, TrueModel::forEachCell, MathContext.UNLIMITED);
  }

  /** The same with each share cut to three digits. */
  public String rounded() {
    return head + known + tables(shapes, TrueModel::forEachCell, new MathContext(3));
  }

  /** The exact study with one candidate, a trial. */
  public String planned() {
    return exact() + "experiment trial: P(V%d | do(V%d))\n".formatted(last(), tried);
  }

  /** The exact study with the true outcome of that trial. */
  public String revealed() {
    return exact()
        + tables(
            List.of(new Shape(List.of(tried, last()), tried, -1)),
            TrueModel::forEachCell,
            MathContext.UNLIMITED);
  }

  /** The exact study with its statements in reverse, and names that sort the other way. */
  public String disguised() {
    List<String> statements = new ArrayList<>(List.of(exact().split("\n(?=[a-zV])", -1)));
    Collections.reverse(statements);
    return Pattern.compile("V(\\d)")
        .matcher(String.join("\n", statements))
        .replaceAll(name -> "W" + (9 - Integer.parseInt(name.group(1))));
  }

  /** The study with a sample of so many units in each table or arm. */
  public String sampled(int units) {
    return head
        + known
        + tables(
            shapes,
            (arm, cell) -> IntStream.range(0, units).forEach(unit -> cell.accept(arm.draw(), 1)),
            MathContext.UNLIMITED);
  }

  private String tables(
      List<Shape> some,
      BiConsumer<TrueModel, ObjDoubleConsumer<int[]>> source,
      MathContext digits) {
    StringBuilder text = new StringBuilder();
    for (Shape shape : some) {
      Map<String, Double> cells = new TreeMap<>();
      int set = shape.randomised();
      for (TrueModel arm :
          set < 0
              ? List.of(model)
              : IntStream.range(0, sizes[set])
                  .mapToObj(value -> model.under(set, value))
                  .toList()) {
        source.accept(
            arm,
            (values, weight) ->
                cells.merge(
                    join(shape.columns().stream().map(at -> values[at]), ""), weight, Double::sum));
      }
      text.append("data (" + join(shape.columns().stream(), "V") + ") {\n");
      cells.forEach(
          (row, weight) ->
              text.append(
                  row
                      + ": "
                      + BigDecimal.valueOf(weight)
                          .round(digits)
                          .stripTrailingZeros()
                          .toPlainString()
                      + "\n"));
      text.append(
          set >= 0
              ? "} do(V" + set + ")\n"
              : shape.given() >= 0 ? "} given V" + shape.given() + "\n" : "}\n");
    }
    return text.toString();
  }

  private static String join(Stream<Integer> numbers, String prefix) {
    return numbers.map(number -> prefix + number).collect(Collectors.joining(", "));
  }
}
