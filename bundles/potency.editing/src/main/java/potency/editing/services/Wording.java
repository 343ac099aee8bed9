package potency.editing.services;

import potency.language.Names;

/** Fits text to a figure. */
final class Wording {
  private static final int LINE = 40;

  private Wording() {}

  /** Breaks a text at spaces, since a list item of Sirius grows as wide as its longest line. */
  static String wrap(String text) {
    StringBuilder wrapped = new StringBuilder();
    int lineStart = 0;
    // An equals sign stays with both its sides.
    for (String word : text.split("(?<!=) (?!=)", -1)) {
      if (wrapped.length() > lineStart && wrapped.length() - lineStart + word.length() >= LINE) {
        lineStart = wrapped.append('\n').length();
      } else if (!wrapped.isEmpty()) {
        wrapped.append(' ');
      }
      wrapped.append(word);
    }
    return wrapped.toString();
  }

  static String shorten(String text, int letters) {
    return text.codePointCount(0, text.length()) <= letters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
  }

  /** A name with backticks only if it could be misread without them. */
  static String plain(String name) {
    return name.matches(".*([`{}\\[\\]]|\\s[\"'“‘]).*|\\s.*|.*\\s") ? Names.quote(name) : name;
  }

  /** A generous width in pixels for a line of a node's label. */
  static double width(String line) {
    return line.codePoints().map(Wording::width).sum();
  }

  private static int width(int letter) {
    if (letter >= 0x2E80 || "MWmw@%".indexOf(letter) >= 0) {
      return 14;
    }
    if (" ,.ijl".indexOf(letter) >= 0) {
      return 4;
    }
    return Character.isUpperCase(letter) ? 10 : 8;
  }
}
