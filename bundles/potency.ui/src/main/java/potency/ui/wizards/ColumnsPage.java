package potency.ui.wizards;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import potency.formats.DataDraft;
import potency.formats.DataRequest;
import potency.formats.TablePreview;
import potency.formats.TablePreview.Summary;
import potency.study.StudyFault;
import potency.study.text.Quoting;
import potency.ui.Background;
import potency.ui.Icons;
import potency.ui.commands.Form;

/** Shows a table, and asks which columns become variables and what the question is. */
final class ColumnsPage extends WizardPage {
  private static final int SHOWN_COLUMNS = 60;

  /** A file's sheets, and the table of one of them or why there is none. */
  private record Loaded(List<String> sheets, Optional<TablePreview> table, String fault) {}

  private final Supplier<Path> file;
  private Optional<DataRequest.Source> source = Optional.empty();
  private Optional<ColumnChoices> choices = Optional.empty();
  private Combo sheet;
  private Table grid;
  private Table list;
  private Histogram histogram;
  private Text cuts;
  private Combo exposure;
  private Combo outcome;
  private Combo weight;

  ColumnsPage(Supplier<Path> file) {
    super("columns", "Columns", Icons.BANNER.descriptor());
    setDescription("Tick the columns that are variables, and choose the exposure and the outcome.");
    setPageComplete(false);
    this.file = file;
  }

  @Override
  public void createControl(Composite parent) {
    Composite panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(panel);
    grid = new Table(panel, SWT.BORDER | SWT.FULL_SELECTION);
    grid.setHeaderVisible(true);
    grid.setLinesVisible(true);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(820, 110).applyTo(grid);
    list = new Table(panel, SWT.BORDER | SWT.CHECK | SWT.FULL_SELECTION);
    list.setHeaderVisible(true);
    column(list, "Column", 170);
    column(list, "Counts", 330);
    GridDataFactory.fillDefaults().grab(true, true).hint(500, 190).applyTo(list);
    list.addListener(SWT.Selection, this::pick);
    Composite side = new Composite(panel, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(side);
    GridDataFactory.fillDefaults().hint(310, SWT.DEFAULT).applyTo(side);
    histogram = new Histogram(side, this::cut);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(SWT.DEFAULT, 70)
        .applyTo(histogram.control());
    new Label(side, SWT.NONE).setText("&Cuts:");
    cuts = new Text(side, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(cuts);
    cuts.addListener(SWT.Modify, event -> typeCuts());
    exposure = combo(side, "&Exposure:", this::assign);
    outcome = combo(side, "&Outcome:", this::assign);
    weight = combo(side, "&Weight:", this::assign);
    sheet = combo(side, "&Sheet:", () -> load(Optional.of(sheet.getText())));
    setControl(panel);
  }

  private static void column(Table table, String title, int width) {
    TableColumn column = new TableColumn(table, SWT.LEFT);
    column.setText(title);
    column.setWidth(width);
  }

  private static Combo combo(Composite parent, String label, Runnable chosen) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(150, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> chosen.run());
    return combo;
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible && !isCurrentFile()) {
      load(Optional.empty());
    }
  }

  private boolean isCurrentFile() {
    return source.filter(own -> own.path().equals(file.get())).isPresent();
  }

  @Override
  public boolean isPageComplete() {
    return super.isPageComplete() && getPreviousPage().isPageComplete() && isCurrentFile();
  }

  private void load(Optional<String> name) {
    DataRequest.Source asked = new DataRequest.Source(file.get(), name);
    source = Optional.of(asked);
    show(new Loaded(List.of(sheet.getItems()), Optional.empty(), ""));
    setMessage("Reading the file...");
    Background.compute(
        "Reading " + asked.path().getFileName(),
        () -> read(asked),
        getControl(),
        loaded -> {
          if (source.equals(Optional.of(asked))) {
            show(loaded);
          }
        });
  }

  private static Loaded read(DataRequest.Source asked) {
    List<String> sheets = TablePreview.sheetsOf(asked.path());
    try {
      return new Loaded(
          sheets,
          Optional.of(
              TablePreview.of(
                  new DataRequest.Source(
                      asked.path(), asked.sheet().or(() -> sheets.stream().findFirst())),
                  name -> true,
                  Long.MAX_VALUE)),
          "");
    } catch (StudyFault fault) {
      return new Loaded(sheets, Optional.empty(), fault.getMessage());
    }
  }

