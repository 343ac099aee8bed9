package potency.formats.internal.clauses;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import potency.formats.DataRequest;
import potency.formats.Finding;
import potency.formats.TableBuilder;
import potency.formats.internal.FileFaults;
import potency.formats.internal.Remarks;
import potency.formats.internal.Spelling;
import potency.formats.internal.fields.Field;
import potency.formats.internal.fields.NumberField;
import potency.graph.Variable;
import potency.study.Table;

/** Sums the rows of a statement's files into its table, and accounts for each. */
public final class Tabulation {
  private final DataRequest request;
  private final JoinedTables files;
  private final Remarks remarks;
  private final Conditions conditions;
  private final IntSupplier where;
  private final Optional<Field> weight;

  /** Finds the columns that the statement names. */
  public Tabulation(DataRequest request, JoinedTables files) {
    this.request = request;
    this.files = files;
    remarks = files.first().remarks();
    conditions = new Conditions(files);
    where = request.where().map(conditions::of).orElse(() -> Conditions.TRUE);
    weight = request.weight().map(files::field);
  }

  /** Empty if faults were recorded. */
  public Optional<Table> run() {
    while (true) {
      Pass pass = new Pass();
      files.forEachRow(pass::take);
      // Every column must settle, so none is skipped after the first that has not.
      if (files.numberFields().stream().filter(numbers -> !numbers.settle()).count() == 0) {
        return pass.finish();
      }
    }
  }

  /** One reading of all the rows. Only a doubtful decimal mark calls for a second. */
  private final class Pass {
    private final TableColumns columns = new TableColumns(request, files, conditions);
    private final List<Variable> variables = List.copyOf(columns.readers.keySet());
    private final ValueReader[] readers = columns.readers.values().toArray(ValueReader[]::new);
    private final TableBuilder builder =
        new TableBuilder(variables, request.design(), remarks.line());
    private final Optional<NumberField> weights = weight.map(field -> field.asNumber(true));
    private final boolean[] mayLack = new boolean[readers.length];
    private final int[] values = new int[readers.length];
    private final Set<String> incomplete = new LinkedHashSet<>();
    private long read;
    private long leftOut;
    private long unknown;
    private long unmatched;
    private long missing;
    private long kept;
    private long firstDropped;
    private double droppedWeight;

    Pass() {
      for (int place = 0; place < mayLack.length; place++) {
        Variable variable = variables.get(place);
        mayLack[place] =
            request.keepMissing()
                && !request.design().randomised().contains(variable)
                && !request.design().given().contains(variable);
      }
    }

    void take() {
      read++;
      int truth = where.getAsInt();
      if (truth != Conditions.TRUE) {
        leftOut += truth == Conditions.FALSE ? 1 : 0;
        unknown += truth == Conditions.UNKNOWN ? 1 : 0;
        return;
      }
      double amount = weights.isPresent() ? weights.get().read() : 1;
      boolean dropped = Double.isNaN(amount);
      boolean lone = dropped && weight.orElseThrow().isUnmatched();
      boolean lacks = false;
      if (dropped) {
        incomplete.add(weight.orElseThrow().name());
      }
      for (int place = 0; place < values.length; place++) {
        values[place] = readers[place].read();
        lacks |= values[place] == Table.MISSING;
        if (values[place] == Table.MISSING && !mayLack[place]) {
          dropped = true;
          lone |= readers[place].isUnmatched();
          incomplete.add(readers[place].source());
        }
      }
      if (dropped) {
        firstDropped = unmatched + missing == 0 ? files.first().position() : firstDropped;
        unmatched += lone ? 1 : 0;
        missing += lone ? 0 : 1;
        droppedWeight += weights.isPresent() && amount > 0 ? amount : 0;
        return;
      }
      kept += lacks ? 1 : 0;
      if (weights.isPresent()) {
        builder.add(values, amount, weights.get().rounding());
      } else {
        builder.addUnit(values);
      }
    }

    Optional<Table> finish() {
      if (read == 0) {
        throw remarks.fault("has no rows below its headings.");
      }
      files.noteUnmatched(read);
      columns.readers.values().forEach(ValueReader::finish);
      if (remarks.hasErrors()) {
        return Optional.empty();
      }
      conditions.warnOfUnmet();
      long used = read - leftOut - unknown - unmatched - missing;
      tellOfRows(used);
      columns.readers.forEach(
          (variable, reader) -> {
            if (reader instanceof NumericColumn numeric) {
              builder.renumber(variable, numeric::number);
            }
          });
      Table table =
          builder.build(
              new Table.Account(
                  request.files().stream().map(source -> FileFaults.nameOf(source.path())).toList(),
                  read,
                  leftOut,
                  unknown,
                  unmatched,
                  missing,
                  used,
                  kept,
                  weight.isEmpty() || request.design().kind().isPresent()));
      builder
          .doubt(table)
          .ifPresent(doubt -> remarks.warn(new Finding.Clause("as survey"), "%s", doubt));
      files.numberFields().forEach(NumberField::finish);
      IgnoredColumns.tell(
          files, columns.absent, weight.isEmpty() ? Optional.of(table) : Optional.empty());
      return Optional.of(table);
    }

    private void tellOfRows(long used) {
      long dropped = unmatched + missing;
      if (used == 0) {
        throw dropped == 0
            ? remarks.fault(
                "has no row for which 'where' is true, of %,d. Check its columns and codes.", read)
            : remarks.fault(
                "has no complete row: each lacks a value in %s. Fill in or remove what is empty.",
                Spelling.listed(incomplete));
      }
      if (request.where().isPresent()) {
        remarks.note(
            "has %,d rows, of which 'where' leaves out %,d%s.",
            read,
            leftOut,
            unknown == 0
                ? ""
                : String.format(Locale.ROOT, ", and %,d more for which it is unknown", unknown));
      }
      if (dropped > 0) {
        String text =
            String.format(
                Locale.ROOT,
                "has a missing value in %d of its %d rows (in %s; first on %s). %s dropped%s.",
                dropped,
                dropped + used,
                Spelling.listed(incomplete),
                remarks.place(firstDropped),
                dropped == 1 ? "That row was" : "Those rows were",
                droppedWeight > 0 ? ", with a weight of " + Spelling.shown(droppedWeight) : "");
        if (request.keepMissing()) {
          remarks.warn("%s A row cannot be kept without its weight or its arm.", text);
        } else {
          remarks.warn(
              new Finding.Clause("keep missing"),
              "%s That assumes that they are like the others; 'keep missing' assumes nothing.",
              text);
        }
      }
    }
  }
}
