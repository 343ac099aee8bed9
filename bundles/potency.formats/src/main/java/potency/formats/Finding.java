package potency.formats;

import java.util.Optional;
import potency.study.Message;

/**
 * An error, a warning or a note about a table.
 *
 * @param message what is said
 * @param cure what the message advises to write, for an editor to offer
 */
public record Finding(Message message, Optional<Cure> cure) {
  /** Text that would cure a finding. */
  public sealed interface Cure {}

  /** A clause to add to the {@code data} statement, such as {@code weight n}. */
  public record Clause(String text) implements Cure {}

  /** What to declare a variable with, such as <code>{ 1, 2 }</code> or {@code [0, 99]}. */
  public record Values(String variable, String text) implements Cure {}
}
