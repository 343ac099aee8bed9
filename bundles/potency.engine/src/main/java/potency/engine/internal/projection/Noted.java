package potency.engine.internal.projection;

import java.util.List;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Analysis;
import potency.study.Message;

/** An analysis with one more message. */
final class Noted extends Decorator {
  private final Message message;

  Noted(Analysis inner, Message message) {
    super(inner);
    this.message = message;
  }

  @Override
  public List<Message> messages() {
    return Stream.concat(inner.messages().stream(), Stream.of(message)).toList();
  }
}
