package potency.language.internal.meaning;

import static potency.model.CausalPackage.Literals.DATA_STATEMENT__GIVEN;
import static potency.model.CausalPackage.Literals.DATA_STATEMENT__RANDOMISED;
import static potency.model.CausalPackage.Literals.EFFECT__CAUSE;
import static potency.model.CausalPackage.Literals.EFFECT__INSTRUMENT;
import static potency.model.CausalPackage.Literals.LINK__SOURCE;
import static potency.model.CausalPackage.Literals.POOL_DECL__SETTABLE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import potency.graph.Variable;
import potency.language.Names;
import potency.language.Problem.Code;
import potency.language.Range;
import potency.language.internal.NearNames;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.language.internal.Statements;
import potency.model.Assignment;
import potency.model.DirectedEdge;
import potency.model.FixedValue;
import potency.model.Latent;
import potency.model.Link;
import potency.model.Named;
import potency.model.StudyModel;
import potency.model.VariableDecl;
import potency.model.VariableStatement;
import potency.study.text.Quoting;

/** The variables of a study and their values, by name. */
final class Scope {
  private static final int MOST_VALUES_SHOWN = 12;
  private static final Pattern WHOLE = Pattern.compile("(-?)0*([0-9]{1,9})(?:\\.0*)?");

  private final Problems problems;
  private final Source source;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Map<String, Integer>> places = new HashMap<>();
  private final Set<String> numeric = new HashSet<>();
  private final Set<String> hidden = new HashSet<>();
  private final Set<String> latents = new HashSet<>();

  Scope(StudyModel model, Problems problems) {
    this.problems = problems;
    this.source = problems.source();
    List<Named> declarations = new ArrayList<>(Statements.variables(model));
    declarations.addAll(Statements.of(model, Latent.class));
    Declarations.check(declarations, problems);
    Statements.of(model, Latent.class).forEach(latent -> latents.add(latent.getName()));
    // The hidden variables come last, so that the others keep their indices in the projection.
    Statements.of(model, VariableStatement.class).stream()
        .sorted(Comparator.comparing(VariableStatement::isUnrecorded))
        .forEach(this::declare);
  }

  private void declare(VariableStatement statement) {
    List<String> values = Values.of(statement, problems);
    Map<String, Integer> placeOf = placesOf(values);
    for (VariableDecl declaration : statement.getVariables()) {
      Variable variable = new Variable(variables.size(), declaration.getName(), values);
      if (variables.putIfAbsent(variable.name(), variable) == null) {
        places.put(variable.name(), placeOf);
        if (statement.isUnrecorded()) {
          hidden.add(variable.name());
        } else if (statement.getRange() != null) {
          numeric.add(variable.name());
        }
      }
    }
  }

  private static Map<String, Integer> placesOf(List<String> values) {
    Map<String, Integer> placeOf = new HashMap<>();
    for (int place = 0; place < values.size(); place++) {
      placeOf.put(values.get(place), place);
    }
    return placeOf;
  }

  /**
   * Gives a numeric variable its support: rising numbers from one end of its range to the other.
   */
  void setSupport(Variable variable, Collection<Double> numbers) {
    List<String> values = numbers.stream().map(Quoting::number).toList();
    variables.put(variable.name(), new Variable(variable.index(), variable.name(), values));
    places.put(variable.name(), placesOf(values));
  }

  /** The variable of this name, with its present support if it is numeric. */
  Variable named(String name) {
    return variables.get(name);
  }

  /** The variables that are not hidden. */
  List<Variable> variables() {
    return nodes().subList(0, variables.size() - hidden.size());
  }

  /** All the variables, with the hidden ones last. */
  List<Variable> nodes() {
    return List.copyOf(variables.values());
  }

  /** Whether a variable is declared with a range of numbers. */
  boolean isNumeric(Variable variable) {
    return numeric.contains(variable.name());
  }

  /** The least and the greatest number of a numeric variable. */
  Optional<double[]> rangeOf(Variable variable) {
    List<String> values = named(variable.name()).values();
    return Optional.of(variable)
        .filter(this::isNumeric)
        .map(each -> Stream.of(values.get(0), values.get(values.size() - 1)))
        .map(ends -> ends.mapToDouble(Double::parseDouble).toArray());
  }

