package potency.formats.internal.clauses;

import java.util.List;
import java.util.Optional;
import potency.formats.Finding;
import potency.formats.internal.Declarations;
import potency.formats.internal.Spelling;
import potency.formats.internal.ValueNames;
import potency.formats.internal.fields.Code;
import potency.formats.internal.fields.Field;
import potency.formats.source.RowCursor;
import potency.graph.Variable;
import potency.study.Table;
import potency.study.text.Quoting;

/** Reads a variable from a column that holds its values: as labels, or else as codes. */
final class ValueColumn extends CodedColumn {
  private final ValueNames names;

  ValueColumn(Field field, Variable variable) {
    super(field, variable);
    names = new ValueNames(variable);
  }

  @Override
  int lookUp(Code code) {
    // A declared missing code may well be a value too, as 9 is of a scale from 0 to 10.
    boolean declaredMissing = code.content() == RowCursor.Content.MISSING;
    List<Integer> meant =
        code.label().map(declaredMissing ? names::spelled : names::meant).orElse(List.of());
    if (meant.isEmpty() && !declaredMissing) {
      boolean worded = code.label().filter(label -> !label.equals(code.text())).isPresent();
      meant = worded ? names.spelled(code.text()) : names.meant(code.text());
    }
    if (meant.size() > 1) {
      throw field.fault(
          "%s in the column '%s' could be any of %s. Spell it exactly, in UTF-8.",
          code.shown(),
          field.name(),
          Spelling.listed(meant.stream().map(variable.values()::get).toList()));
    }
    return meant.isEmpty() ? (code.isMissing() ? Table.MISSING : UNKNOWN) : meant.get(0);
  }

  @Override
  public void finish() {
    super.finish();
    List<Code> codes = seen.keySet().stream().filter(code -> !code.isMissing()).toList();
    if (codes.stream().allMatch(code -> names.spelled(code.text()).size() == 1)) {
      codes.stream()
          .filter(code -> names.spelled(code.text()).get(0).intValue() != seen.get(code))
          .findFirst()
          .ifPresent(
              code ->
                  field
                      .file()
                      .record(
                          field
                              .file()
                              .fault(
                                  "has %s in its column %s. By its code that is one value of '%s', and by its label another. Say which is meant, as in: with %s = %s { %s: %s ... }",
                                  code.shown(),
                                  Spelling.shown(field.name()),
                                  variable,
                                  Quoting.name(variable.name()),
                                  Quoting.name(field.name()),
                                  Quoting.value(code.text()),
                                  Quoting.value(variable.values().get(seen.get(code)))),
                          Optional.empty()));
    }
  }

  @Override
  void complain(List<Code> unknown, long position) {
    Optional<String> values =
        isOverfull() ? Optional.empty() : Declarations.of(seen.keySet(), field.labels());
    String more =
        unknown.size() == 1
            ? ""
            : " Nor "
                + (unknown.size() == 2 ? "is " : "are ")
                + Spelling.listed(unknown.stream().skip(1).map(Code::text).toList())
                + ".";
    field
        .file()
        .record(
            field
                .file()
                .faultAt(
                    position,
                    "%s is not a value of '%s', which has %s.%s %s",
                    unknown.get(0).shown(),
                    variable,
                    Spelling.listed(variable.values()),
                    more,
                    values
                        .map(
                            text ->
                                "Correct the file, recode the column with 'with', or declare: variable "
                                    + Quoting.name(variable.name())
                                    + " "
                                    + text)
                        .orElse(
                            "The column has too many values to list. Give the variable a range such as [0, 100], or cut the column into classes with 'with'.")),
            values.map(text -> new Finding.Values(variable.name(), text)));
  }
}
