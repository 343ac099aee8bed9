package potency.engine.internal.reduced.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Links;
import potency.engine.internal.reduced.algebra.Literal;

/** Districts that the evidence links, with all the evidence on them. */
record Cluster(BitSet districts, List<Stratum> strata, List<Known> known) {
  static List<Cluster> of(List<Stratum> strata, List<Known> known) {
    Links links = new Links();
    strata.stream().map(stratum -> stratum.districts).distinct().forEach(links::tie);
    known.forEach(statement -> links.tie(statement.districts()));
    Map<Integer, Cluster> clusters = new LinkedHashMap<>();
    Function<BitSet, Cluster> owner =
        districts -> {
          Cluster cluster =
              clusters.computeIfAbsent(
                  links.group(districts),
                  key -> new Cluster(new BitSet(), new ArrayList<>(), new ArrayList<>()));
          cluster.districts.or(districts);
          return cluster;
        };
    strata.forEach(stratum -> owner.apply(stratum.districts).strata.add(stratum));
    known.forEach(statement -> owner.apply(statement.districts()).known.add(statement));
    return List.copyOf(clusters.values());
  }

  boolean isSampled() {
    return strata.stream().anyMatch(Stratum::isSampled);
  }

  List<Stratum> samples() {
    return strata.stream().filter(Stratum::isSampled).toList();
  }

  /** The shares that the rounding of its other strata allows. */
  Map<Stratum, List<Bracket>> roundings() {
    Map<Stratum, List<Bracket>> rounded = new LinkedHashMap<>();
    strata.stream()
        .filter(stratum -> !stratum.isSampled())
        .forEach(
            stratum ->
                rounded.put(
                    stratum,
                    IntStream.range(0, stratum.weights.length)
                        .mapToObj(stratum::rounded)
                        .toList()));
    return rounded;
  }

  boolean hasSeveralCauses(IndexedAdmg admg) {
    return districts.stream().anyMatch(district -> admg.causes(district).size() > 1);
  }

  /**
   * Whether any shares at all have a model: one table, one cause, and no column acts as an
   * instrument.
   */
  boolean fitsAnything(IndexedAdmg admg) {
    if (!known.isEmpty() || hasSeveralCauses(admg)) {
      return false;
    }
    Set<BitSet> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Integer> columns = new HashSet<>();
    for (Stratum stratum : strata) {
      if (!(stratum.shape instanceof Stratum.Direct direct) || stratum.steps.isEmpty()) {
        return false;
      }
      if (seen.add(stratum.variables)) {
        int column = Literal.variable(direct.entry());
        BitSet unseen = IndexedAdmg.copy(stratum.variables);
        unseen.andNot(direct.cell(0).variables());
        Arrays.stream(admg.parents(column)).forEach(unseen::clear);
        if (!unseen.isEmpty() || !columns.add(column)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The variables that the evidence speaks of. */
  String names(IndexedAdmg admg) {
    return admg.names(variables());
  }

  List<Refuted.Fault> faults(IndexedAdmg admg) {
    return List.of(new Refuted.Conflict(variables().stream().mapToObj(admg::variable).toList()));
  }

  private BitSet variables() {
    BitSet variables = new BitSet();
    strata.forEach(stratum -> variables.or(stratum.variables));
    known.forEach(statement -> variables.or(statement.variables()));
    return variables;
  }

  int line() {
    return known.isEmpty()
        ? strata.get(strata.size() - 1).table.line()
        : known.get(0).constraint().line();
  }

  /** What does not fit, as a clause. */
  String contradiction(IndexedAdmg admg) {
    String lines =
        known.stream()
            .map(statement -> statement.constraint().line())
            .distinct()
            .limit(10)
            .map(String::valueOf)
            .collect(Collectors.joining(", "));
    String statements =
        "the known statement" + (known.size() == 1 ? " on line " : "s on lines ") + lines;
    String what =
        known.isEmpty() ? "the data" : strata.isEmpty() ? statements : "the data and " + statements;
    return "no model of the graph gives " + what + " for " + names(admg);
  }
}
