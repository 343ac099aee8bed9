package potency.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import potency.language.Names;
import potency.study.Confidence;

/**
 * Builds a study, one statement of the study language for each call, in any order. Names are given
 * as they are, without backticks. Quantities, such as {@code "P(Y = 1 | do(X = 1))"}, are written
 * in the language. Everything is checked by {@link #build()}.
 */
public final class StudyBuilder {
  private final StringBuilder text;
  private final Path folder;

  StudyBuilder(String start, Path folder) {
    this.text = new StringBuilder(start.isEmpty() || start.endsWith("\n") ? start : start + "\n");
    this.folder = folder;
  }

  /** Declares variables with the values 0 and 1. */
  public StudyBuilder variables(String... names) {
    return statement("variable " + Writing.names(names));
  }

  /** Declares a variable with these values, which are integers or names, in order. */
  public StudyBuilder variable(String name, List<?> values) {
    return statement("variable %s { %s }".formatted(Names.quote(name), Writing.values(values)));
  }

  /** Declares variables that nobody recorded, of any kind and any number of values. */
  public StudyBuilder hidden(String... names) {
    return statement("hidden " + Writing.names(names));
  }

  /** Adds a direct effect. */
  public StudyBuilder edge(String cause, String effect) {
    return statement(Names.quote(cause) + " -> " + Names.quote(effect));
  }

  /** Adds a hidden cause of two variables, independent of every other. */
  public StudyBuilder confounded(String first, String second) {
    return statement(Names.quote(first) + " <-> " + Names.quote(second));
  }

  /** Adds one hidden cause of all these children. */
  public StudyBuilder latent(String name, String... children) {
    return statement("latent %s -> %s".formatted(Names.quote(name), Writing.names(children)));
  }

  /** Adds a table. */
  public StudyBuilder data(Data table) {
    return statement(table.statement());
  }

  /** Adds a result or a standing assumption, such as {@code "P(Y = 1 | do(X = 1)) = 0.8"}. */
  public StudyBuilder known(String comparison) {
    return statement("known " + comparison);
  }

  /** Sets the quantity to bound. */
  public StudyBuilder query(String quantity) {
    return statement("query " + quantity);
  }

  /** Offers an experiment at a cost in the first resource, which may be infinite. */
  public StudyBuilder experiment(String name, String reveals, double cost) {
    return experiment(name, reveals, Writing.price(cost));
  }

  /** Offers an experiment at a cost such as {@code "2 money, 6 weeks"}. */
  public StudyBuilder experiment(String name, String reveals, String cost) {
    return candidate("experiment", name, reveals, cost);
  }

  /**
   * Offers an experiment of a real size, which a design chooses within a range.
   *
   * @param cost what it costs whatever its size, such as {@code "20000"}
   * @param least the fewest units in each arm
   * @param most the most units in each arm
   * @param each what one unit costs, such as {@code "40 money, 0.01 weeks"}
   */
  public StudyBuilder experiment(
      String name, String reveals, String cost, int least, int most, String each) {
    return candidate(
        "experiment", name, reveals, cost + " size " + least + " to " + most + " each " + each);
  }

  /** Includes sampling error in every answer. */
  public StudyBuilder confidence(Confidence confidence) {
    return statement(
        "confidence "
            + Writing.number(confidence.level())
            + " "
            + confidence.inference().name().toLowerCase(Locale.ROOT));
  }

  /** Offers an assumption, with its value or without, at a cost in the first resource. */
  public StudyBuilder assumption(String name, String claim, double cost) {
    return assumption(name, claim, Writing.price(cost));
  }

  /** Offers an assumption, with its value or without, at a cost such as {@code "1 money"}. */
  public StudyBuilder assumption(String name, String claim, String cost) {
    return candidate("assumption", name, claim, cost);
  }

  /**
   * Offers the experiments of a pool, such as {@code "do(X cost 5) measure(M cost 1, Y) max 1"}.
   */
  public StudyBuilder pool(String name, String definition) {
    return statement("pool %s: %s".formatted(Names.quote(name), definition));
  }

  /** Names a resource of which a set uses the sum of its members' amounts. */
  public StudyBuilder resource(String name) {
    return statement("resource " + Names.resource(name));
  }

  /** Names a resource, such as time, of which a set uses the greatest of its members' amounts. */
  public StudyBuilder parallelResource(String name) {
    return statement("resource %s parallel".formatted(Names.resource(name)));
  }

  /** Limits the first resource. */
  public StudyBuilder budget(double amount) {
    return budget(Writing.price(amount));
  }

  /** Sets limits such as {@code "3 money, 10 weeks"}. */
  public StudyBuilder budget(String limits) {
    return statement("budget " + limits);
  }

  /** Changes the cost when all these are chosen: {@code "saves 1"}, or {@code "adds 2 money"}. */
  public StudyBuilder together(List<String> candidates, String change) {
    return statement(
        "together %s %s".formatted(Writing.names(candidates.toArray(String[]::new)), change));
  }

  /** Forbids choosing all of these. */
  public StudyBuilder never(String... candidates) {
    return statement("never " + Writing.names(candidates));
  }

  /** The study so far, in the study language. The lines of messages refer to this text. */
  public String text() {
    return text.toString();
  }

  /**
   * Checks the study and reads its data.
   *
   * @throws StudyException if it has an error
   */
  public Potency build() {
    return Potency.parse(text(), folder);
  }

  private StudyBuilder candidate(String keyword, String name, String claims, String cost) {
    return statement(
        "%s %s: %s cost %s".formatted(keyword, Names.quote(name), Writing.fragment(claims), cost));
  }

  /** Adds any statement of the study language, as it is written there. */
  public StudyBuilder statement(String statement) {
    text.append(statement).append('\n');
    return this;
  }
}
