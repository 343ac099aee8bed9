package potency.language.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.model.StudyModel;
import potency.model.ValueDecl;
import potency.model.VariableDecl;
import potency.model.VariableStatement;

/** Picks statements out of a model. */
public final class Statements {
  /** The most integers that one {@code 1 to 5} may stand for. */
  public static final int MAX_RUN = 10_000;

  private static final Pattern INTEGER = Pattern.compile("-?[0-9]{1,9}");

  private Statements() {}

  /** The statements of one kind, in the order of the text. */
  public static <T> List<T> of(StudyModel model, Class<T> kind) {
    return model.getStatements().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The declarations of variables, in the order of the text. */
  public static List<VariableDecl> variables(StudyModel model) {
    List<VariableDecl> variables = new ArrayList<>();
    of(model, VariableStatement.class).forEach(each -> variables.addAll(each.getVariables()));
    return variables;
  }

  /** The listed values of a variable; none for a numeric one, or the proxy of an unknown one. */
  public static List<String> valuesOf(VariableDecl variable) {
    if (!(variable.eContainer() instanceof VariableStatement statement)
        || statement.getRange() != null) {
      return List.of();
    }
    return statement.getValues().isEmpty()
        ? List.of("0", "1")
        : statement.getValues().stream().flatMap(Statements::valuesOf).toList();
  }

  /** Whether a variable is declared {@code hidden}. */
  public static boolean isHidden(VariableDecl variable) {
    return variable.eContainer() instanceof VariableStatement statement && statement.isUnrecorded();
  }

  /** The number of integers in a {@code 1 to 5}; 0 unless its ends are integers that rise. */
  public static long lengthOf(ValueDecl run) {
    return INTEGER.matcher(run.getName()).matches() && INTEGER.matcher(run.getLast()).matches()
        ? Math.max(0, Long.parseLong(run.getLast()) - Long.parseLong(run.getName()) + 1)
        : 0;
  }

  private static Stream<String> valuesOf(ValueDecl value) {
    if (value.getLast() == null || lengthOf(value) == 0 || lengthOf(value) > MAX_RUN) {
      return Stream.of(value.getName());
    }
    return IntStream.rangeClosed(
            Integer.parseInt(value.getName()), Integer.parseInt(value.getLast()))
        .mapToObj(Integer::toString);
  }
}
