package potency.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import potency.language.internal.Source;
import potency.language.xtext.parser.antlr.internal.InternalCausalLexer;

/** Splits a text into words with the generated lexer, and finds where statements start. */
public final class Tokens {
  private Tokens() {}

  /** All the words, hidden ones included. Together they are the text. */
  public static List<Word> of(String text) {
    InternalCausalLexer lexer = new InternalCausalLexer(new ANTLRStringStream(text));
    List<Word> words = new ArrayList<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      words.add(wordOf(token));
    }
    return words;
  }

  /** The words that the parser sees. */
  public static List<Word> visible(String text) {
    return of(text).stream().filter(word -> !word.isHidden()).toList();
  }

  static Word wordOf(Token token) {
    Word.Kind kind =
        switch (token.getType()) {
          case InternalCausalLexer.RULE_ID, InternalCausalLexer.RULE_QUOTED -> Word.Kind.NAME;
          case InternalCausalLexer.RULE_NUMBER -> Word.Kind.NUMBER;
          case InternalCausalLexer.RULE_STRING -> Word.Kind.STRING;
          case InternalCausalLexer.RULE_WS -> Word.Kind.SPACE;
          case InternalCausalLexer.RULE_ML_COMMENT, InternalCausalLexer.RULE_SL_COMMENT ->
              Word.Kind.COMMENT;
          case InternalCausalLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> Word.Kind.INVALID;
          default ->
              Character.isLetter(token.getText().charAt(0))
                  ? Word.Kind.KEYWORD
                  : Word.Kind.PUNCTUATION;
        };
    return new Word(kind, ((CommonToken) token).getStartIndex(), token.getText());
  }

  /**
   * Whether a visible word looks like the start of a statement that has a line of its own. This is
   * a guess from the layout, for texts that do not parse.
   */
  public static boolean startsStatement(Source source, List<Word> words, int index) {
    Word word = words.get(index);
    if (index == 0) {
      return true;
    }
    if (!word.isName() || !startsLine(source, words, index)) {
      return false;
    }
    if (index + 1 == words.size()) {
      return Keywords.ofStatements().contains(word.text());
    }
    Word next = words.get(index + 1);
    return next.isArrow()
        || (Keywords.ofStatements().contains(word.text())
            && (next.kind() != Word.Kind.PUNCTUATION || next.is("(", "-")));
  }

  /** Whether no visible word comes before this one on its line. */
  public static boolean startsLine(Source source, List<Word> words, int index) {
    return index == 0
        || source.lineOf(words.get(index - 1).offset()) < source.lineOf(words.get(index).offset());
  }
}
