package potency.engine.internal.reduced.witness;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Literal;

/**
 * What an atom asks of one variable, and its chance in each joint state of the variable's causes.
 */
final class Response {
  private final int states;
  private final boolean possible;
  private final Layout.Group[] groups;

  /** For each group, the places of the joint values that agree. */
  private final int[][] agreeing;

  Response(Layout layout, Atom asked) {
    states = layout.jointStates(Literal.variable(asked.literal(0)));
    possible =
        asked
            .literals()
            .allMatch(
                literal ->
                    Literal.value(literal) == 0
                        || layout.group(Literal.entry(literal)).isPresent());
    groups =
        asked
            .literals()
            .mapToObj(literal -> layout.group(Literal.entry(literal)))
            .flatMap(Optional::stream)
            .distinct()
            .toArray(Layout.Group[]::new);
    agreeing =
        Arrays.stream(groups)
            .map(
                group ->
                    IntStream.range(0, group.values().size())
                        .filter(place -> agree(group.values().get(place), asked))
                        .toArray())
            .toArray(int[][]::new);
  }

  static boolean agree(Atom joint, Atom asked) {
    return joint
        .literals()
        .allMatch(
            literal ->
                asked.valueOf(Literal.entry(literal)) < 0
                    || asked.valueOf(Literal.entry(literal)) == Literal.value(literal));
  }

  private int start(int group, int state) {
    return groups[group].offset() + state * groups[group].values().size();
  }

  private double productBut(int skipped, int state, double[] parameters) {
    double product = possible ? 1 : 0;
    for (int group = 0; group < groups.length; group++) {
      if (group != skipped) {
        double sum = 0;
        for (int place : agreeing[group]) {
          sum += parameters[start(group, state) + place];
        }
        product *= sum;
      }
    }
    return product;
  }

  double[] chances(double[] parameters) {
    double[] chances = new double[states];
    for (int state = 0; state < states; state++) {
      chances[state] = productBut(-1, state, parameters);
    }
    return chances;
  }

  /** Turns the derivatives by this response's chances into derivatives by the parameters. */
  void addGradient(double[] byChance, double[] parameters, Family.Gradient gradient) {
    for (int group = 0; group < groups.length; group++) {
      for (int state = 0; state < states; state++) {
        double derivative =
            groups.length == 1
                ? byChance[state]
                : byChance[state] * productBut(group, state, parameters);
        for (int place : agreeing[group]) {
          gradient.add(start(group, state) + place, derivative);
        }
      }
    }
  }
}
