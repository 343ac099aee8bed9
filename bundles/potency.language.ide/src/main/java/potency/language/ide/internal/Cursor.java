package potency.language.ide.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.language.Names;
import potency.language.StudyReader;
import potency.language.ide.Edit;
import potency.language.internal.Source;
import potency.language.internal.syntax.Tokens;
import potency.language.internal.syntax.Word;

/** What has been typed before a cursor: the start of a word, and the statement before that. */
final class Cursor {
  /** Keeps the content assist parser quick, and its recursion shallow. */
  private static final int MAX_WORDS = 20_000;

  private final int start;
  private final int end;
  private final String prefix;
  private final boolean inComment;
  private final boolean startsLine;
  private final boolean loneName;
  private final List<Word> statement;

  Cursor(String text, int offset) {
    String typed = text.substring(0, offset);
    List<Word> words = Tokens.of(typed);
    Word last = words.isEmpty() ? new Word(Word.Kind.SPACE, 0, "") : words.get(words.size() - 1);
    inComment =
        last.text().startsWith("//")
            || (last.text().startsWith("/*") && last.kind() != Word.Kind.COMMENT);
    boolean unclosed =
        last.kind() == Word.Kind.INVALID && "`\"".indexOf(last.text().charAt(0)) >= 0;
    start = unclosed || last.isName() || last.kind() == Word.Kind.NUMBER ? last.offset() : offset;
    prefix = typed.substring(unclosed ? start + 1 : start).replace("`", "");
    // An editor may have added the closing mark already.
    end = unclosed && text.startsWith(last.text().substring(0, 1), offset) ? offset + 1 : offset;
    Source source = new Source(typed);
    List<Word> before = words.stream().filter(w -> !w.isHidden() && w.offset() < start).toList();
    startsLine =
        before.isEmpty()
            || source.lineOf(before.get(before.size() - 1).offset()) < source.lineOf(start);
    int first = Math.max(before.size() - 1, 0);
    loneName =
        !startsLine
            && before.get(first).kind() == Word.Kind.NAME
            && Tokens.startsLine(source, before, first);
    while (first > 0 && !Tokens.startsStatement(source, before, first)) {
      first--;
    }
    statement = withoutFullRows(before.subList(first, before.size()));
  }

  /** The finished rows of a table change nothing about what comes next. */
  private static List<Word> withoutFullRows(List<Word> words) {
    int open = indexOf(words, "{");
    int colon = words.size() - 2;
    while (colon > open
        && !(words.get(colon).is(":") && words.get(colon + 1).kind() == Word.Kind.NUMBER)) {
      colon--;
    }
    if (open < 0 || colon <= open || !words.get(0).is("data") || !words.get(1).is("(")) {
      return words;
    }
    return Stream.concat(words.subList(0, open + 1).stream(), words.stream().skip(colon + 2L))
        .toList();
  }

  private static int indexOf(List<Word> words, String text) {
    return IntStream.range(0, words.size())
        .filter(i -> words.get(i).is(text))
        .findFirst()
        .orElse(-1);
  }

  /** Whether completion makes sense here, and is within the limits. */
  boolean isOpen() {
    int nesting = 0;
    for (Word word : statement) {
      nesting += word.is("(", "[") ? 1 : 0;
      nesting -= word.is(")", "]") && nesting > 0 ? 1 : 0;
      if (nesting > StudyReader.MAX_NESTING) {
        return false;
      }
    }
    return !inComment && statement.size() <= MAX_WORDS;
  }

  boolean startsLine() {
    return startsLine;
  }

  /** The statement up to the word that is being typed. */
  String statement() {
    return statement.stream().map(word -> word.text() + " ").collect(Collectors.joining());
  }

  /** Whether the line so far is one name that is no keyword, as at the start of an edge. */
  boolean followsLoneName() {
    return loneName;
  }

  boolean matches(String label) {
    return label.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  Edit edit(String text) {
    return new Edit(start, end - start, text);
  }

  /** The files of this {@code data} statement so far. */
  List<DataSources.Named> files(Path folder) {
    return DataSources.of(statement, folder);
  }

  /** The column that is being compared, or whose codes are being listed. */
  Optional<String> testedColumn(boolean inBraces) {
    int place =
        inBraces
            ? IntStream.range(0, statement.size())
                    .filter(at -> statement.get(at).is("{"))
                    .max()
                    .orElse(0)
                - 1
            : statement.size() - 2;
    return place < 0 ? Optional.empty() : Optional.of(DataSources.bare(statement.get(place)));
  }

  /** The variable whose rules are being listed. */
  Optional<String> recodedVariable() {
    int open =
        IntStream.range(0, statement.size())
            .filter(at -> statement.get(at).is("{"))
            .max()
            .orElse(0);
    return open < 3 ? Optional.empty() : Optional.of(DataSources.bare(statement.get(open - 3)));
  }

  /** The variable before the {@code =} that the cursor follows, past any square brackets. */
  Optional<String> comparedVariable() {
    int depth = 0;
    for (int place = statement.size() - 2; place >= 0; place--) {
      Word word = statement.get(place);
      depth += (word.is("]") ? 1 : 0) - (word.is("[") ? 1 : 0);
      if (depth == 0 && word.isName()) {
        return Optional.of(Names.unquote(word.text()));
      }
    }
    return Optional.empty();
  }

  /** The variable of the column that the cursor is in, in a table. */
  Optional<String> column() {
    int open = indexOf(statement, "{");
    long commas = statement.stream().skip(open + 1L).filter(word -> word.is(",")).count();
    return statement.stream()
        .limit(Math.max(open, 0))
        .filter(Word::isName)
        .skip(commas + 1)
        .map(word -> Names.unquote(word.text()))
        .findFirst();
  }
}
