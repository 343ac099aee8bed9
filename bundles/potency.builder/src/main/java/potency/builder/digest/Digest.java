package potency.builder.digest;

import java.util.List;
import java.util.Optional;
import potency.builder.Choice;
import potency.builder.Request;
import potency.builder.Snapshot;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Status;
import potency.engine.WhatIf;
import potency.report.Grid;

/**
 * All that the Results view shows of an answer.
 *
 * @param status how far it can be trusted
 * @param sentences the headline
 * @param bounds the query's bounds now; empty if the run failed
 * @param subject the set that the answer is about, if there is one
 * @param tables by the tab that shows each
 * @param frontier the best width at each cost, if that was asked for
 * @param curves the outcomes of the set, if they were asked for
 * @param loosening the statements that would add the hidden causes under which the evidence fits
 */
public record Digest(
    Status status,
    List<Sentence> sentences,
    Optional<Bounds> bounds,
    Optional<Plan> subject,
    List<Tab> tables,
    Optional<Frontier> frontier,
    List<Curve> curves,
    List<String> loosening) {

  /** The digest of an answer to a request. */
  public static Digest of(Request request, Snapshot snapshot, Answer answer) {
    return new Digester(request, snapshot, answer).digest();
  }

  /** A sentence, and whether it is part of the advice. */
  public record Sentence(String text, boolean stressed) {}

  /**
   * A set of candidates.
   *
   * @param members with their sizes
   * @param label the members in words
   * @param cost in the study's first resource
   * @param width what it leaves
   */
  public record Plan(List<Choice> members, String label, double cost, Bracket width) {}

  /** What the rows of a table stand for. */
  public enum Rows {
    CANDIDATES,
    SETS,
    DECISIONS,
    SPREADS,
    WINS,
    ADDITIONS,
    MESSAGES
  }

  /** A table with its title. */
  public record Tab(String title, Rows rows, Grid grid) {}

  /** The best plan at each cost, with the titles of the two axes. */
  public record Frontier(List<Plan> steps, String costTitle, String widthTitle, Grid grid) {}

  /** The query's bounds against one quantity that a set would reveal. */
  public record Curve(String title, String description, List<WhatIf.Point> points, Grid grid) {}
}
