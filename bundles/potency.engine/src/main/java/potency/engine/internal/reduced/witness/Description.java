package potency.engine.internal.reduced.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import potency.engine.CausalModel;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Literal;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.graph.Variable;

/** Collects the districts' models into one explicit model of the graph. */
public final class Description {
  private static final long MOST_NUMBERS = 4_000_000;

  /** The chance of a value, given the joint state of a variable's causes and the entry. */
  interface Chance {
    double of(int state, long entry, int value);
  }

  private final IndexedAdmg admg;
  private final List<CausalModel.Cause> causes = new ArrayList<>();
  private final SortedMap<Integer, CausalModel.Mechanism> mechanisms = new TreeMap<>();
  private double numbers;

  private Description(IndexedAdmg admg) {
    this.admg = admg;
  }

  /** The model made of one model for each district; empty if it is too large to spell out. */
  public static Optional<CausalModel> of(IndexedAdmg admg, List<BlockModel> districts) {
    Description description = new Description(admg);
    try {
      districts.forEach(district -> district.describe(description));
    } catch (TooLarge e) {
      return Optional.empty();
    }
    return Optional.of(
        new CausalModel(description.causes, List.copyOf(description.mechanisms.values())));
  }

  int addCause(BitSet children, double[] probabilities) {
    causes.add(
        new CausalModel.Cause(
            children.stream().mapToObj(admg::variable).toList(),
            Arrays.stream(probabilities).boxed().toList()));
    return causes.size() - 1;
  }

  int addNoise(int variable, double[] probabilities) {
    BitSet own = new BitSet();
    own.set(variable);
    return addCause(own, probabilities);
  }

  /** Refuses at once what would be too large to write. */
  void expect(double count, int variable) {
    if (numbers + count > MOST_NUMBERS) {
      throw new TooLarge(admg.district(variable));
    }
  }

  void addMechanism(int variable, List<Integer> ownCauses, Chance chance) {
    double states =
        ownCauses.stream()
            .mapToDouble(cause -> causes.get(cause).probabilities().size())
            .reduce(1, (a, b) -> a * b);
    long settings = admg.settings(variable);
    double count = states * (double) settings * admg.size(variable);
    expect(count, variable);
    numbers += count;
    Double never = 0.0;
    Double always = 1.0;
    List<Double> chances = new ArrayList<>();
    for (int state = 0; state < states; state++) {
      for (long setting = 0; setting < settings; setting++) {
        for (int value = 0; value < admg.size(variable); value++) {
          Double found = chance.of(state, Literal.of(variable, setting, 0), value);
          chances.add(found == 0 ? never : found == 1 ? always : found);
        }
      }
    }
    Variable subject = admg.variable(variable);
    mechanisms.put(subject.index(), new CausalModel.Mechanism(subject, ownCauses, chances));
  }
}
