package potency.language.ide.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import potency.language.ide.Highlight;
import potency.language.ide.Highlight.Style;
import potency.language.internal.syntax.Keywords;
import potency.language.internal.syntax.Tokens;
import potency.language.internal.syntax.Word;

/** Colours words. Keywords are soft, so each word is judged by its neighbours. */
public final class Highlighter {
  private static final Set<String> FUNCTIONS = Keywords.ofFunctions();
  private static final Set<String> CLAUSES = Keywords.all();
  private static final Set<String> DECLARING =
      Set.of("variable", "hidden", "latent", "experiment", "assumption", "pool", "resource");
  private static final Word NOTHING = new Word(Word.Kind.SPACE, 0, "");

  private Word previous = NOTHING;
  private Style previousStyle = Style.NAME;
  private String statement = "";
  private boolean inBraces;

  private Highlighter() {}

  /** The colours of a text. Brackets, commas and invalid characters have none. */
  public static List<Highlight> of(String text) {
    List<Word> words = Tokens.of(text);
    Highlighter highlighter = new Highlighter();
    List<Highlight> highlights = new ArrayList<>();
    for (int index = 0; index < words.size(); index++) {
      Word word = words.get(index);
      Optional<Style> style = Optional.empty();
      if (word.kind() == Word.Kind.COMMENT || word.text().startsWith("/*")) {
        style = Optional.of(Style.COMMENT);
      } else if (!word.isHidden()) {
        style = highlighter.advance(word, nextVisible(words, index));
      }
      style.ifPresent(s -> highlights.add(new Highlight(word.offset(), word.text().length(), s)));
    }
    return highlights;
  }

  private static Word nextVisible(List<Word> words, int index) {
    for (int next = index + 1; next < words.size(); next++) {
      if (!words.get(next).isHidden()) {
        return words.get(next);
      }
    }
    return NOTHING;
  }

  private Optional<Style> advance(Word word, Word next) {
    Style style =
        switch (word.kind()) {
          case NAME, KEYWORD -> styleOfName(word, next);
          case NUMBER -> Style.NUMBER;
          case STRING -> Style.STRING;
          default -> Style.OPERATOR;
        };
    if (word.isArrow()
        || (style == Style.KEYWORD && Keywords.ofStatements().contains(word.text()))) {
      statement = word.text();
      inBraces = false;
    } else if (word.is("{", "}")) {
      inBraces = word.is("{");
    }
    previous = word;
    previousStyle = style;
    boolean plain =
        word.kind() == Word.Kind.INVALID || word.is(",", ":", "(", ")", "[", "]", "{", "}");
    return plain ? Optional.empty() : Optional.of(style);
  }

  private Style styleOfName(Word word, Word next) {
    if (next.is("(") && FUNCTIONS.contains(word.text())) {
      return Style.FUNCTION;
    }
    if (word.kind() == Word.Kind.KEYWORD && isKeyword(word, next)) {
      return Style.KEYWORD;
    }
    if (inBraces || previous.is("=", "!=", "≠")) {
      return Style.VALUE;
    }
    boolean declared =
        (previousStyle == Style.KEYWORD && DECLARING.contains(previous.text()))
            || (previous.is(",") && statement.equals("variable"));
    return declared ? Style.DECLARATION : Style.NAME;
  }

  private boolean isKeyword(Word word, Word next) {
    if (word.is("do", "measure")) {
      return next.is("(");
    }
    if (previousStyle == Style.KEYWORD
        && (word.is("not")
            ? previous.is("and", "or", "where")
            : previous.is("keep", "as") && word.is("missing", "survey", "counts", "shares"))) {
      return true;
    }
    if (word.is("infinite")) {
      return previousStyle == Style.KEYWORD && previous.is("cost", "budget");
    }
    boolean nameMustFollow =
        (previousStyle == Style.OPERATOR
                && !previous.is(")", "}")
                && previous.kind() != Word.Kind.INVALID)
            || (previousStyle == Style.KEYWORD && !previous.is("parallel", "infinite"));
    return (CLAUSES.contains(word.text()) || Keywords.ofStatements().contains(word.text()))
        && !nameMustFollow
        && !next.isArrow()
        && !next.is(",", ":");
  }
}