  private void show(Loaded loaded) {
    choices = loaded.table().map(ColumnChoices::new);
    sheet.setItems(loaded.sheets().toArray(String[]::new));
    sheet.select(source.flatMap(DataRequest.Source::sheet).map(loaded.sheets()::indexOf).orElse(0));
    sheet.setEnabled(loaded.sheets().size() > 1);
    List<Summary> columns = loaded.table().map(TablePreview::columns).orElse(List.of());
    grid.removeAll();
    List.of(grid.getColumns()).forEach(TableColumn::dispose);
    columns.stream().limit(SHOWN_COLUMNS).forEach(column -> column(grid, column.name(), 110));
    loaded
        .table()
        .ifPresent(
            table ->
                table
                    .firstRows()
                    .forEach(
                        row ->
                            new TableItem(grid, SWT.NONE)
                                .setText(
                                    row.stream().limit(SHOWN_COLUMNS).toArray(String[]::new))));
    list.removeAll();
    for (Summary column : columns) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText(new String[] {column.name(), column.inWords()});
      item.setData(column);
    }
    offer(exposure, columns.stream().filter(DataDraft::isUsable).toList());
    offer(outcome, columns.stream().filter(DataDraft::isUsable).toList());
    offer(
        weight,
        columns.stream()
            .filter(column -> !column.quantiles().isEmpty() && column.quantiles().get(0) >= 0)
            .toList());
    setMessage(
        loaded
            .table()
            .map(
                table -> String.format(Locale.ROOT, "%,d rows. %s", table.rows(), getDescription()))
            .orElse(null));
    update(true);
    setErrorMessage(loaded.fault().isEmpty() ? null : loaded.fault());
  }

  private static void offer(Combo combo, List<Summary> columns) {
    combo.setItems(
        Stream.concat(Stream.of("(none)"), columns.stream().map(Summary::name))
            .toArray(String[]::new));
    combo.setData(columns);
    combo.select(0);
  }

  private static Optional<Summary> chosen(Combo combo) {
    return combo.getSelectionIndex() < 1
        ? Optional.empty()
        : Optional.of((Summary) ((List<?>) combo.getData()).get(combo.getSelectionIndex() - 1));
  }

  private Optional<Summary> selected() {
    return Arrays.stream(list.getSelection()).map(item -> (Summary) item.getData()).findFirst();
  }

  private void pick(Event event) {
    TableItem item = (TableItem) event.item;
    list.setSelection(item);
    if (event.detail == SWT.CHECK) {
      choices.orElseThrow().tick((Summary) item.getData(), item.getChecked());
    }
    update(true);
  }

  private void assign() {
    choices.ifPresent(
        own -> {
          own.exposure = chosen(exposure);
          own.outcome = chosen(outcome);
          own.weight = chosen(weight);
        });
    update(true);
  }

  private void cut(List<Double> at) {
    selected().ifPresent(column -> choices.orElseThrow().cut(column, at));
    update(true);
  }

  private void typeCuts() {
    if (cuts.getData() != null) {
      return;
    }
    try {
      List<Double> at =
          Arrays.stream(cuts.getText().split(",\\s|[;\\s]", -1))
              .flatMapToDouble(word -> Form.parse("Cuts", word.replaceFirst(",$", "")).stream())
              .distinct()
              .sorted()
              .boxed()
              .toList();
      selected().ifPresent(column -> choices.orElseThrow().cut(column, at));
      update(false);
    } catch (IllegalArgumentException nonsense) {
      setErrorMessage(nonsense.getMessage());
      setPageComplete(false);
    }
  }

  private void update(boolean withText) {
    List<Double> numbers = selected().map(Summary::quantiles).orElse(List.of());
    List<Double> at =
        selected().map(column -> choices.orElseThrow().choice(column).cuts()).orElse(List.of());
    histogram.show(numbers, at);
    cuts.setEnabled(!numbers.isEmpty());
    if (withText) {
      // The mark tells this change from one that the user types.
      cuts.setData(at);
      cuts.setText(at.stream().map(Quoting::number).collect(Collectors.joining(", ")));
      cuts.setData(null);
    }
    List.of(list.getItems())
        .forEach(item -> item.setChecked(choices.orElseThrow().isTaken((Summary) item.getData())));
    Optional<String> objection = choices.flatMap(ColumnChoices::objection);
    setErrorMessage(objection.orElse(null));
    setPageComplete(
        objection.isEmpty()
            && choices
                .filter(own -> own.exposure.isPresent() && own.outcome.isPresent())
                .isPresent());
  }

  /** The text of a study in a folder. */
  String study(Path folder) {
    return choices
        .orElseThrow()
        .study(
            DataDraft.pathFrom(folder, file.get()),
            Optional.of(sheet.getText()).filter(name -> sheet.getItemCount() > 1));
  }
}
