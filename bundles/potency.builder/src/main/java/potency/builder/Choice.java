package potency.builder;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import potency.study.Candidate;
import potency.study.Study;

/**
 * A candidate by its name, so that it outlasts an edit of the study.
 *
 * @param name its name
 * @param units its units in each arm; empty for the most that the study allows
 */
public record Choice(String name, OptionalInt units) {
  private static final Pattern SIZED = Pattern.compile("(.+)@([1-9]\\d{0,8})");

  /** A candidate as tables name it: {@code rest} or {@code rest@400}. */
  public static Choice parse(String label) {
    Matcher sized = SIZED.matcher(label);
    return sized.matches()
        ? new Choice(sized.group(1), OptionalInt.of(Integer.parseInt(sized.group(2))))
        : new Choice(label, OptionalInt.empty());
  }

  /** A candidate with the size that it has. */
  public static Choice of(Candidate candidate) {
    return new Choice(candidate.name(), candidate.units());
  }

  /** The candidate in a study, with these units if it has a size there. */
  public Optional<Candidate> in(Study study) {
    return study.candidates().stream()
        .filter(candidate -> candidate.name().equals(name))
        .findFirst()
        .map(
            it -> units.isPresent() && it.size().isPresent() ? it.withUnits(units.getAsInt()) : it);
  }
}
