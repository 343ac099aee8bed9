package potency.formats.internal.clauses;

import java.util.ArrayList;
import java.util.List;
import potency.formats.DataRequest;
import potency.formats.RowFilter;
import potency.formats.internal.Vocabulary;
import potency.graph.Variable;

/** Collects the columns and the codes that a statement names. */
final class Mentions {
  private final List<String> columns = new ArrayList<>();
  private final List<String> codes = new ArrayList<>();

  private Mentions() {}

  static Vocabulary vocabulary(DataRequest request) {
    Mentions all = new Mentions();
    request.weight().ifPresent(all.columns::add);
    request.joins().forEach(join -> all.columns.addAll(join.keys()));
    request.where().ifPresent(all::add);
    request.with().forEach(all::add);
    request.numeric().forEach(variable -> all.columns.add(variable.name()));
    return new Vocabulary(
        request.variables().stream()
            .filter(each -> !request.with().containsKey(each) && !request.numeric().contains(each))
            .toList(),
        all.columns,
        all.codes);
  }

  private void add(Variable variable, DataRequest.Recoding recoding) {
    if (recoding instanceof DataRequest.Copy copy) {
      columns.add(copy.column());
      codes.addAll(variable.values());
    } else if (recoding instanceof DataRequest.Codes rules) {
      columns.add(rules.column());
      codes.addAll(rules.values().keySet());
    } else if (recoding instanceof DataRequest.Cuts cuts) {
      columns.add(cuts.column());
    } else {
      add(((DataRequest.Flag) recoding).condition());
    }
  }

  private void add(RowFilter filter) {
    if (filter instanceof RowFilter.All all) {
      all.operands().forEach(this::add);
    } else if (filter instanceof RowFilter.Any any) {
      any.operands().forEach(this::add);
    } else if (filter instanceof RowFilter.Not not) {
      add(not.operand());
    } else if (filter instanceof RowFilter.Compare compare) {
      columns.add(compare.column());
      codes.add(compare.value());
    } else {
      columns.add(((RowFilter.IsMissing) filter).column());
    }
  }
}
