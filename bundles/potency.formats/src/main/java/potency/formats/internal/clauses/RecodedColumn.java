package potency.formats.internal.clauses;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import potency.formats.DataRequest;
import potency.formats.internal.Spelling;
import potency.formats.internal.fields.Code;
import potency.formats.internal.fields.Field;
import potency.graph.Variable;
import potency.study.Table;

/** Reads a variable from a column by a list of codes. */
final class RecodedColumn extends CodedColumn {
  private final DataRequest.Codes rules;
  private final Map<String, Predicate<Code>> matchers = new LinkedHashMap<>();

  RecodedColumn(Field field, Variable variable, DataRequest.Codes rules) {
    super(field, variable);
    this.rules = rules;
    rules.values().keySet().forEach(word -> matchers.put(word, field.matcher(word)));
  }

  @Override
  int lookUp(Code code) {
    List<String> words =
        matchers.keySet().stream().filter(word -> matchers.get(word).test(code)).toList();
    if (words.stream().map(rules.values()::get).distinct().count() > 1) {
      throw field.fault(
          "%s in the column %s is listed as %s, with different values. Keep one.",
          code.shown(), Spelling.shown(field.name()), Spelling.listed(words));
    }
    return words.isEmpty()
        ? (code.isMissing() ? Table.MISSING : rules.otherwise().orElse(UNKNOWN))
        : rules.values().get(words.get(0));
  }

  @Override
  public void finish() {
    super.finish();
    // With 'else', a misspelt label would send its rows to the wrong value in silence.
    List<String> unmet =
        matchers.keySet().stream()
            .filter(
                word ->
                    !Spelling.isNumber(word)
                        && seen.keySet().stream().noneMatch(matchers.get(word)))
            .filter(word -> field.labels().values().stream().noneMatch(word::equalsIgnoreCase))
            .toList();
    if (rules.otherwise().isPresent() && !unmet.isEmpty() && !isOverfull()) {
      field
          .file()
          .warn(
              "has no row in which %s is %s.",
              Spelling.shown(field.name()), Spelling.listed(unmet));
    }
  }

  @Override
  void complain(List<Code> unknown, long position) {
    field
        .file()
        .record(
            field
                .file()
                .faultAt(
                    position,
                    "the column %s has %s, for which '%s' has no rule. List %s, or add 'else: missing'.",
                    Spelling.shown(field.name()),
                    unknown.size() > 3
                        ? Spelling.listed(unknown.stream().map(Code::text).toList())
                        : unknown.stream().map(Code::shown).collect(Collectors.joining(", ")),
                    variable,
                    unknown.size() == 1 ? "it" : "them"),
            Optional.empty());
  }
}