  /**
   * The variable that a feature mentions. Only an edge or a hidden cause may mention a hidden one.
   */
  Variable variable(EObject owner, EReference feature) {
    return variable((VariableDecl) owner.eGet(feature, false), owner, feature, 0);
  }

  /** The variables that a feature lists, each once. */
  List<Variable> variables(EObject owner, EReference feature) {
    Set<Variable> listed = new LinkedHashSet<>();
    for (Object mention : ((InternalEList<?>) owner.eGet(feature)).basicList()) {
      Variable variable = variable((VariableDecl) mention, owner, feature, listed.size());
      if (!listed.add(variable)) {
        Range range = source.rangeOf(owner, feature, listed.size());
        throw problems.error(Code.DUPLICATE, range, "'%s' is listed twice.".formatted(variable));
      }
    }
    return List.copyOf(listed);
  }

  private Variable variable(VariableDecl mention, EObject owner, EReference feature, int index) {
    String name = mention.getName();
    Variable variable = variables.get(name);
    boolean inGraph = owner instanceof Link || owner instanceof Latent;
    if (numeric.contains(name) && needsListedValues(owner, feature)) {
      throw problems.error(
          Code.QUANTITY,
          source.rangeOf(owner, feature, index),
          "'%s' is numeric, so it can only be an outcome: it causes nothing, and is neither set nor given. To use it here, list its classes as values, and cut its column into them: with %s = column cut 10, 20"
              .formatted(name, Names.quote(name)));
    }
    if (variable != null && (inGraph || !hidden.contains(name))) {
      return variable;
    }
    Range range = source.rangeOf(owner, feature, index);
    if (variable != null) {
      String text =
          "'%s' is hidden, so it stands in no quantity or table. To use it here, declare it with its values: variable %s";
      throw problems.error(Code.HIDDEN_VARIABLE, range, text.formatted(name, Names.quote(name)));
    }
    if (latents.contains(name)) {
      String text =
          "'%s' is a hidden cause, not a variable: it stands only in its latent statement.";
      throw problems.error(Code.UNKNOWN_VARIABLE, range, text.formatted(name));
    }
    throw problems.unknown(
        Code.UNKNOWN_VARIABLE,
        range,
        "There is no variable '%s'.".formatted(name),
        NearNames.nearest(name, variables.keySet()).map(Names::quote),
        "Declare it: variable %s".formatted(Names.quote(name)));
  }

  private static boolean needsListedValues(EObject owner, EReference feature) {
    return owner instanceof Assignment
        || owner instanceof FixedValue
        || (owner instanceof DirectedEdge && feature.equals(LINK__SOURCE))
        || POOL_DECL__SETTABLE.equals(owner.eContainingFeature())
        || List.of(
                DATA_STATEMENT__RANDOMISED,
                DATA_STATEMENT__GIVEN,
                EFFECT__CAUSE,
                EFFECT__INSTRUMENT)
            .contains(feature);
  }

  /** The place of a value among its variable's. The range is needed only for an error. */
  int value(Variable variable, String value, Supplier<Range> range) {
    Map<String, Integer> placeOf = places.get(variable.name());
    if (isNumeric(variable)) {
      return Values.number(value)
          .map(number -> placeOf.get(Quoting.number(number)))
          .orElseThrow(
              () ->
                  problems.error(
                      Code.UNKNOWN_VALUE,
                      range.get(),
                      "'%s' is a number from %s to %s, so it cannot be '%s'."
                          .formatted(
                              variable,
                              variable.values().get(0),
                              variable.values().get(variable.size() - 1),
                              value)));
    }
    Integer place = placeOf.get(value);
    if (place == null) {
      // 1.0 and 01 are the integer 1.
      Matcher whole = WHOLE.matcher(value);
      place = whole.matches() ? placeOf.get(whole.group(1) + whole.group(2)) : null;
    }
    if (place != null) {
      return place;
    }
    String listed =
        variable.values().stream()
            .limit(MOST_VALUES_SHOWN)
            .map(Names::value)
            .collect(
                Collectors.joining(", ", "", variable.size() > MOST_VALUES_SHOWN ? ", …" : ""));
    throw problems.unknown(
        Code.UNKNOWN_VALUE,
        range.get(),
        "'%s' has no value '%s'. Its values are %s.".formatted(variable, value, listed),
        WHOLE.matcher(value).matches()
            ? Optional.empty()
            : NearNames.nearest(value, variable.values()).map(Names::value),
        "");
  }
}
