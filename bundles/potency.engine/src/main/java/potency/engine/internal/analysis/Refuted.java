package potency.engine.internal.analysis;

import potency.study.Message;

/** The proof that no model of the graph fits the evidence. */
public final class Refuted extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;

  public Refuted(String text, int line) {
    super(text);
    this.line = line;
  }

  public Message message() {
    return Message.error(getMessage(), line);
  }
}
