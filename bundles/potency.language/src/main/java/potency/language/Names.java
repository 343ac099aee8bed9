package potency.language;

import java.text.Normalizer;
import potency.language.internal.syntax.Keywords;
import potency.study.text.Quoting;

/** Writes names and values as the study language needs them. */
public final class Names {
  private Names() {}

  /** A name, in backticks where it needs them. */
  public static String quote(String name) {
    return Quoting.name(name);
  }

  /** A value: a number, or else a name. */
  public static String value(String value) {
    return Quoting.value(value);
  }

  /** The name of a resource, which needs backticks also where it could start a statement. */
  public static String resource(String name) {
    return Keywords.canBeResource(name) ? quote(name) : Quoting.backticked(name);
  }

  /**
   * The first name after {@code hidden}, which needs backticks also if it is a statement's word.
   */
  public static String hidden(String name) {
    return Keywords.ofStatements().contains(name) ? Quoting.backticked(name) : quote(name);
  }

  /** A code or a label of a data file, or the value that it becomes. */
  public static String code(String code) {
    return Keywords.canBeCode(code) ? value(code) : Quoting.backticked(code);
  }

  /** A title or a path on one line, in the first kind of quotes that it does not hold itself. */
  public static String text(String words) {
    return Quoting.text(words);
  }

  /** The name that a written name stands for. Letters with accents have one spelling (NFC). */
  public static String unquote(String written) {
    boolean quoted = written.length() > 1 && written.startsWith("`") && written.endsWith("`");
    String bare = quoted ? written.substring(1, written.length() - 1).replace("``", "`") : written;
    return Normalizer.normalize(bare, Normalizer.Form.NFC);
  }
}
