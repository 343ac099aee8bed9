package potency.benchmark.studies;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Candidate;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.Study;
import potency.study.StudyFault;

/** Draws graphs, queries and candidates as the paper's evaluation does. */
@SuppressWarnings("deprecation") // Ancestors by index.
public final class Protocol {
  private static final int CANDIDATES = 200;
  private static final double TWO_WORLDS = 0.3;

  /** The size of the network WIN95PTS. */
  private static final int LARGE_VARIABLES = 76;

  private static final double LARGE_EDGES = 112;

  private final Random random;
  private final Admg dag;
  private final List<Variable> effects;
  private final Variable outcome;
  private final Variable cause;

  private Protocol(Random random, Admg dag) {
    this.random = random;
    this.dag = dag;
    effects = dag.variables().stream().filter(v -> !dag.parents(v).isEmpty()).toList();
    if (effects.isEmpty()) {
      throw new StudyFault("A network needs at least one edge.", 0);
    }
    outcome = pick(effects);
    cause = pick(ancestors(List.of(outcome)));
  }

  /**
   * An Erdős–Rényi graph whose pairs are confounded with probability {@code confounding / size}.
   */
  public static Study onRandomGraph(Random random, int size, double confounding) {
    Protocol protocol = new Protocol(random, dag(random, size, 0.5 * Math.log(size) / size));
    return protocol.withCandidates(protocol.confounded(new HashSet<>(), confounding / size));
  }

  /** A network with a confounder of the query's pair, and others up to a random density. */
  public static Study onNetwork(Random random, Admg network) {
    Protocol protocol = new Protocol(random, network);
    Set<Set<Variable>> pairs = protocol.queryPair();
    int wanted = (int) (random.nextDouble(0.1, 0.9) * network.variables().size());
    while (pairs.size() < wanted) {
      pairs.add(Set.copyOf(protocol.some(network.variables(), 2)));
    }
    return protocol.withCandidates(protocol.confounded(pairs, 0));
  }

  /** A study on a random network of the size of the paper's largest. */
  public static Study large(Random random) {
    double pairs = LARGE_VARIABLES * (LARGE_VARIABLES - 1) / 2.0;
    return onNetwork(random, dag(random, LARGE_VARIABLES, LARGE_EDGES / pairs));
  }

  /** A small study with the table of a random model, and every experiment on one variable. */
  public static Study withData(Random random, int size, double confounding) {
    Protocol protocol = new Protocol(random, dag(random, size, Math.log(size) / size));
    Admg graph = protocol.confounded(protocol.queryPair(), confounding / size);
    List<Candidate> candidates = new ArrayList<>();
    for (Variable effect : protocol.effects) {
      for (Variable set : protocol.ancestors(List.of(effect))) {
        for (int value = 0; value < 2; value++) {
          candidates.add(
              Shapes.candidate(candidates.size(), 1, world(List.of(effect), List.of(set), value)));
        }
      }
    }
    return Shapes.withTable(random, graph, protocol.query(protocol.outcome), candidates);
  }

  private static Admg dag(Random random, int size, double density) {
    List<Variable> variables = new ArrayList<>();
    while (variables.size() < size) {
      variables.add(Shapes.variable(variables.size(), "V" + variables.size(), 2));
    }
    List<Edge> edges = new ArrayList<>();
    while (edges.isEmpty()) {
      for (Variable to : variables) {
        variables.subList(0, to.index()).stream()
            .filter(from -> random.nextDouble() < density)
            .forEach(from -> edges.add(new Edge(from, to)));
      }
    }
    return new Admg(variables, edges, List.of());
  }

  private Set<Set<Variable>> queryPair() {
    return new HashSet<>(Set.of(Set.of(cause, outcome)));
  }

  /** The graph with some pairs confounded, and each other pair by chance. */
  private Admg confounded(Set<Set<Variable>> pairs, double chance) {
    List<HiddenCause> causes = new ArrayList<>();
    for (Variable second : dag.variables()) {
      for (Variable first : dag.variables().subList(0, second.index())) {
        if (pairs.contains(Set.of(first, second)) || random.nextDouble() < chance) {
          causes.add(new HiddenCause("", List.of(first, second)));
        }
      }
    }
    return new Admg(dag.variables(), dag.edges(), causes);
  }

  private Quantity query(Variable other) {
    List<Event> events = new ArrayList<>(world(List.of(outcome), List.of(cause), 1));
    events.addAll(world(List.of(other), List.of(cause), 0));
    return new Quantity.Probability(events, List.of());
  }

  private Study withCandidates(Admg graph) {
    Quantity query =
        query(pick(effects.stream().filter(v -> ancestors(List.of(v)).contains(cause)).toList()));
    List<Candidate> candidates = new ArrayList<>();
    while (candidates.size() < CANDIDATES) {
      boolean twoWorlds = random.nextDouble() < TWO_WORLDS;
      List<Event> events;
      do {
        events = experiment(twoWorlds);
      } while (events.isEmpty());
      candidates.add(Shapes.candidate(candidates.size(), 1, events));
    }
    return Shapes.study(graph, List.of(), query, candidates);
  }

  /** Empty if the outcomes that were drawn have nothing to set. */
  private List<Event> experiment(boolean twoWorlds) {
    List<Variable> measured = some(dag.variables(), size());
    List<Variable> set = some(ancestors(measured), size());
    if (set.isEmpty()) {
      return List.of();
    }
    List<Event> events = new ArrayList<>(world(measured, set, 1));
    if (twoWorlds) {
      List<Variable> again = around(pick(measured), dag.variables());
      List<Variable> causes = ancestors(again);
      List<Variable> shared = set.stream().filter(causes::contains).toList();
      if (shared.isEmpty()) {
        return List.of();
      }
      events.addAll(world(again, around(pick(shared), causes), 0));
    }
    return events;
  }

  static List<Event> world(List<Variable> measured, List<Variable> set, int value) {
    List<Setting> settings = set.stream().<Setting>map(v -> new Setting.Fixed(v, value)).toList();
    return measured.stream().map(variable -> Event.is(new Outcome(variable, settings), 1)).toList();
  }

  /** The ancestors of some variables, without those variables. */
  private List<Variable> ancestors(List<Variable> variables) {
    BitSet start = new BitSet();
    variables.forEach(variable -> start.set(variable.index()));
    BitSet ancestors = dag.identification().ancestors(start, new BitSet());
    ancestors.andNot(start);
    return ancestors.stream().mapToObj(dag.variables()::get).toList();
  }

  private List<Variable> around(Variable member, List<Variable> all) {
    List<Variable> chosen = some(all.stream().filter(v -> !v.equals(member)).toList(), size() - 1);
    chosen.add(member);
    return chosen;
  }

  private int size() {
    return 1 + random.nextInt(3);
  }

  private Variable pick(List<Variable> variables) {
    return variables.get(random.nextInt(variables.size()));
  }

  private List<Variable> some(List<Variable> variables, int count) {
    List<Variable> shuffled = new ArrayList<>(variables);
    Collections.shuffle(shuffled, random);
    return new ArrayList<>(shuffled.subList(0, Math.min(count, shuffled.size())));
  }
}
