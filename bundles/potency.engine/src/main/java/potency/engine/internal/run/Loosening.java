package potency.engine.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Message;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Study;
import potency.study.text.Quoting;

/**
 * Finds hidden causes that let refuted evidence fit: greedily, furthest from the query first, and
 * then without those that turn out needless.
 */
final class Loosening {
  /** Each round answers every fault that one analysis names. */
  private static final int MOST_ROUNDS = 60;

  /** So many pairs are tried for a conflict that no one independence explains. */
  private static final int MOST_PAIRS = 10;

  private static final int MOST_NAMED = 8;

  private final Study study;
  private final Function<Study, Optional<Refuted>> judge;
  private final Deadline deadline;
  private final int[] distances;

  /**
   * @param judge gives the proof that a study is refuted, if there is one
   */
  Loosening(Study study, Function<Study, Optional<Refuted>> judge, Deadline deadline) {
    this.study = study;
    this.judge = judge;
    this.deadline = deadline;
    distances = distances(study);
  }

  /** How many edges lie between each variable and the query's own. */
  private static int[] distances(Study study) {
    int[] distances = new int[study.graph().variables().size()];
    Arrays.fill(distances, distances.length);
    for (Outcome outcome : Quantities.outcomes(study.query())) {
      distances[outcome.variable().index()] = 0;
      outcome.settings().forEach(setting -> distances[setting.variable().index()] = 0);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Edge edge : study.graph().edges()) {
        int next = 1 + Math.min(distances[edge.from().index()], distances[edge.to().index()]);
        for (Variable end : List.of(edge.from(), edge.to())) {
          changed |= next < distances[end.index()];
          distances[end.index()] = Math.min(next, distances[end.index()]);
        }
      }
    }
    return distances;
  }

  static Study apply(Study study, List<HiddenCause> added) {
    Admg graph = study.graph();
    return study.withGraph(
        new Admg(
            graph.variables(),
            graph.edges(),
            Stream.concat(graph.hiddenCauses().stream(), added.stream()).toList()));
  }

  /** The hidden causes to add; empty if none were found in time that help. */
  List<HiddenCause> find(Refuted first) {
    List<List<Variable>> pairs = new ArrayList<>();
    Optional<Refuted> proof = Optional.of(first);
    for (int round = 0; proof.isPresent(); round++) {
      int before = pairs.size();
      proof.get().faults().forEach(fault -> cure(fault, pairs).ifPresent(pairs::add));
      if (pairs.size() == before || round == MOST_ROUNDS || deadline.passed()) {
        return List.of();
      }
      proof = judge(pairs);
    }
    if (deadline.passed()) {
      return List.of();
    }
    for (List<Variable> pair :
        pairs.stream().sorted(Comparator.comparingInt(this::distance)).toList()) {
      List<List<Variable>> fewer = pairs.stream().filter(other -> !other.equals(pair)).toList();
      if (!fewer.isEmpty() && !deadline.passed() && judge(fewer).isEmpty() && !deadline.passed()) {
        pairs.remove(pair);
      }
    }
    return causes(pairs);
  }

  private Optional<Refuted> judge(List<List<Variable>> pairs) {
    return judge.apply(apply(study, causes(pairs)));
  }

  private int distance(List<Variable> variables) {
    return variables.stream().mapToInt(variable -> distances[variable.index()]).min().orElseThrow();
  }

  private Optional<List<Variable>> cure(Refuted.Fault fault, List<List<Variable>> pairs) {
    List<HiddenCause> present = apply(study, causes(pairs)).graph().hiddenCauses();
    List<Variable> variables =
        fault instanceof Refuted.Dependence dependence
            ? dependence.others()
            : ((Refuted.Conflict) fault).variables();
    List<Variable> partners =
        fault instanceof Refuted.Dependence dependence ? List.of(dependence.variable()) : variables;
    List<List<Variable>> options =
        variables.stream()
            .flatMap(
                one ->
                    partners.stream()
                        .filter(other -> !other.equals(one))
                        .map(
                            other ->
                                Stream.of(one, other)
                                    .sorted(Comparator.comparingInt(Variable::index))
                                    .toList()))
            .distinct()
            .filter(pair -> present.stream().noneMatch(cause -> cause.children().containsAll(pair)))
            .sorted(Comparator.comparingInt(pair -> -distance(pair)))
            .toList();
    return options.stream()
        .limit(options.size() > 1 ? MOST_PAIRS : 0)
        .takeWhile(pair -> !deadline.passed())
        .filter(
            pair ->
                judge(Stream.concat(pairs.stream(), Stream.of(pair)).toList())
                    .filter(left -> left.faults().contains(fault))
                    .isEmpty())
        .findFirst()
        .or(() -> options.stream().findFirst());
  }

  /** Linked pairs away from the query share one cause, which implies no independence to test. */
  private List<HiddenCause> causes(List<List<Variable>> pairs) {
    UnionFind<Variable> linked = new UnionFind<>(new LinkedHashSet<>(study.graph().variables()));
    List<List<Variable>> far = pairs.stream().filter(pair -> distance(pair) > 0).toList();
    far.forEach(pair -> linked.union(pair.get(0), pair.get(1)));
    Collection<List<Variable>> groups =
        far.stream()
            .flatMap(List::stream)
            .distinct()
            .sorted(Comparator.comparingInt(Variable::index))
            .collect(Collectors.groupingBy(linked::find, LinkedHashMap::new, Collectors.toList()))
            .values();
    List<HiddenCause> causes = new ArrayList<>();
    Stream.concat(groups.stream(), pairs.stream().filter(pair -> distance(pair) == 0))
        .forEach(
            children ->
                causes.add(
                    new HiddenCause(children.size() == 2 ? "" : freeName(causes), children)));
    return causes;
  }

  private String freeName(List<HiddenCause> others) {
    Set<String> taken = new HashSet<>();
    study.drawnGraph().variables().forEach(variable -> taken.add(variable.name()));
    Stream.concat(study.drawnGraph().hiddenCauses().stream(), others.stream())
        .forEach(cause -> taken.add(cause.name()));
    return Stream.iterate(1, count -> count + 1)
        .map(count -> "Shared" + count)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  /** The refutation, with the way on from it. */
  static Message advice(Refuted proof, List<HiddenCause> causes) {
    if (causes.isEmpty()) {
      return proof.message();
    }
    String lines =
        causes.stream()
            .limit(MOST_NAMED)
            .map(cause -> "'" + Quoting.statement(cause) + "'")
            .collect(Collectors.joining(", "));
    return Message.error(
        proof.getMessage()
            + " Nothing refutes it once you add "
            + lines
            + (causes.size() > MOST_NAMED ? " and " + (causes.size() - MOST_NAMED) + " more" : "")
            + ". --loosen adds "
            + (causes.size() == 1 ? "that" : "them")
            + " and answers.",
        proof.message().line());
  }

  static Message note(HiddenCause cause, int line) {
    return Message.warning(
        "The data refute the graph as drawn, so the answer is for the graph with '"
            + Quoting.statement(cause)
            + "' added.",
        line);
  }
}
