package potency.study;

import java.util.Map;
import java.util.Optional;
import potency.graph.Admg;

/**
 * How a study is shown to people. Nothing here changes an answer.
 *
 * @param title the study's title in words
 * @param variableTitles titles in words, by the name of the variable
 * @param candidateTitles titles in words, by the name of the candidate
 * @param positions where variables and named hidden causes are drawn, by name
 * @param drawn the graph as declared, if it has {@code hidden} variables: those of {@link
 *     Study#graph()} at the same indices, and then the hidden ones
 */
public record Presentation(
    Optional<String> title,
    Map<String, String> variableTitles,
    Map<String, String> candidateTitles,
    Map<String, Position> positions,
    Optional<Admg> drawn) {
  /** No titles, positions or hidden variables. */
  public static final Presentation PLAIN =
      new Presentation(Optional.empty(), Map.of(), Map.of(), Map.of(), Optional.empty());

  public Presentation {
    variableTitles = Map.copyOf(variableTitles);
    candidateTitles = Map.copyOf(candidateTitles);
    positions = Map.copyOf(positions);
  }

  /** The centre of a node in pixels at natural size; y grows downwards. */
  public record Position(double x, double y) {}
}
