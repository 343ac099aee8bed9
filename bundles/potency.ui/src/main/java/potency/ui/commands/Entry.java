package potency.ui.commands;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** One way to enter what an experiment showed. Its methods refuse nonsense as {@link Form} does. */
interface Entry {
  /** The statements that record it; none while nothing has been entered. */
  List<String> statements();

  /** How many units took part, where that is known. */
  default OptionalLong units() {
    return OptionalLong.empty();
  }

  /** What the user should know of how the entry is read. */
  default Optional<String> caution() {
    return Optional.empty();
  }
}
