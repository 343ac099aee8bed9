package potency.formats.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import potency.graph.Variable;

/** The values of a variable, by every way of spelling them. */
public final class ValueNames {
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, List<Integer>> loose = new HashMap<>();
  private final Map<Boolean, Integer> byTruth = new HashMap<>();

  public ValueNames(Variable variable) {
    for (int value = 0; value < variable.size(); value++) {
      String name = variable.values().get(value);
      exact.put(name, value);
      loose.computeIfAbsent(Spelling.canonical(name), unseen -> new ArrayList<>()).add(value);
      if (variable.size() == 2 && Spelling.truth(name).isPresent()) {
        byTruth.put(Spelling.truth(name).get(), value);
      }
    }
  }

  /** The values that a text may spell: exactly, or else as the same word or number. */
  public List<Integer> spelled(String text) {
    if (exact.containsKey(text)) {
      return List.of(exact.get(text));
    }
    List<Integer> found = loose.getOrDefault(Spelling.canonical(text), List.of());
    if (found.isEmpty()) {
      return found;
    }
    Stream<Integer> grouped =
        Spelling.asThousands(text).stream()
            .flatMap(whole -> loose.getOrDefault(whole, List.of()).stream());
    return Stream.concat(found.stream(), grouped).toList();
  }

  /** Those that it spells; failing any, the one that is true, or false, as it is. */
  public List<Integer> meant(String text) {
    List<Integer> spelled = spelled(text);
    return spelled.isEmpty() && byTruth.size() == 2
        ? Spelling.truth(text).map(byTruth::get).stream().toList()
        : spelled;
  }
}
