package potency.ui.wizards;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import potency.formats.DataDraft;
import potency.formats.TablePreview;
import potency.formats.TablePreview.Summary;

/** What the user has chosen of a table's columns. */
final class ColumnChoices {
  final TablePreview table;
  private final Set<Summary> ticked = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Summary, List<Double>> cuts = new IdentityHashMap<>();
  Optional<Summary> exposure = Optional.empty();
  Optional<Summary> outcome = Optional.empty();
  Optional<Summary> weight = Optional.empty();

  ColumnChoices(TablePreview table) {
    this.table = table;
  }

  boolean isTaken(Summary column) {
    return ticked.contains(column)
        || exposure.equals(Optional.of(column))
        || outcome.equals(Optional.of(column));
  }

  void tick(Summary column, boolean taken) {
    if (taken && DataDraft.isUsable(column)) {
      ticked.add(column);
    } else {
      ticked.remove(column);
    }
  }

  void cut(Summary column, List<Double> at) {
    cuts.put(column, at);
    tick(column, true);
  }

  /** A measurement stays numeric only as the outcome, or where the user has removed its cuts. */
  DataDraft.Choice choice(Summary column) {
    return cuts.containsKey(column)
        ? new DataDraft.Choice(column, column.name(), cuts.get(column))
        : DataDraft.Choice.of(column, column.name(), !outcome.equals(Optional.of(column)));
  }

  private List<Summary> taken() {
    return table.columns().stream().filter(this::isTaken).toList();
  }

  /** Why these make no study; empty if they do. */
  Optional<String> objection() {
    if (exposure.equals(outcome) && exposure.isPresent()) {
      return Optional.of("The exposure and the outcome must be two columns.");
    } else if (exposure.map(this::choice).filter(choice -> choice.values().isEmpty()).isPresent()) {
      return Optional.of(
          "The exposure must have classes. Select it, and click its histogram to cut it.");
    } else if (weight.filter(this::isTaken).isPresent()) {
      return Optional.of("The weight cannot be a variable too.");
    }
    return Optional.of("Two of the chosen columns have the same heading.")
        .filter(text -> taken().stream().map(Summary::name).distinct().count() < taken().size());
  }

  String study(String file, Optional<String> sheet) {
    return new DataDraft(
            file, sheet, taken().stream().map(this::choice).toList(), weight.map(Summary::name))
        .study(exposure.map(this::choice), outcome.map(this::choice));
  }
}
