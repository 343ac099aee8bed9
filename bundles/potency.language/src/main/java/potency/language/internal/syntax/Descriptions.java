package potency.language.internal.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What each keyword of the grammar means, for messages, completion and hovers. */
public final class Descriptions {
  /** An example of the statements that start with a name. */
  public static final String EDGE = "A -> B, or A <-> B";

  private static final Map<String, String> MEANINGS = new HashMap<>();
  private static final Map<String, String> EXAMPLES = new HashMap<>();

  static {
    describe(
        "variable",
        "Observable variables, with the values 0 and 1 unless listed.",
        "variable A, B, or variable Dose { low, high }");
    describe("latent", "One hidden cause of all its children.", "latent U -> A, B, C");
    describe(
        "data",
        "A table of counts, shares or survey weights.",
        "data \"file.csv\" weight count, or data (X, Y) { 0, 1: 20   1, 1: 30 }");
    describe("known", "A result or a standing assumption.", "known P(Y = 1 | do(X = 1)) = 0.8");
    describe("query", "The one quantity to bound.", "query P(Y = 1 | do(X = 1))");
    describe(
        "experiment",
        "Choosing it reveals these quantities.",
        "experiment name: P(Y | do(X)) cost 2");
    describe(
        "assumption",
        "Choosing it adds a constraint, or commits to a value later.",
        "assumption name: P(Y[X = 0] = 1, Y[X = 1] = 0) = 0 cost 1");
    describe(
        "pool",
        "One experiment for each way to set some variables and measure others.",
        "pool name: do(X cost 5) measure(M cost 1, Y) max 1");
    describe(
        "budget",
        "The limit on the cost of the chosen set.",
        "budget 3, or budget 3 money, 10 weeks");
    describe(
        "resource",
        "Something that candidates use up.",
        "resource money, or resource weeks parallel");
    describe(
        "together",
        "A change of cost when all of these are chosen.",
        "together a, b saves 1, or together a, b adds 2");
    describe("never", "These cannot all be chosen.", "never a, b");
    describe(
        "hidden",
        "Variables that nobody recorded, with any number of values.",
        "hidden Stress, Diet");
    describe(
        "confidence",
        "The level and kind of the interval that allows for sampling error.",
        "confidence 0.95, or confidence 0.95 likelihood");
    describe("title", "The study's title in words.", "title \"Does exercise protect?\"");
    describe("layout", "Where the variables are drawn.", "layout { A: 40, 40   B: 200, 40 }");
    describe("->", "A direct effect.");
    describe("<->", "A hidden cause of these two, independent of every other.");
    describe("weight", "The column of counts, survey weights or probabilities.");
    describe("given", "Only the distribution given these variables is known.");
    describe("do", "An intervention. In a term, it applies to every variable.");
    describe("P", "The probability of all these events.");
    describe("E", "The mean of a variable whose values are numbers.");
    describe("ATE", "Average treatment effect: P(Y[X = 1] = 1) - P(Y[X = 0] = 1).");
    describe("PNS", "Necessity and sufficiency: P(Y[X = 1] = 1, Y[X = 0] = 0).");
    describe("PN", "Probability of necessity: P(Y[X = 0] = 0 | X = 1, Y = 1).");
    describe("PS", "Probability of sufficiency: P(Y[X = 1] = 1 | X = 0, Y = 0).");
    describe("RR", "The causal risk ratio: P(Y[X = 1] = 1) / P(Y[X = 0] = 1).");
    describe("OR", "The causal odds ratio.");
    describe("LATE", "LATE(Z, X, Y) is the average effect of X on Y among the compliers with Z.");
    describe(
        "increasing", "In no unit does the second variable fall when the first is set higher.");
    describe(
        "decreasing", "In no unit does the second variable rise when the first is set higher.");
    describe(
        "positiveSelection",
        "Units that have more of the first variable would have a higher mean of the second, under any setting.");
    describe(
        "negativeSelection",
        "Units that have more of the first variable would have a lower mean of the second, under any setting.");
    describe("cost", "What choosing it costs.");
    describe("measure", "The variables that may be measured.");
    describe("max", "The most variables that one experiment sets.");
    describe("parallel", "A set uses the greatest amount of this resource, not the sum.");
    describe("saves", "The set costs so much less.");
    describe("adds", "The set costs so much more.");
    describe("infinite", "It cannot be had at any cost.");
    describe("size", "The units in each arm, or the range in which a design chooses them.");
    describe("each", "The cost of each unit.");
    describe("to", "The end of a range of whole numbers.");
    describe("likelihood", "The profile-likelihood interval, for large samples.");
    describe("conservative", "A region that holds at any sample size.");
    describe("as", "What the weights are, or a name for a joined file.");
    describe("survey", "Each row is one unit, with a survey weight.");
    describe("counts", "The weights are numbers of units.");
    describe("shares", "The weights are exact probabilities.");
    describe("sheet", "The sheet of a workbook, or the object of an R file.");
    describe("join", "Adds the columns of the one row of another file that has the same key.");
    describe("on", "The columns of the key.");
    describe("where", "Keeps the rows for which this is true.");
    describe("with", "Makes variables from columns: by name, codes, cuts or a condition.");
    describe("cut", "Where the classes start.");
    describe("keep", "Rows with missing cells stay, and nothing is assumed about why.");
    describe("missing", "No value.");
    describe("else", "All the codes that are not listed.");
    describe("and", "True if both are.");
    describe("or", "True if either is.");
    describe("not", "True if this is false.");
  }

  private Descriptions() {}

  private static void describe(String keyword, String meaning) {
    MEANINGS.put(keyword, meaning);
  }

  private static void describe(String keyword, String meaning, String example) {
    describe(keyword, meaning);
    EXAMPLES.put(keyword, example);
  }

  /** What a keyword means; empty for any other word. */
  public static Optional<String> meaning(String keyword) {
    return Optional.ofNullable(MEANINGS.get(keyword));
  }

  /** How the statement of a keyword is written. */
  public static Optional<String> example(String keyword) {
    return Optional.ofNullable(EXAMPLES.get(keyword));
  }
}
