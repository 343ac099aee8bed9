package potency.language.ide.internal.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import potency.language.Range;
import potency.language.ide.Completion;
import potency.language.ide.Diagnostic;
import potency.language.ide.Edit;
import potency.language.ide.Highlight;
import potency.language.ide.OutlineItem;
import potency.language.internal.Source;

/** Translates the values about one text to those of the protocol, which counts UTF-16 units too. */
final class Wire {
  private final Source source;

  Wire(String text) {
    source = new Source(text);
  }

  /** The offset of a position; one past the end of its line or of the text is at that end. */
  int offset(Position position) {
    if (position.getLine() >= source.lineOf(source.text().length())) {
      return source.text().length();
    }
    Range line = source.lineRange(position.getLine() + 1);
    return line.offset() + Math.max(0, Math.min(position.getCharacter(), line.length()));
  }

  org.eclipse.lsp4j.Range range(Range range) {
    return new org.eclipse.lsp4j.Range(position(range.offset()), position(range.end()));
  }

  private Position position(int offset) {
    Range at = source.range(offset, 0);
    return new Position(at.line() - 1, at.column() - 1);
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream()
        .map(edit -> new TextEdit(range(source.range(edit.offset(), edit.length())), edit.text()))
        .toList();
  }

  org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic found) {
    DiagnosticSeverity severity =
        switch (found.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    var sent =
        new org.eclipse.lsp4j.Diagnostic(
            range(found.range()), found.text(), severity, "potency", found.code());
    if (found.code().equals(Diagnostic.USELESS_IN_ANY_SET)
        && severity == DiagnosticSeverity.Warning) {
      sent.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return sent;
  }

  List<CompletionItem> completions(List<Completion> completions) {
    List<CompletionItem> items = new ArrayList<>();
    for (Completion completion : completions) {
      CompletionItem item = new CompletionItem(completion.label());
      item.setDetail(completion.detail());
      item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
      // Editors filter by all that the edit replaces, which may start with a quote or a backtick.
      boolean quoted =
          source.text().startsWith("`", completion.edit().offset())
              || source.text().startsWith("\"", completion.edit().offset());
      item.setFilterText(
          quoted
              ? source.text().charAt(completion.edit().offset()) + completion.label()
              : completion.label());
      item.setTextEdit(Either.forLeft(edits(List.of(completion.edit())).get(0)));
      item.setKind(
          switch (completion.kind()) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case VALUE -> CompletionItemKind.EnumMember;
            case DATA -> CompletionItemKind.File;
            case COLUMN -> CompletionItemKind.Field;
            case CANDIDATE -> CompletionItemKind.Event;
            case RESOURCE -> CompletionItemKind.Unit;
            default -> CompletionItemKind.Variable;
          });
      items.add(item);
    }
    return items;
  }

  DocumentSymbol symbol(OutlineItem item) {
    SymbolKind kind =
        switch (item.kind()) {
          case GROUP -> SymbolKind.Namespace;
          case VARIABLE -> SymbolKind.Variable;
          case EDGE, LATENT -> SymbolKind.Operator;
          case DATA -> SymbolKind.Array;
          case QUERY -> SymbolKind.Function;
          case CANDIDATE, POOL -> SymbolKind.Event;
          default -> SymbolKind.Constant;
        };
    List<DocumentSymbol> children = item.children().stream().map(this::symbol).toList();
    return new DocumentSymbol(
        item.label(), kind, range(item.range()), range(item.selection()), item.detail(), children);
  }

  /** One type for each {@link Highlight.Style}, in its order. */
  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        Arrays.stream(Highlight.Style.values()).map(Wire::typeOf).toList(), List.of());
  }

  private static String typeOf(Highlight.Style style) {
    return switch (style) {
      case NAME -> "variable";
      case DECLARATION -> "type";
      case VALUE -> "enumMember";
      default -> style.name().toLowerCase(Locale.ROOT);
    };
  }

  /** Each token is placed relative to the one before, and none may span lines. */
  SemanticTokens tokens(List<Highlight> highlights) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Highlight highlight : highlights) {
      int end = highlight.offset() + highlight.length();
      for (int line = source.lineOf(highlight.offset()); line <= source.lineOf(end); line++) {
        Range whole = source.lineRange(line);
        int start = Math.max(highlight.offset(), whole.offset());
        int length = Math.min(end, whole.end()) - start;
        if (length > 0) {
          Position at = position(start);
          int down = at.getLine() - last.getLine();
          int right = at.getCharacter() - (down == 0 ? last.getCharacter() : 0);
          int type = Arrays.binarySearch(Highlight.Style.values(), highlight.style());
          data.addAll(List.of(down, right, length, type, 0));
          last = at;
        }
      }
    }
    return new SemanticTokens(data);
  }
}
