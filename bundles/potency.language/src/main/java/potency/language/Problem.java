package potency.language;

import java.util.Locale;
import java.util.Optional;
import potency.study.Message;

/**
 * An error, a warning or a note about a study.
 *
 * @param code its kind
 * @param severity how grave it is; a study with an error has no meaning
 * @param text whole sentences
 * @param range what it is about
 * @param replacement the text that was probably meant in place of the range
 * @param cure another edit that answers it
 */
public record Problem(
    Code code,
    Message.Severity severity,
    String text,
    Range range,
    Optional<String> replacement,
    Optional<Cure> cure) {
  /**
   * An edit elsewhere in the study that answers a problem: its label, and what takes the place of a
   * range.
   */
  public record Cure(String label, Range range, String text) {}

  /** A problem without a cure. */
  public Problem(
      Code code,
      Message.Severity severity,
      String text,
      Range range,
      Optional<String> replacement) {
    this(code, severity, text, range, replacement, Optional.empty());
  }

  /** The kinds of problem. */
  public enum Code {
    /** The study's file cannot be read, or its encoding was guessed. */
    FILE,
    /** The text is not in the language. */
    SYNTAX,
    /** The study is past a limit of size or nesting. */
    LIMIT,
    UNKNOWN_VARIABLE,
    UNKNOWN_VALUE,
    UNKNOWN_CANDIDATE,
    UNKNOWN_RESOURCE,
    /** A hidden variable is in a quantity or a table, or a variable may be meant to be hidden. */
    HIDDEN_VARIABLE,
    DUPLICATE,
    CYCLE,
    /** A declaration that can have no effect. */
    NO_EFFECT,
    MISSING_QUERY,
    /** A variable has no value, outside a candidate. */
    MISSING_VALUE,
    CONTRADICTORY_INTERVENTION,
    /** A quantity or a comparison has no meaning where it stands. */
    QUANTITY,
    /** A cost is negative, or a number is out of range. */
    AMOUNT,
    /** A size cannot stand here. */
    SIZE,
    /** Something about a table or its file. */
    DATA,
    /** No physical procedure could carry out an experiment. */
    UNREALISABLE;

    /** The word for it in editors, such as {@code unknown-variable}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Whether it leaves the study without a meaning. */
  public boolean isError() {
    return severity == Message.Severity.ERROR;
  }

  /** The problem as the engine and the reports pass it on. */
  public Message message() {
    return new Message(severity, text, range.line(), range.column());
  }
}
