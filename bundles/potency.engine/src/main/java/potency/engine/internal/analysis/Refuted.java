package potency.engine.internal.analysis;

import java.util.List;
import potency.graph.Variable;
import potency.study.Message;

/** The proof that no model of the graph fits the evidence. */
public final class Refuted extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A part of the graph that the evidence contradicts. */
  public sealed interface Fault {}

  /** A variable depends on some others, though the graph says that it does not given the rest. */
  public record Dependence(Variable variable, List<Variable> others, List<Variable> given)
      implements Fault {}

  /** No model gives the evidence on some variables, though no one independence is to blame. */
  public record Conflict(List<Variable> variables) implements Fault {}

  private final int line;
  private final transient List<Fault> faults;

  public Refuted(String text, int line) {
    this(text, line, List.of());
  }

  public Refuted(String text, int line, List<Fault> faults) {
    super(text);
    this.line = line;
    this.faults = List.copyOf(faults);
  }

  public Message message() {
    return Message.error(getMessage(), line);
  }

  /** What is at fault, the gravest first; empty if that is not known. */
  public List<Fault> faults() {
    return faults;
  }
}
