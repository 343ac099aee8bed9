package potency.engine.internal.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Twins;
import potency.graph.Admg;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Message;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.Study;

/**
 * Lets the covariates of a query share their outcome's hidden cause. The query is then linear in
 * the joint chances of a stratum and a response type, and not a sum of products of the two; and the
 * likelihood stays convex, because each unit lies in one stratum and one cell. Where the covariates
 * are parents of the whole district and nothing sets them, no quantity can tell the difference,
 * except that the graph's independences among the covariates are given up.
 *
 * @param study the study on the changed graph
 * @param covariates the covariates
 * @param loosened whether an independence among them may have been given up
 */
record Stratification(Study study, List<Variable> covariates, boolean loosened) {
  /** Empty if the query has no covariates of that kind. */
  static Optional<Stratification> of(Study study) {
    IndexedAdmg admg = new IndexedAdmg(study.graph());
    Twins twins = new Twins(admg);
    Quantities.outcomes(study.query()).forEach(twins::add);
    BitSet covariates = IndexedAdmg.copy(twins.variables());
    if (covariates.isEmpty()) {
      return Optional.empty();
    }
    int district = admg.district(covariates.length() - 1);
    BitSet members = admg.members(district);
    covariates.andNot(members);
    boolean fits =
        !covariates.isEmpty()
            && admg.causes(district).size() <= 1
            && admg.around(covariates).equals(covariates)
            && covariates.stream()
                .allMatch(covariate -> IndexedAdmg.contains(covariates, parents(admg, covariate)))
            && members.stream()
                .allMatch(member -> IndexedAdmg.contains(parents(admg, member), covariates))
            && held(study).mapToInt(admg::rank).noneMatch(covariates::get);
    if (!fits) {
      return Optional.empty();
    }
    members.or(covariates);
    List<HiddenCause> causes = new ArrayList<>(study.graph().hiddenCauses());
    causes.add(new HiddenCause("", members.stream().mapToObj(admg::variable).toList()));
    return Optional.of(
        new Stratification(
            study.withGraph(new Admg(study.graph().variables(), study.graph().edges(), causes)),
            covariates.stream().mapToObj(admg::variable).toList(),
            !isSaturated(admg, covariates)));
  }

  private static BitSet parents(IndexedAdmg admg, int variable) {
    BitSet parents = new BitSet();
    Arrays.stream(admg.parents(variable)).forEach(parents::set);
    return parents;
  }

  /** Whether each covariate has the earlier ones as parents, or shares one cause with them all. */
  private static boolean isSaturated(IndexedAdmg admg, BitSet covariates) {
    return covariates.stream()
        .allMatch(
            last ->
                IndexedAdmg.contains(parents(admg, last), covariates.get(0, last))
                    || admg.causes(admg.district(last)).stream()
                        .anyMatch(
                            cause -> IndexedAdmg.contains(cause, covariates.get(0, last + 1))));
  }

  /** The variables that something sets, or that a table is given. */
  private static Stream<Variable> held(Study study) {
    Stream<Quantity> quantities =
        Stream.of(
                Stream.of(study.query()),
                study.candidates().stream().flatMap(candidate -> candidate.reveals().stream()),
                Stream.concat(
                        study.known().stream(),
                        study.candidates().stream()
                            .flatMap(candidate -> candidate.assumes().stream()))
                    .flatMap(constraint -> Stream.of(constraint.left(), constraint.right())))
            .flatMap(some -> some);
    return Stream.concat(
        quantities
            .flatMap(quantity -> Quantities.outcomes(quantity).stream())
            .flatMap(Stratification::set),
        study.tables().stream()
            .flatMap(table -> Stream.concat(table.randomised().stream(), table.given().stream())));
  }

  private static Stream<Variable> set(Outcome outcome) {
    return outcome.settings().stream()
        .flatMap(
            setting ->
                Stream.concat(
                    Stream.of(setting.variable()),
                    setting instanceof Setting.Nested nested
                        ? set(nested.source())
                        : Stream.empty()));
  }

  /** What the user should be told. */
  Optional<Message> note() {
    return Optional.of(
            Message.info(
                "The likelihood interval makes no use of independences among "
                    + covariates.stream().map(Variable::name).collect(Collectors.joining(", "))
                    + ".",
                study.queryLine()))
        .filter(note -> loosened);
  }
}
