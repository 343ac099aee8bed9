package potency.engine.internal.reduced.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Literal;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Setting;
import potency.study.Table;

/**
 * Breaks a table into strata by Tian and Pearl's factorisation: each column, given the earlier
 * columns of its district and their parents. A model fits the table just if the table has the
 * graph's independences and the model fits every stratum.
 */
final class Factoriser {
  private static final int WIDEST_CONTEXT = 40;

  private final IndexedAdmg admg;
  private final Rows rows;
  private final Projection projection;
  private final List<Stratum> strata = new ArrayList<>();
  private final Map<Integer, Stratum[]> strataByRow = new HashMap<>();
  private final Map<Integer, BitSet> groupOfSource = new HashMap<>();
  private final BitSet unread = new BitSet();
  private final IndependenceTest test;

  Factoriser(Table table, IndexedAdmg admg, Deadline deadline) {
    this.admg = admg;
    rows = new Rows(table, admg);
    projection = new Projection(table, admg);
    test = new IndependenceTest(rows, admg, projection);
    BitSet incomplete = projection.incomplete();
    BitSet arms = IndexedAdmg.copy(projection.given());
    arms.or(projection.randomised());
    if (incomplete.intersects(projection.selecting())) {
      addJointly(projection.columns(), arms);
      return;
    }
    if (!projection.selecting().equals(projection.given())) {
      addJointly(projection.selecting(), arms);
    }
    for (int column : projection.order().filter(each -> !incomplete.get(each)).toArray()) {
      BitSet group = join(column);
      if (projection.selecting().get(column)) {
        test.skip(column);
      } else {
        BitSet variables = projection.parents(group);
        variables.or(group);
        int[] context = variables.stream().filter(variable -> variable != column).toArray();
        if (context.length > WIDEST_CONTEXT
            || (rows.size() > 1000 && deadline.passed())
            || group.stream().anyMatch(v -> admg.settings(v) > Literal.MOST_SETTINGS)) {
          unread.or(projection.districts(group));
          test.skip(column);
        } else {
          int[] contexts = rows.groups(Arrays.stream(context));
          addStrata(column, group, variables, contexts);
          test.add(column, variables, contexts);
        }
      }
    }
    if (!incomplete.isEmpty()) {
      BitSet complete = IndexedAdmg.copy(projection.columns());
      complete.andNot(incomplete);
      addJointly(incomplete, complete);
    }
  }

  /** The strata, each after those of its context. One whose shares all read zero says nothing. */
  List<Stratum> strata() {
    return strata.stream().filter(stratum -> stratum.total() > 0).toList();
  }

  IndependenceTest test() {
    return test;
  }

  /** The districts of which the table says something that was too large to read. */
  BitSet unread() {
    return unread;
  }

  /** The column with the earlier ones that hidden variables link to it. */
  private BitSet join(int column) {
    BitSet group = new BitSet();
    group.set(column);
    admg.around(projection.sources(group)).stream()
        .mapToObj(groupOfSource::get)
        .filter(Objects::nonNull)
        .forEach(group::or);
    projection.sources(group).stream().forEach(source -> groupOfSource.put(source, group));
    return group;
  }

  private void addStrata(int column, BitSet group, BitSet variables, int[] contexts) {
    Stratum[] byContext = new Stratum[Rows.count(contexts)];
    Stratum[] byRow = new Stratum[rows.size()];
    boolean direct = projection.sources(group).equals(group);
    BitSet districts = projection.districts(group);
    int[] earlier = group.stream().filter(member -> member != column).toArray();
    int[] values = rows.column(column);
    for (int row = 0; row < byRow.length; row++) {
      if (byContext[contexts[row]] == null) {
        Stratum.Shape shape =
            direct ? direct(column, earlier, row) : indirect(column, group, variables, row);
        byContext[contexts[row]] =
            new Stratum(
                rows.table,
                shape,
                variables,
                districts,
                steps(earlier, row),
                true,
                admg.size(column));
        strata.add(byContext[contexts[row]]);
      }
      byRow[row] = byContext[contexts[row]];
      tally(byRow[row], values[row], row);
    }
    strataByRow.put(column, byRow);
  }

