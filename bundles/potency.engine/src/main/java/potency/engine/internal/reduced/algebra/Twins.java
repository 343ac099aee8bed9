package potency.engine.internal.reduced.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import potency.study.Outcome;
import potency.study.Setting;

/** The copies of variables that some outcomes reach, with copies that must be equal merged. */
public final class Twins {
  /**
   * One copy of a variable.
   *
   * @param variable its rank
   * @param inputs for each parent, the place of its copy, or the complement of a set value
   */
  record Twin(int variable, List<Integer> inputs) {}

  private final IndexedAdmg admg;
  private final List<Twin> twins = new ArrayList<>();
  private final Map<Twin, Integer> places = new HashMap<>();
  private final Map<List<Setting>, Map<Integer, Integer>> worlds = new HashMap<>();

  public Twins(IndexedAdmg admg) {
    this.admg = admg;
  }

  /** The copies so far, causes first. */
  List<Twin> all() {
    return twins;
  }

  /** The variables reached so far. */
  public BitSet variables() {
    BitSet variables = new BitSet();
    twins.forEach(twin -> variables.set(twin.variable()));
    return variables;
  }

  /** The place of an outcome's copy, or the complement of the value that it is set to. */
  public int add(Outcome outcome) {
    Map<Integer, Integer> world = world(outcome.settings());
    Map<Integer, Outcome> nested = new HashMap<>();
    for (Setting setting : outcome.settings()) {
      if (setting instanceof Setting.Nested source) {
        nested.put(admg.rank(source.variable()), source.source());
      }
    }
    int target = admg.rank(outcome.variable());
    Deque<Integer> path = new ArrayDeque<>(List.of(target));
    while (!path.isEmpty()) {
      int variable = path.peek();
      if (world.containsKey(variable)) {
        path.pop();
      } else if (nested.containsKey(variable)) {
        world.put(variable, add(nested.get(variable)));
      } else {
        visit(variable, world, path);
      }
    }
    return world.get(target);
  }

  private void visit(int variable, Map<Integer, Integer> world, Deque<Integer> path) {
    List<Integer> inputs = new ArrayList<>();
    for (int parent : admg.parents(variable)) {
      Integer input = world.get(parent);
      if (input == null) {
        path.push(parent);
        return;
      }
      inputs.add(input);
    }
    Twin twin = new Twin(variable, inputs);
    if (places.putIfAbsent(twin, twins.size()) == null) {
      twins.add(twin);
    }
    world.put(variable, places.get(twin));
  }

  private Map<Integer, Integer> world(List<Setting> settings) {
    return worlds.computeIfAbsent(
        settings,
        key -> {
          Map<Integer, Integer> world = new HashMap<>();
          for (Setting setting : settings) {
            if (setting instanceof Setting.Fixed fixed) {
              world.put(admg.rank(fixed.variable()), ~fixed.value());
            } else if (setting instanceof Setting.Each) {
              throw new IllegalArgumentException(
                  "No value is given for " + setting.variable() + ".");
            }
          }
          return world;
        });
  }
}
