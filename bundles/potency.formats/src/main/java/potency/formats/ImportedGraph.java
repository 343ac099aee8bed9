package potency.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import potency.formats.internal.FileFaults;
import potency.formats.internal.graphs.GraphText;
import potency.formats.internal.graphs.Projection;
import potency.formats.internal.graphs.Sketch;
import potency.formats.internal.graphs.StudyWriter;
import potency.graph.Admg;
import potency.study.Message;
import potency.study.StudyFault;

/**
 * A graph from DAGitty, also within R code, or from DOT, GML, BIF, Tetrad or bnlearn.
 *
 * @param graph the graph, with its latent variables projected out
 * @param studyText the graph as a study, with a query if the file marks an exposure and an outcome
 * @param messages what the user should check or add; their lines are those of the imported file
 */
public record ImportedGraph(Admg graph, String studyText, List<Message> messages) {
  public ImportedGraph {
    messages = List.copyOf(messages);
  }

  /**
   * Imports a file.
   *
   * @throws StudyFault at the file's line, if it is malformed, too large, or not an acyclic graph
   */
  public static ImportedGraph read(Path file) {
    return read(file, Optional.empty());
  }

  /** The same, with the columns of a table that have the names of its variables. */
  public static ImportedGraph read(Path file, Optional<DataDraft> table) {
    TextFile text = TextFile.read(file);
    boolean bif = FileFaults.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".bif");
    return parse(text.text(), bif, table, text.messages());
  }

  /**
   * Imports a text, whose format is told from its content.
   *
   * @throws StudyFault at the text's line, if it is malformed, too large, or not an acyclic graph
   */
  public static ImportedGraph parse(String text) {
    return parse(text, false, Optional.empty(), List.of());
  }

  private static ImportedGraph parse(
      String saved, boolean bif, Optional<DataDraft> table, List<Message> earlier) {
    // A code fence comes along when a model is copied from a web page.
    String text = saved.replaceAll("\r\n?", "\n").replaceAll("(?m)^```.*$", "");
    if (text.stripLeading().startsWith("<")) {
      throw new StudyFault("The file is XML. Save the network in the plain-text BIF format.", 1);
    }
    Sketch sketch = GraphText.read(text, bif);
    Admg graph = Projection.of(sketch);
    StudyWriter writer = new StudyWriter(sketch, table);
    List<Message> messages = new ArrayList<>(earlier);
    messages.addAll(writer.messages());
    return new ImportedGraph(graph, writer.text(), messages);
  }
}
