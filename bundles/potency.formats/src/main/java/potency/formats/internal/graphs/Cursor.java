package potency.formats.internal.graphs;

import java.util.function.IntPredicate;
import potency.study.StudyFault;

/** A place in a text whose lines end in a line feed. */
final class Cursor {
  private static final int MAX_SHOWN = 20;

  private final String text;
  private int place;
  private int line = 1;

  Cursor(String text) {
    this.text = text;
  }

  int line() {
    return line;
  }

  boolean isAtEnd() {
    return place == text.length();
  }

  boolean sees(String word) {
    return text.startsWith(word, place);
  }

  boolean sees(IntPredicate letter) {
    return !isAtEnd() && letter.test(text.charAt(place));
  }

  char next() {
    char letter = text.charAt(place++);
    line += letter == '\n' ? 1 : 0;
    return letter;
  }

  /** Steps over a word, if it comes next. */
  boolean take(String word) {
    if (!sees(word)) {
      return false;
    }
    for (int count = 0; count < word.length(); count++) {
      next();
    }
    return true;
  }

  String takeWhile(IntPredicate letter) {
    int start = place;
    while (sees(letter)) {
      next();
    }
    return text.substring(start, place);
  }

  /** Steps to the end of a word, which must come. */
  String takeThrough(String word) {
    int start = place;
    int end = text.indexOf(word, place);
    if (end < 0) {
      throw new StudyFault("The file ends before the '%s' that is due.".formatted(word), line);
    }
    while (place < end + word.length()) {
      next();
    }
    return text.substring(start, end);
  }

  static boolean isSpace(int letter) {
    return Character.isWhitespace(letter) || Character.isSpaceChar(letter) || letter == 0x1A;
  }

  /** The fault that something else should stand here. */
  StudyFault expected(String what) {
    String rest = text.substring(place, Math.min(text.length(), place + MAX_SHOWN));
    String found = isAtEnd() ? "the end of the file" : "'" + rest.split("\n", -1)[0] + "'";
    return new StudyFault("Expected %s, but found %s.".formatted(what, found), line);
  }

  /** Steps over a comment in the manner of C, if one comes next. */
  boolean skipComment() {
    if (take("/*")) {
      takeThrough("*/");
      return true;
    }
    return skipLine("//");
  }

  /** Steps to the end of the line, if a mark comes next. */
  boolean skipLine(String mark) {
    boolean seen = take(mark);
    if (seen) {
      takeWhile(letter -> letter != '\n');
    }
    return seen;
  }
}
