package potency.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import potency.builder.Choice;
import potency.builder.Snapshot;
import potency.language.Range;
import potency.language.ide.Kind;
import potency.language.ide.OutlineItem;
import potency.study.Candidate;
import potency.study.Study;

/** Reads candidates out of the selections of the editor, the outline and the Results view. */
public final class Selections {
  private Selections() {}

  /** The candidates of the snapshot that a selection names or lies in. */
  public static List<Candidate> candidates(ISelection selection, Snapshot snapshot) {
    List<?> elements = List.of();
    if (selection instanceof ITextSelection caret) {
      elements = statementAt(snapshot.outline(), caret.getOffset()).stream().toList();
    } else if (selection instanceof IStructuredSelection rows) {
      elements = rows.toList();
    }
    List<String> names = elements.stream().map(Selections::name).toList();
    return snapshot.study().map(Study::candidates).orElse(List.of()).stream()
        .filter(candidate -> names.contains(candidate.name()))
        .toList();
  }

  private static String name(Object element) {
    if (element instanceof OutlineItem item && item.kind() == Kind.CANDIDATE) {
      return item.label();
    }
    return element instanceof Choice choice ? choice.name() : "";
  }

  /** The innermost item at an offset. The range of a group may span other statements. */
  private static Optional<OutlineItem> statementAt(List<OutlineItem> items, int offset) {
    for (OutlineItem item : items) {
      Range range = item.range();
      Optional<OutlineItem> inner = statementAt(item.children(), offset);
      if (inner.isPresent()) {
        return inner;
      }
      if (item.kind() != Kind.GROUP && range.touches(offset)) {
        return Optional.of(item);
      }
    }
    return Optional.empty();
  }
}
