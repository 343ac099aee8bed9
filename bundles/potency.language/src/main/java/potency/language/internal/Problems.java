package potency.language.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import potency.language.Problem;
import potency.language.Problem.Code;
import potency.language.Range;
import potency.study.Message;
import potency.study.Message.Severity;

/** Collects the problems of one text. */
public final class Problems {
  private static final int MAX_ERRORS = 100;
  private static final int MAX_WARNINGS = 1_000;

  private final Source source;
  private final List<Problem> found = new ArrayList<>();
  private int errors;
  private int warnings;

  public Problems(Source source) {
    this.source = source;
  }

  /** Gives up on a statement whose error has been recorded. */
  public static final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Rejected() {
      super(null, null, false, false);
    }
  }

  public Source source() {
    return source;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Whether there are so many errors that looking for more would only waste time. */
  public boolean isFull() {
    return errors >= MAX_ERRORS;
  }

  /** Records an error. Throw the result to give up on the statement. */
  public Rejected error(Code code, Range range, String text) {
    return error(code, range, text, Optional.empty());
  }

  /** Records an error, with the text that would mend it. */
  public Rejected error(Code code, Range range, String text, Optional<String> replacement) {
    add(new Problem(code, Severity.ERROR, text, range, replacement));
    return new Rejected();
  }

  /** Records an unknown name: with the near name if there is one, or else with the advice. */
  public Rejected unknown(
      Code code, Range range, String text, Optional<String> near, String advice) {
    String hint = near.map("Did you mean '%s'?"::formatted).orElse(advice);
    return error(code, range, (text + " " + hint).strip(), near);
  }

  public void warning(Code code, Range range, String text) {
    add(code, Message.warning(text, range.line()), range);
  }

  public void add(Code code, Message message, Range range) {
    add(new Problem(code, message.severity(), message.text(), range, Optional.empty()));
  }

  public void add(Problem problem) {
    if (isFull()) {
      return;
    }
    if (problem.isError()) {
      found.add(problem);
      if (++errors == MAX_ERRORS) {
        noteLimit("Checking stopped after %s errors.".formatted(MAX_ERRORS));
      }
    } else if (++warnings <= MAX_WARNINGS) {
      found.add(problem);
    } else if (warnings == MAX_WARNINGS + 1) {
      noteLimit("Only the first %s warnings are listed.".formatted(MAX_WARNINGS));
    }
  }

  private void noteLimit(String text) {
    Range end = source.range(source.text().length(), 0);
    found.add(new Problem(Code.LIMIT, Severity.INFO, text, end, Optional.empty()));
  }

  /** The result of a step, unless it rejects its statement. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return isFull() ? Optional.empty() : Optional.of(step.get());
    } catch (Rejected recorded) {
      return Optional.empty();
    }
  }

  /** The results of a step for those of the items that it does not reject. */
  public <S, T> List<T> attemptEach(List<S> items, Function<S, T> step) {
    List<T> results = new ArrayList<>();
    items.forEach(item -> attempt(() -> step.apply(item)).ifPresent(results::add));
    return results;
  }

  /** The problems, in the order of the text. */
  public List<Problem> sorted() {
    return found.stream().sorted(Comparator.comparingInt(each -> each.range().offset())).toList();
  }
}
