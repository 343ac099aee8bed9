package potency.engine.internal.reduced.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.study.Table;

/**
 * Tests the independences within districts that have several hidden causes. The strata do not show
 * them, and unlike a fit of the district, these tests have a closed form and so are proofs.
 */
final class Separations {
  private Separations() {}

  /** One test for each two columns of the districts that their ancestors separate. */
  static List<Misfit> of(Table table, BitSet districts, IndexedAdmg admg, Deadline deadline) {
    Projection projection = new Projection(table, admg);
    if (table.kind() == Table.Kind.SHARES
        || !table.given().isEmpty()
        || !projection.incomplete().isEmpty()) {
      return List.of();
    }
    IndependenceTest test = new IndependenceTest(new Rows(table, admg), admg, projection);
    List<Misfit> tests = new ArrayList<>();
    for (int district : districts.stream().filter(each -> admg.causes(each).size() > 1).toArray()) {
      BitSet members = admg.members(district);
      BitSet near = withParents(members, admg);
      for (int column :
          members.stream().filter(each -> !projection.randomised().get(each)).toArray()) {
        for (int other : near.get(0, column).stream().toArray()) {
          BitSet ancestors = ancestors(column, other, projection.randomised(), admg);
          BitSet free = IndexedAdmg.copy(ancestors);
          free.andNot(projection.randomised());
          BitSet blanket = withParents(admg.part(column, free), admg);
          if (!deadline.passed()
              && !blanket.get(other)
              && IndexedAdmg.contains(projection.columns(), ancestors)) {
            blanket.clear(column);
            tests.add(test.against(column, other, blanket));
          }
        }
      }
    }
    return tests;
  }

  private static BitSet withParents(BitSet variables, IndexedAdmg admg) {
    BitSet all = IndexedAdmg.copy(variables);
    variables.stream().forEach(variable -> Arrays.stream(admg.parents(variable)).forEach(all::set));
    return all;
  }

  private static BitSet ancestors(int later, int earlier, BitSet randomised, IndexedAdmg admg) {
    BitSet ancestors = IndexedAdmg.only(later);
    ancestors.set(earlier);
    for (int at = later; at >= 0; at = ancestors.previousSetBit(at - 1)) {
      if (!randomised.get(at)) {
        Arrays.stream(admg.parents(at)).forEach(ancestors::set);
      }
    }
    return ancestors;
  }
}
