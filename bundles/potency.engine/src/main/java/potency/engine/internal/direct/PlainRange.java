package potency.engine.internal.direct;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import potency.engine.Bracket;
import potency.study.Quantity;

/**
 * The range of a quantity by interval arithmetic alone, for when a solver proves nothing better.
 */
final class PlainRange {
  private PlainRange() {}

  static Bracket of(Quantity quantity) {
    return quantity.accept(
        new Quantity.Visitor<Bracket>() {
          @Override
          public Bracket constant(Quantity.Constant constant) {
            return Bracket.of(constant.value());
          }

          @Override
          public Bracket probability(Quantity.Probability term) {
            return new Bracket(0, 1);
          }

          @Override
          public Bracket mean(Quantity.Mean mean) {
            return span(
                mean.outcome().variable().values().stream().mapToDouble(Double::parseDouble));
          }

          @Override
          public Bracket sum(Quantity.Sum sum) {
            return sum.terms().stream()
                .map(PlainRange::of)
                .reduce(Bracket.of(0), (a, b) -> new Bracket(a.min() + b.min(), a.max() + b.max()));
          }

          @Override
          public Bracket product(Quantity.Product product) {
            return times(of(product.left()), of(product.right()));
          }

          @Override
          public Bracket ratio(Quantity.Ratio ratio) {
            return new Bracket(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
          }
        });
  }

  private static Bracket times(Bracket left, Bracket right) {
    return span(
        DoubleStream.of(left.min(), left.max())
            .flatMap(
                a ->
                    DoubleStream.of(right.min(), right.max())
                        .map(b -> a == 0 || b == 0 ? 0 : a * b)));
  }

  private static Bracket span(DoubleStream values) {
    DoubleSummaryStatistics ends = values.summaryStatistics();
    return new Bracket(ends.getMin(), ends.getMax());
  }
}