  private Optional<List<Stratum.Step>> steps(int[] earlier, int row) {
    List<Stratum.Step> steps = new ArrayList<>();
    for (int member : earlier) {
      if (!strataByRow.containsKey(member)) {
        return Optional.empty();
      }
      steps.add(new Stratum.Step(strataByRow.get(member)[row], rows.column(member)[row]));
    }
    return Optional.of(steps);
  }

  private Stratum.Shape direct(int column, int[] earlier, int row) {
    long[] literals = new long[earlier.length];
    Arrays.setAll(literals, place -> entry(earlier[place], row) | rows.column(earlier[place])[row]);
    return new Stratum.Direct(Atom.of(admg.district(column), literals), entry(column, row));
  }

  private long entry(int variable, int row) {
    return admg.entry(variable, place -> rows.column(admg.parents(variable)[place])[row]);
  }

  private Stratum.Shape indirect(int column, BitSet group, BitSet variables, int row) {
    List<Setting> world = world(variables.stream().filter(variable -> !group.get(variable)), row);
    Outcome outcome = new Outcome(admg.variable(column), world);
    List<List<Event>> outcomes =
        IntStream.range(0, admg.size(column))
            .mapToObj(value -> List.of(Event.is(outcome, value)))
            .toList();
    return new Stratum.Indirect(
        events(group.stream().filter(member -> member != column), world, row), outcomes);
  }

  private List<Setting> world(IntStream set, int row) {
    return set.<Setting>mapToObj(
            variable -> new Setting.Fixed(admg.variable(variable), rows.column(variable)[row]))
        .toList();
  }

  private List<Event> events(IntStream variables, List<Setting> world, int row) {
    return variables
        .filter(variable -> rows.column(variable)[row] != Table.MISSING)
        .mapToObj(
            variable ->
                Event.is(new Outcome(admg.variable(variable), world), rows.column(variable)[row]))
        .toList();
  }

  /**
   * One stratum for each value of a context, where columns do not factorise: the causes of a given
   * column, as in a case-control study, or columns with missing values.
   */
  private void addJointly(BitSet columns, BitSet context) {
    BitSet variables = IndexedAdmg.copy(columns);
    variables.or(context);
    BitSet observed = IndexedAdmg.copy(variables);
    observed.andNot(projection.randomised());
    BitSet districts = projection.districts(observed);
    BitSet conditions = IndexedAdmg.copy(context);
    conditions.and(observed);
    observed.andNot(context);
    int[] contexts = rows.groups(context.stream());
    int[] cells = rows.groups(variables.stream());
    Map<Integer, Map<Integer, List<Integer>>> arms =
        IntStream.range(0, rows.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> contexts[row],
                    TreeMap::new,
                    Collectors.groupingBy(row -> cells[row], TreeMap::new, Collectors.toList())));
    for (Map<Integer, List<Integer>> byCell : arms.values()) {
      List<List<Integer>> arm = List.copyOf(byCell.values());
      int first = arm.get(0).get(0);
      List<Setting> world = world(projection.randomised().stream(), first);
      Stratum.Shape shape =
          new Stratum.Indirect(
              events(conditions.stream(), world, first),
              arm.stream().map(cell -> events(observed.stream(), world, cell.get(0))).toList());
      Stratum stratum =
          new Stratum(rows.table, shape, variables, districts, Optional.empty(), false, arm.size());
      for (int place = 0; place < arm.size(); place++) {
        for (int row : arm.get(place)) {
          tally(stratum, place, row);
        }
      }
      strata.add(stratum);
    }
  }

  private void tally(Stratum stratum, int outcome, int row) {
    stratum.weights[outcome] += rows.weights[row];
    stratum.roundings[outcome] += rows.roundings[row];
    stratum.squares[outcome] += rows.squares[row];
  }
}
