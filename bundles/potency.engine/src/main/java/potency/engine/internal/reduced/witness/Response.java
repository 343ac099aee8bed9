package potency.engine.internal.reduced.witness;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Literal;

/**
 * What an atom asks of one variable, and its chance in each joint state of the variable's causes.
 */
final class Response extends Circuit.Node {
  private final boolean possible;
  private final Layout.Group[] groups;

  /** For each group, the places of the joint values that agree. */
  private final int[][] agreeing;

  Response(Layout layout, Atom asked) {
    super(layout.jointStates(Literal.variable(asked.literal(0))));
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

  @Override
  void evaluate(double[] parameters) {
    for (int state = 0; state < table.length; state++) {
      table[state] = productBut(-1, state, parameters);
    }
  }

  @Override
  void addGradient(double[] byTable, double[] parameters, Family.Gradient gradient) {
    for (int group = 0; group < groups.length; group++) {
      double[] byChance = byTable;
      if (groups.length > 1 || !possible) {
        byChance = new double[table.length];
        for (int state = 0; state < table.length; state++) {
          byChance[state] = byTable[state] * productBut(group, state, parameters);
        }
      }
      for (int place : agreeing[group]) {
        gradient.add(start(group, 0) + place, groups[group].values().size(), byChance);
      }
    }
  }
}
