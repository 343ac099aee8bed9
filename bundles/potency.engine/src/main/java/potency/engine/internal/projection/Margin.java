package potency.engine.internal.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Refuted;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.study.Presentation;
import potency.study.Study;
import potency.study.Table;

/** Some variables of a study, with its graph projected onto them and its statements renumbered. */
final class Margin extends Substitution {
  final Study whole;
  final BitSet kept;
  final Admg graph;

  /** For each variable of the margin, the same in the whole graph. */
  final List<Variable> originals;

  private final int[] places;

  /** The kept variables must include the query's. */
  Margin(Study whole, BitSet kept) {
    this.whole = whole;
    this.kept = kept;
    originals = Named.variables(whole.graph(), kept);
    graph = whole.graph().project(originals);
    places = new int[whole.graph().variables().size()];
    for (int place = 0; place < originals.size(); place++) {
      places[originals.get(place).index()] = place;
    }
  }

  boolean holds(BitSet variables) {
    return Named.contains(kept, variables);
  }

  /** The study with all of its evidence and candidates that speak of the margin alone. */
  Study study() {
    return study(tables())
        .withCandidates(
            whole.candidates().stream()
                .filter(candidate -> holds(Named.in(List.of(candidate))))
                .map(this::candidate)
                .toList());
  }

  /** The study on some tables of the margin, without candidates. */
  Study study(List<Table> tables) {
    return new Study(
        graph,
        tables,
        whole.known().stream()
            .filter(constraint -> holds(Named.in(constraint)))
            .map(this::constraint)
            .toList(),
        whole.query().accept(this),
        whole.queryLine(),
        List.of(),
        whole.pricing(),
        whole.confidence(),
        Presentation.PLAIN);
  }

  List<Table> tables() {
    return whole.tables().stream().filter(this::reads).map(this::table).toList();
  }

  /** Arms have sizes of the designer's choosing, so no column that defines them is summed out. */
  boolean reads(Table table) {
    BitSet arms = Named.inArms(table);
    return holds(arms) && Named.without(Named.of(table.columns()), arms).intersects(kept);
  }

  Table table(Table table) {
    int[] read =
        IntStream.range(0, table.columns().size())
            .filter(place -> kept.get(table.columns().get(place).index()))
            .toArray();
    return new Table(
        variables(table.columns()),
        variables(table.randomised()),
        variables(table.given()),
        read.length == table.columns().size() ? table.cells() : summed(table.cells(), read),
        table.kind(),
        table.line(),
        table.account());
  }

  private static List<Table.Cell> summed(List<Table.Cell> cells, int[] read) {
    Map<List<Integer>, double[]> sums = new LinkedHashMap<>();
    for (Table.Cell cell : cells) {
      double[] sum =
          sums.computeIfAbsent(
              Arrays.stream(read).mapToObj(cell.values()::get).toList(), key -> new double[3]);
      sum[0] += cell.weight();
      sum[1] += cell.squares();
      sum[2] += cell.rounding();
    }
    List<Table.Cell> summed = new ArrayList<>();
    sums.forEach((values, sum) -> summed.add(new Table.Cell(values, sum[0], sum[1], sum[2])));
    return summed;
  }

  private List<Variable> variables(List<Variable> variables) {
    return variables.stream().filter(each -> kept.get(each.index())).map(this::variable).toList();
  }

  @Override
  Variable variable(Variable original) {
    return graph.variables().get(places[original.index()]);
  }

  /** The same variables in the whole graph. */
  List<Variable> originals(List<Variable> variables) {
    return variables.stream().map(variable -> originals.get(variable.index())).toList();
  }

  /** A refutation of the margin, which refutes the whole graph too, in the terms of that. */
  Refuted lifted(Refuted proof) {
    List<Refuted.Fault> faults = new ArrayList<>();
    for (Refuted.Fault fault : proof.faults()) {
      faults.add(
          fault instanceof Refuted.Dependence dependence
              ? new Refuted.Dependence(
                  originals.get(dependence.variable().index()),
                  originals(dependence.others()),
                  originals(dependence.given()))
              : new Refuted.Conflict(originals(((Refuted.Conflict) fault).variables())));
    }
    return new Refuted(proof.getMessage(), proof.message().line(), faults);
  }
}
