package potency.language.internal.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The keywords that start statements, each with an example for messages and help. */
public final class StatementForms {
  /** An example of the statements that start with a name. */
  public static final String EDGE = "A -> B, or A <-> B";

  private static final Map<String, String> EXAMPLES = new LinkedHashMap<>();

  static {
    EXAMPLES.put("variable", "variable A, B, or variable Dose { low, high }");
    EXAMPLES.put("latent", "latent U -> A, B, C");
    EXAMPLES.put("data", "data \"file.csv\" weight count, or data (X, Y) { 0, 1: 20   1, 1: 30 }");
    EXAMPLES.put("known", "known P(Y = 1 | do(X = 1)) = 0.8");
    EXAMPLES.put("query", "query P(Y = 1 | do(X = 1))");
    EXAMPLES.put("experiment", "experiment name: P(Y | do(X)) cost 2");
    EXAMPLES.put("assumption", "assumption name: P(Y[X = 0] = 1, Y[X = 1] = 0) = 0 cost 1");
    EXAMPLES.put("pool", "pool name: do(X cost 5) measure(M cost 1, Y) max 1");
    EXAMPLES.put("budget", "budget 3, or budget 3 money, 10 weeks");
    EXAMPLES.put("resource", "resource money, or resource weeks parallel");
    EXAMPLES.put("together", "together a, b saves 1, or together a, b adds 2");
    EXAMPLES.put("never", "never a, b");
    EXAMPLES.put("hidden", "hidden Stress, Diet");
    EXAMPLES.put("confidence", "confidence 0.95, or confidence 0.95 likelihood");
    EXAMPLES.put("title", "title \"Does exercise protect?\"");
    EXAMPLES.put("layout", "layout { A: 40, 40   B: 200, 40 }");
  }

  private StatementForms() {}

  public static Set<String> keywords() {
    return Collections.unmodifiableSet(EXAMPLES.keySet());
  }

  /** How the statement of a keyword is written. */
  public static Optional<String> example(String keyword) {
    return Optional.ofNullable(EXAMPLES.get(keyword));
  }
}
