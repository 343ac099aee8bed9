package potency.benchmark.studies;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small true model, with evidence as users have it: margins, arms and strata. */
public final class ObservedStudy {
  /** Which columns a table has, and which of them was randomised or sampled on; -1 for none. */
  private record Shape(List<Integer> columns, int randomised, int given) {}

  private final Random random;
  private final int[] sizes;
  private final TrueModel model;
  private final String head;
  private final int cause;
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
  }

  private int last() {
    return sizes.length - 1;
  }

  /** The query's value in the model. */
  public double truth() {
    double[] total = {0};
    model
        .under(cause, 1)
        .forEachCell((values, chance) -> total[0] += values[last()] == 1 ? chance : 0);
    return total[0];
  }

  /** The study with the model's own probabilities. */
  public String exact() {
    return text((arm, cell) -> arm.forEachCell(cell));
  }

  /** The study with a sample of so many units in each table or arm. */
  public String sampled(int units) {
    return text(
        (arm, cell) -> IntStream.range(0, units).forEach(unit -> cell.accept(arm.draw(), 1)));
  }

  private String text(BiConsumer<TrueModel, ObjDoubleConsumer<int[]>> source) {
    StringBuilder text = new StringBuilder(head);
    for (Shape shape : shapes) {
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
                      + BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString()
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
