package potency.language.internal.syntax;

import java.util.List;
import java.util.Optional;
import potency.language.Problem.Code;
import potency.language.Range;
import potency.language.StudyReader;
import potency.language.internal.NearNames;
import potency.language.internal.Problems;
import potency.language.internal.Source;

/** Words a parser's failure for the user. */
final class SyntaxErrors {
  private static final int LONGEST_SHOWN = 40;

  private SyntaxErrors() {}

  /** Reports the failure of one statement, which has at least one word. */
  static void report(List<Word> words, StrictParser.Failure failure, Problems problems) {
    Source source = problems.source();
    int index = 0;
    while (index < words.size() && words.get(index).offset() < failure.offset()) {
      index++;
    }
    // A name that cannot start a statement is blamed, though the fault is in the word after it.
    if (index + 1 < words.size()
        && words.get(index).isName()
        && words.get(index + 1).kind() == Word.Kind.INVALID) {
      index++;
    }
    boolean ended = index == words.size();
    int place = ended ? index - 1 : index;
    Word word = words.get(place);
    Range range = rangeOf(word, source);
    if (failure.tooDeep()) {
      String text = "Brackets nest more than %s deep here.".formatted(StudyReader.MAX_NESTING);
      problems.error(Code.LIMIT, range, text);
      return;
    }
    int head = place;
    while (!Tokens.startsLine(source, words, head)) {
      head--;
    }
    Optional<String> keyword = misspeltKeyword(words, head);
    if (keyword.isPresent()) {
      String text = "No statement starts with %s.".formatted(shown(words.get(head)));
      problems.unknown(Code.SYNTAX, rangeOf(words.get(head), source), text, keyword, "");
      return;
    }
    Optional<String> slip = commonSlip(words, place, head, source);
    String text =
        slip.orElseGet(() -> mismatch(word, ended, failure) + advice(words, place, source));
    problems.error(Code.SYNTAX, range, text);
  }

  private static Range rangeOf(Word word, Source source) {
    Range line = source.lineRange(source.lineOf(word.offset()));
    int length = Math.min(word.text().stripTrailing().length(), line.end() - word.offset());
    return source.range(word.offset(), length);
  }

  private static Optional<String> misspeltKeyword(List<Word> words, int head) {
    boolean likeStatement =
        words.get(head).kind() == Word.Kind.NAME
            && head + 1 < words.size()
            && (words.get(head + 1).isName()
                || words.get(head + 1).is("(")
                || words.get(head + 1).kind() == Word.Kind.NUMBER
                || words.get(head + 1).kind() == Word.Kind.STRING);
    return likeStatement
        ? NearNames.nearest(words.get(head).text(), Keywords.ofStatements())
        : Optional.empty();
  }

  /** The cure for a slip that people often make, at or just after the word that does not fit. */
  private static Optional<String> commonSlip(List<Word> words, int place, int head, Source source) {
    Word word = words.get(place);
    Word next = words.get(Math.min(place + 1, words.size() - 1));
    Word before = words.get(Math.max(place - 1, 0));
    String cure = null;
    if (source.text().startsWith("/*", word.offset())) {
      cure = "This comment is never closed. End it with */.";
    } else if (word.kind() == Word.Kind.INVALID && "`\"'“‘".indexOf(word.text().charAt(0)) >= 0) {
      cure = "This %c is not closed on its line.".formatted(word.text().charAt(0));
    } else if (word.is("#") || (word.is("%") && place == head)) {
      cure = "A comment starts with //, not with %s.".formatted(word.text());
    } else if (word.is("%")) {
      cure = "Write a share as a number between 0 and 1, such as 0.25, without %.";
    } else if (word.is(";")) {
      cure = "Statements need no ';', and lists are parted by ','.";
    } else if (word.text().startsWith("<-") && !word.isArrow()) {
      cure = "An edge is written from the cause to its effect: A -> B.";
    } else if (word.is("<", ">")) {
      cure =
          "Did not expect '%s'. Compare with <=, >= or =; an edge is A -> B."
              .formatted(word.text());
    } else if (word.is(",")
        && before.kind() == Word.Kind.NUMBER
        && next.kind() == Word.Kind.NUMBER
        && word.end() == next.offset()) {
      cure = "Did not expect ','. A number has a decimal point, and no commas: 0.5, 1200.";
    } else if ((word.isArrow() || word.is(",")) && place > 1 && words.get(place - 2).isArrow()) {
      cure = "An edge joins two variables. Write each edge by itself: A -> B   B -> C.";
    }
    return Optional.ofNullable(cure);
  }

  private static String mismatch(Word word, boolean ended, StrictParser.Failure failure) {
    if (failure.expected().isPresent()) {
      String form = ended ? "Expected %s after %s." : "Expected %s, not %s.";
      return form.formatted(failure.expected().get(), shown(word));
    }
    return (ended ? "Something is missing after %s." : "Did not expect %s here.")
        .formatted(shown(word));
  }

  private static String advice(List<Word> words, int place, Source source) {
    Optional<String> example = Descriptions.example(words.get(0).text());
    boolean ownLine = place > 0 && Tokens.startsLine(source, words, place);
    if (example.isEmpty() || (ownLine && words.get(place).isName() && !words.get(0).is("data"))) {
      return " A statement is an edge (%s), or starts with one of: %s."
          .formatted(Descriptions.EDGE, String.join(", ", Keywords.ofStatements()));
    }
    String quoting =
        words.get(0).is("variable") ? " A name with spaces or signs needs `backticks`." : "";
    return " Write it like this: %s.%s".formatted(example.get(), quoting);
  }

  private static String shown(Word word) {
    int first = word.text().codePointAt(0);
    if (Character.isISOControl(first) || Character.getType(first) == Character.FORMAT) {
      return "the character U+%04X".formatted(first);
    }
    String text = word.text().lines().findFirst().orElse("");
    return "'"
        + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text)
        + "'";
  }
}
