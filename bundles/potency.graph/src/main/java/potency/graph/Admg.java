package potency.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.traverse.TopologicalOrderIterator;

/** An immutable acyclic graph of variables, direct effects and hidden causes. */
public final class Admg {
  private final List<Variable> variables;
  private final List<Edge> edges;
  private final List<HiddenCause> hiddenCauses;
  private final List<List<Variable>> parents = new ArrayList<>();
  private final List<Variable> order = new ArrayList<>();
  private final List<List<Variable>> districts;
  private final int[] districtOf;
  private final Identification identification;

  /**
   * Makes a graph. Each variable's index must be its place in the list.
   *
   * @throws IllegalArgumentException if the edges form a cycle
   */
  public Admg(List<Variable> variables, List<Edge> edges, List<HiddenCause> hiddenCauses) {
    this.variables = List.copyOf(variables);
    this.edges = edges.stream().distinct().toList();
    this.hiddenCauses = List.copyOf(hiddenCauses);
    Graph<Variable, DefaultEdge> dag = new SimpleDirectedGraph<>(DefaultEdge.class);
    variables.forEach(dag::addVertex);
    this.edges.forEach(edge -> dag.addEdge(edge.from(), edge.to()));
    Comparator<Variable> byIndex = Comparator.comparingInt(Variable::index);
    new TopologicalOrderIterator<>(dag, byIndex).forEachRemaining(order::add);
    for (Variable variable : variables) {
      parents.add(
          dag.incomingEdgesOf(variable).stream().map(dag::getEdgeSource).sorted(byIndex).toList());
    }
    UnionFind<Variable> linked = new UnionFind<>(new LinkedHashSet<>(variables));
    for (HiddenCause cause : hiddenCauses) {
      cause.children().forEach(child -> linked.union(cause.children().get(0), child));
    }
    Map<Variable, List<Variable>> members = new LinkedHashMap<>();
    order.forEach(v -> members.computeIfAbsent(linked.find(v), root -> new ArrayList<>()).add(v));
    districts = members.values().stream().map(List::copyOf).toList();
    districtOf = new int[variables.size()];
    for (int district = 0; district < districts.size(); district++) {
      for (Variable member : districts.get(district)) {
        districtOf[member.index()] = district;
      }
    }
    identification = new Identification(this);
  }

  /** The variables, as declared. */
  public List<Variable> variables() {
    return variables;
  }

  /** The variable of this name. */
  public Optional<Variable> variable(String name) {
    return variables.stream().filter(variable -> variable.name().equals(name)).findFirst();
  }

  /** The directed edges. */
  public List<Edge> edges() {
    return edges;
  }

  /** The hidden causes, as declared. */
  public List<HiddenCause> hiddenCauses() {
    return hiddenCauses;
  }

  /** The direct causes of a variable, by index. */
  public List<Variable> parents(Variable variable) {
    return parents.get(variable.index());
  }

  /** The variables, causes before their effects. */
  public List<Variable> topologicalOrder() {
    return Collections.unmodifiableList(order);
  }

  /** The groups linked by hidden causes (Tian and Pearl's c-components), causes first in each. */
  public List<List<Variable>> districts() {
    return districts;
  }

  /** The place of a variable's district in {@link #districts()}. */
  public int districtOf(Variable variable) {
    return districtOf[variable.index()];
  }

  /** Ancestors, connected parts and the ID algorithm on this graph. */
  public Identification identification() {
    return identification;
  }

  /**
   * The latent projection onto some variables (Verma and Pearl, 1990; Evans, 2016). It has every
   * model of this graph, and no others if the variables left out may have any number of values.
   *
   * @param kept the variables to keep; each gets its place in this list as its index
   */
  public Admg project(List<Variable> kept) {
    return new LatentProjection(this, kept).graph();
  }
}
