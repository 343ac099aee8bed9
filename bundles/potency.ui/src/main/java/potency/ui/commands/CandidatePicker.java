package potency.ui.commands;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import potency.builder.Choice;
import potency.study.Candidate;
import potency.study.Quantities;
import potency.study.Study;
import potency.ui.Icons;

/** Candidates to tick. The table is virtual, since a pool can make thousands. */
final class CandidatePicker {
  private static final String UNITS = "&Units in each arm";

  private final Study study;
  private final List<Candidate> candidates;
  private final Set<String> ticked = new HashSet<>();
  private final Map<String, String> typedUnits = new HashMap<>();
  private final Table table;

  CandidatePicker(Form form, Study study, List<Choice> set) {
    this.study = study;
    candidates = study.candidates();
    for (Choice member : set) {
      ticked.add(member.name());
      member.units().ifPresent(units -> typedUnits.put(member.name(), Integer.toString(units)));
    }
    table = new Table(form.panel(), SWT.VIRTUAL | SWT.CHECK | SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(300, 120).applyTo(table);
    table.addListener(
        SWT.SetData, event -> fill((TableItem) event.item, candidates.get(event.index)));
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            String name = candidates.get(table.indexOf(item)).name();
            if (item.getChecked()) {
              ticked.add(name);
            } else {
              ticked.remove(name);
            }
            table.setSelection(item);
            form.changed();
          }
        });
    table.setItemCount(candidates.size());
    IntStream.range(0, candidates.size())
        .filter(index -> ticked.contains(candidates.get(index).name()))
        .findFirst()
        .ifPresent(table::setSelection);
  }

  /** Adds a field for the size of the highlighted experiment, if the study has sizes. */
  CandidatePicker withSizes(Form form) {
    if (study.hasSizes()) {
      Text field = form.text(UNITS, "", "highlight an experiment that has a size");
      Runnable show =
          () -> {
            field.setEnabled(highlighted().isPresent());
            field.setText(highlighted().map(this::units).orElse(""));
          };
      show.run();
      table.addListener(SWT.Selection, event -> show.run());
      field.addListener(
          SWT.Modify,
          event -> {
            highlighted()
                .ifPresent(
                    it -> {
                      typedUnits.put(it.name(), field.getText());
                      fill(table.getItem(table.getSelectionIndex()), it);
                    });
            form.changed();
          });
    }
    return this;
  }

  /** The ticked candidates, each with its size. */
  List<Candidate> picked() {
    return candidates.stream().filter(it -> ticked.contains(it.name())).map(this::sized).toList();
  }

  private Candidate sized(Candidate candidate) {
    if (candidate.size().isEmpty()) {
      return candidate;
    }
    int units = Form.parseCount(UNITS, units(candidate)).orElse(0);
    Form.require(units > 0, "'" + candidate.name() + "' needs at least one unit in each arm.");
    return candidate.withUnits(units);
  }

  private Optional<Candidate> highlighted() {
    return Optional.of(table.getSelectionIndex())
        .filter(index -> index >= 0)
        .map(candidates::get)
        .filter(it -> it.size().isPresent());
  }

  private String units(Candidate candidate) {
    return typedUnits.getOrDefault(
        candidate.name(), Integer.toString(candidate.units().orElseThrow()));
  }

  private void fill(TableItem item, Candidate candidate) {
    String size =
        candidate.size().isPresent() ? ", " + units(candidate) + " units in each arm" : "";
    String what =
        study
            .presentation()
            .candidateTitles()
            .getOrDefault(candidate.name(), Quantities.text(candidate));
    item.setText(candidate.name() + ": " + what + size);
    item.setImage(
        (candidate.kind() == Candidate.Kind.ASSUMPTION ? Icons.ASSUMPTION : Icons.EXPERIMENT)
            .image());
    item.setChecked(ticked.contains(candidate.name()));
  }
}
