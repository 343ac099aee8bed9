package potency.engine.internal.direct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import potency.engine.internal.direct.ResponseTypes.Response;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Setting;

/**
 * Writes the probability of events as a sum of products, with one factor for each disturbance. It
 * runs the model, and branches on each slot when that is first read.
 */
public final class Expander {
  private static final int UNDECIDED = -1;
  private static final int MOST_BRANCHES = 200_000;

  private final ResponseTypes types;

  public Expander(Admg graph) {
    types = new ResponseTypes(graph);
  }

  ResponseTypes types() {
    return types;
  }

  List<List<Factor>> expand(List<Event> events) {
    // With causes first, a wrong branch fails early.
    List<Variable> order = types.graph().topologicalOrder();
    Search search =
        new Search(
            events.stream()
                .sorted(Comparator.comparingInt(event -> order.indexOf(event.outcome().variable())))
                .toList());
    search.descend();
    return search.products;
  }

  private final class Search {
    private final List<Event> events;
    private final List<Map<Integer, Integer>> decided = new ArrayList<>();
    private final List<List<Factor>> products = new ArrayList<>();
    private final Map<Outcome, Integer> known = new HashMap<>();
    private Disturbance wanted;
    private int wantedSlot;
    private int branches;

    Search(List<Event> events) {
      this.events = events;
      types.disturbances().forEach(disturbance -> decided.add(new TreeMap<>()));
    }

    void descend() {
      DirectProgram.requireAtMost(++branches, MOST_BRANCHES, "branches in one probability");
      known.clear();
      for (Event event : events) {
        int value = value(event.outcome());
        if (value == UNDECIDED) {
          branch(wanted, wantedSlot);
          return;
        }
        if (!event.holds(value)) {
          return;
        }
      }
      products.add(
          types.disturbances().stream()
              .filter(disturbance -> !decided.get(disturbance.index()).isEmpty())
              .map(
                  disturbance ->
                      new Factor(disturbance, Map.copyOf(decided.get(disturbance.index()))))
              .toList());
    }

    private void branch(Disturbance disturbance, int slot) {
      for (int value = 0; value < disturbance.slotSizes().get(slot); value++) {
        decided.get(disturbance.index()).put(slot, value);
        descend();
      }
      decided.get(disturbance.index()).remove(slot);
    }

    private int value(Outcome outcome) {
      Integer value = known.get(outcome);
      if (value == null) {
        value = compute(outcome);
        known.put(outcome, value);
      }
      return value;
    }

    private int compute(Outcome outcome) {
      for (Setting setting : outcome.settings()) {
        if (setting.variable().equals(outcome.variable())) {
          return setting instanceof Setting.Nested nested
              ? value(nested.source())
              : ((Setting.Fixed) setting).value();
        }
      }
      Response response = types.response(outcome.variable());
      int slot = 0;
      for (Disturbance input : response.inputs()) {
        int state = state(input);
        if (state == UNDECIDED) {
          return UNDECIDED;
        }
        slot = slot * input.states() + state;
      }
      for (Variable parent : types.graph().parents(outcome.variable())) {
        int value = value(new Outcome(parent, outcome.settings()));
        if (value == UNDECIDED) {
          return UNDECIDED;
        }
        slot = slot * parent.size() + value;
      }
      return read(response.owner(), response.firstSlot() + slot);
    }

    private int state(Disturbance disturbance) {
      int state = 0;
      for (int slot = disturbance.slotSizes().size() - 1; slot >= 0; slot--) {
        int value = read(disturbance, slot);
        if (value == UNDECIDED) {
          return UNDECIDED;
        }
        state = state * disturbance.slotSizes().get(slot) + value;
      }
      return state;
    }

    private int read(Disturbance disturbance, int slot) {
      wanted = disturbance;
      wantedSlot = slot;
      return decided.get(disturbance.index()).getOrDefault(slot, UNDECIDED);
    }
  }
}
