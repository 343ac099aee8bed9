package potency.formats.internal.clauses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import potency.formats.DataRequest;
import potency.formats.internal.Spelling;
import potency.formats.internal.fields.Field;
import potency.formats.internal.fields.NumberField;
import potency.graph.Variable;
import potency.study.Table;

/** Finds the columns of a statement's table, and how each is read. */
final class TableColumns {
  /** A variable that is worked out from the row. */
  private record Derived(String source, IntSupplier value, BooleanSupplier unmatched)
      implements ValueReader {
    @Override
    public int read() {
      return value.getAsInt();
    }

    @Override
    public boolean isUnmatched() {
      return unmatched.getAsBoolean();
    }
  }

  /** The variables that the table has, in the study's order. */
  final Map<Variable, ValueReader> readers = new LinkedHashMap<>();

  final List<Variable> absent = new ArrayList<>();
  private final DataRequest request;
  private final JoinedTables files;
  private final Conditions conditions;

  TableColumns(DataRequest request, JoinedTables files, Conditions conditions) {
    this.request = request;
    this.files = files;
    this.conditions = conditions;
    Map<Variable, JoinedTables.Place> own = ownColumns();
    for (Variable variable : request.variables()) {
      boolean needed =
          request.design().randomised().contains(variable)
              || request.design().given().contains(variable);
      if (request.with().containsKey(variable)) {
        readers.put(variable, recoded(variable, request.with().get(variable)));
      } else if (own.containsKey(variable)) {
        readers.put(variable, copied(variable, own.get(variable).field()));
      } else if (needed && !request.design().fixed().containsKey(variable)) {
        readers.put(variable, copied(variable, files.field(variable.name())));
      } else if (!needed) {
        absent.add(variable);
      }
    }
    if (readers.isEmpty()) {
      throw files
          .first()
          .remarks()
          .fault(
              "has no heading that names a variable. The headings are %s. To read a column of another name, write: with Variable = column",
              Spelling.listed(files.first().headings()));
    }
  }

  /** A heading that is one variable's exact name is no other's, though they differ only in case. */
  private Map<Variable, JoinedTables.Place> ownColumns() {
    Set<String> names =
        request.variables().stream().map(Variable::name).collect(Collectors.toSet());
    if (request
        .weight()
        .filter(names::contains)
        .filter(
            name -> request.with().keySet().stream().noneMatch(each -> each.name().equals(name)))
        .isPresent()) {
      throw files
          .first()
          .remarks()
          .fault(
              "cannot have '%s' both as a variable and as its weight. Rename one of them.",
              request.weight().get());
    }
    Map<Variable, JoinedTables.Place> own = new LinkedHashMap<>();
    Map<JoinedTables.Place, Variable> owners = new HashMap<>();
    for (Variable variable : request.variables()) {
      List<JoinedTables.Place> places =
          request.with().containsKey(variable)
              ? List.of()
              : files.places(variable.name()).stream()
                  .filter(
                      place ->
                          place.heading().equals(variable.name())
                              || !(names.contains(place.heading())
                                  || request.weight().equals(Optional.of(place.heading()))))
                  .toList();
      if (!places.isEmpty()) {
        JoinedTables.Place place = files.only(variable.name(), places, files.tables());
        Variable other = owners.put(place, variable);
        if (other != null) {
          throw place
              .table()
              .remarks()
              .fault(
                  "has a heading %s that could be any of %s. Spell it exactly, in UTF-8.",
                  Spelling.shown(place.heading()),
                  Spelling.listed(List.of(other.name(), variable.name())));
        }
        own.put(variable, place);
      }
    }
    return own;
  }

  private ValueReader copied(Variable variable, Field field) {
    return request.numeric().contains(variable)
        ? new NumericColumn(field, variable)
        : new ValueColumn(field, variable);
  }

  private ValueReader recoded(Variable variable, DataRequest.Recoding recoding) {
    if (recoding instanceof DataRequest.Copy copy) {
      return copied(variable, files.field(copy.column()));
    } else if (recoding instanceof DataRequest.Codes codes) {
      return new RecodedColumn(files.field(codes.column()), variable, codes);
    } else if (recoding instanceof DataRequest.Cuts cuts) {
      return classes(files.field(cuts.column()), cuts.cuts());
    }
    IntSupplier condition = conditions.of(((DataRequest.Flag) recoding).condition());
    return new Derived(
        variable.name(),
        () -> {
          int truth = condition.getAsInt();
          return truth == Conditions.UNKNOWN ? Table.MISSING : truth / Conditions.TRUE;
        },
        () ->
            files.tables().stream()
                .flatMap(table -> table.fields().stream())
                .anyMatch(Field::isUnmatched));
  }

  private static ValueReader classes(Field field, List<Double> cuts) {
    NumberField numbers = field.asNumber(false);
    double[] starts =
        cuts.stream()
            .mapToDouble(cut -> (numbers.readsLabels() ? cut : field.stored(cut)) + 0.0)
            .toArray();
    return new Derived(
        field.name(),
        () -> {
          double number = numbers.read();
          int place = Arrays.binarySearch(starts, number + 0.0);
          return Double.isNaN(number) ? Table.MISSING : place >= 0 ? place + 1 : -place - 1;
        },
        field::isUnmatched);
  }
}
