package potency.editing;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import potency.language.ide.Edit;
import potency.model.Layout;
import potency.model.Statement;

/**
 * Collects changes to the text of a draft, all by its offsets. It never removes a comment, and it
 * removes a line only when a change has emptied it.
 */
final class Rewrite {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");

  private final Draft draft;
  private final String text;
  private final INode root;
  private final String lineEnd;
  private final BitSet removed = new BitSet();
  private final NavigableMap<Integer, String> inserted = new TreeMap<>();
  private final List<String> remarks = new ArrayList<>();
  private boolean appended;

  Rewrite(Draft draft) {
    this.draft = draft;
    text = draft.text();
    root = Syntax.node(draft.model());
    Matcher first = LINE_END.matcher(text);
    lineEnd = first.find() ? first.group() : "\n";
  }

  /** Tells the user of something that the change does besides. */
  Rewrite remark(String sentence) {
    remarks.add(sentence);
    return this;
  }

  Rewrite insert(int offset, String addition) {
    inserted.merge(offset, addition, String::concat);
    return this;
  }

  Rewrite replace(INode node, String replacement) {
    return replace(node.getOffset(), node.getEndOffset(), replacement);
  }

  Rewrite replace(int start, int end, String replacement) {
    return remove(start, end).insert(start, replacement);
  }

  Rewrite remove(EObject element) {
    INode node = Syntax.node(element);
    int end = node.getEndOffset();
    if (node.getOffset() == 0 || Character.isWhitespace(text.charAt(node.getOffset() - 1))) {
      end = pastSpaces(end);
    }
    return remove(node.getOffset(), end);
  }

  Rewrite remove(int start, int end) {
    int offset = start;
    while (offset < end) {
      ILeafNode leaf = leafAt(offset);
      int stop = Math.min(end, leaf.getTotalEndOffset());
      for (int place = offset; place < stop && !Syntax.isComment(leaf); place++) {
        removed.set(place, !isLineEnd(place));
      }
      offset = stop;
    }
    return this;
  }

  /** Removes one of at least two items, with the comma that parts it from its neighbour. */
  Rewrite removeItem(List<INode> items, int index) {
    INode item = items.get(index);
    return index == 0
        ? remove(item.getOffset(), items.get(1).getOffset())
        : remove(items.get(index - 1).getEndOffset(), item.getEndOffset());
  }

  /** Turns a statement into comment lines. */
  Rewrite commentOut(Statement statement) {
    INode node = Syntax.node(statement);
    int reached = -1;
    for (INode token : Syntax.tokens(node)) {
      if (reached < 0 || LINE_END.matcher(text).region(reached, token.getOffset()).find()) {
        insert(token.getOffset(), "// ");
      }
      reached = token.getEndOffset();
    }
    return endOfLineAfter(reached) < 0 ? insert(reached, lineEnd) : this;
  }

  /**
   * Adds a statement on a line of its own, after the last statement of the first kind that the
   * study has, or else at the end, but before a closing {@code layout}.
   */
  Rewrite add(String statement, List<Class<?>> kinds) {
    for (Class<?> kind : kinds) {
      Statement anchor = lastThat(kind::isInstance);
      if (anchor != null) {
        return addAfter(anchor, statement);
      }
    }
    List<Statement> all = draft.model().getStatements();
    Statement last = lastThat(each -> !(each instanceof Layout));
    return last != null && all.get(all.size() - 1) instanceof Layout
        ? addAfter(last, statement)
        : append(List.of(statement));
  }

  /** Adds lines at the very end. */
  Rewrite append(List<String> lines) {
    boolean open = !text.isEmpty() && !isLineEnd(text.length() - 1) && !appended;
    appended = true;
    return insert(text.length(), (open ? lineEnd : "") + String.join(lineEnd, lines) + lineEnd);
  }

  /** Adds an item to a list in braces, on a line of its own if the closing brace has one. */
  Rewrite addWithin(EObject list, String item) {
    int brace = Syntax.node(list).getEndOffset() - 1;
    int start = brace;
    while (" \t".indexOf(text.charAt(start - 1)) >= 0) {
      start--;
    }
    return isLineEnd(start - 1) ? insert(start, "  " + item + lineEnd) : insert(start, " " + item);
  }

  Rewrite addAfter(Statement anchor, String statement) {
    int end = Syntax.node(anchor).getEndOffset();
    int endOfLine = endOfLineAfter(end);
    return endOfLine < 0
        ? insert(end, lineEnd + statement + lineEnd)
        : insert(endOfLine, lineEnd + statement);
  }

  /** The draft with these changes. */
  Draft apply() {
    List<Edit> edits = new ArrayList<>();
    Matcher ends = LINE_END.matcher(text);
    int start = 0;
    while (ends.find()) {
      editOfLine(start, ends.start(), ends.end()).ifPresent(edits::add);
      start = ends.end();
    }
    editOfLine(start, text.length(), text.length()).ifPresent(edits::add);
    return draft.next(edits, remarks);
  }

  private Optional<Edit> editOfLine(int start, int end, int next) {
    boolean shortened = !removed.get(start, end).isEmpty();
    if (!shortened && inserted.subMap(start, true, end, true).isEmpty()) {
      return Optional.empty();
    }
    StringBuilder line = new StringBuilder();
    for (int place = start; place <= end; place++) {
      line.append(inserted.getOrDefault(place, ""));
      if (place < end && !removed.get(place)) {
        line.append(text.charAt(place));
      }
    }
    String kept = line.toString();
    if (shortened && kept.isBlank()) {
      return Optional.of(new Edit(start, next - start, ""));
    }
    boolean cutShort = shortened && removed.get(end - 1);
    return difference(start, text.substring(start, end), cutShort ? kept.stripTrailing() : kept);
  }

  /** As small an edit as will do, so that an editor keeps its caret and its markers. */
  private static Optional<Edit> difference(int offset, String old, String now) {
    int head = Strings.commonPrefix(old, now).length();
    int tail = Strings.commonSuffix(old.substring(head), now.substring(head)).length();
    return Optional.of(
            new Edit(
                offset + head,
                old.length() - head - tail,
                now.substring(head, now.length() - tail)))
        .filter(unused -> !old.equals(now));
  }

  private Statement lastThat(Predicate<Statement> test) {
    return draft.model().getStatements().stream().filter(test).reduce((a, b) -> b).orElse(null);
  }

  /** Where the line ends, past any comments; -1 if another token comes first. */
  private int endOfLineAfter(int start) {
    int offset = start;
    while (offset < text.length() && !isLineEnd(offset)) {
      ILeafNode leaf = leafAt(offset);
      if (!leaf.isHidden()) {
        return -1;
      }
      offset = Syntax.isComment(leaf) ? leaf.getTotalEndOffset() : offset + 1;
    }
    return offset;
  }

  private int pastSpaces(int start) {
    int offset = start;
    while (offset < text.length() && " \t".indexOf(text.charAt(offset)) >= 0) {
      offset++;
    }
    return offset;
  }

  private boolean isLineEnd(int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  private ILeafNode leafAt(int offset) {
    return NodeModelUtils.findLeafNodeAtOffset(root, offset);
  }
}
