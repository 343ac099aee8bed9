package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import potency.formats.DataDraft;
import potency.formats.DataRequest;
import potency.formats.GraphExport;
import potency.formats.ImportedGraph;
import potency.formats.TablePreview;
import potency.graph.Admg;
import potency.language.Reading;
import potency.language.StudyReader;
import potency.study.Presentation;
import potency.study.Study;

/** Graphs as people keep them, and tables, become studies that the language reads. */
class ImportTest {
  @TempDir Path folder;

  static Stream<String> oneGraph() {
    return Stream.of(
        "Figure 2. Our model (https://example.org/dag)\n\ndag { U [latent] U -> X U -> Y Z -> X -> Y }\n\nSee the appendix.",
        "library(dagitty)\n# g <- dagitty('dag { A -> B }')\ng <- dagitty('dag {\nU [latent,pos=\"1,2\"]\nU -> {X Y}\nZ -> X -> Y\n}')\nplot(g)",
        "g <- dagitty(\"dag { U [latent,pos=\\\"1,2\\\"] U -> {X Y} Z -> X -> Y }\")",
        "d <- dagify(Y ~ X + U, # the outcome\n X ~ Z + U, latent = c('U'), labels = c(X = 'a, (b'))",
        "// DoWhy\ndigraph G {\n /* hidden */ U [observed=\"no\"];\n U -> X; U -> Y; // both\n Z -> X; Y -> X [dir=back];\n}",
        "graph [ directed 1 node [ id 0 label \"U\" observed \"no\" ] node [ id 1 label \"X\" graphics [ x 1 ] ] node [ id 2 label \"Y\" ] node [ id 3 label \"Z\" ]\n"
            + "edge [ source 0 target 1 ] edge [ source 0 target 2 ] edge [ source 3 target 1 ] edge [ source 1 target 2 ] ]",
        "Graph Nodes:\n(U);X;Y;Z\n\nGraph Edges:\n1. U --> X\n2. U --> Y\n3. Z --> X\n4. X --> Y\n",
        "Our model\n\nU U @1,1\nX E @0,2\nY O @2,2\nZ 1 @-1,2\n\nU X Y\nZ X\nX Y\n");
  }

  private Study study(String text) {
    Reading reading =
        new StudyReader().read(text.contains("\nquery ") ? text : text + "\nquery 1", folder);
    return reading.study().orElseThrow(() -> new AssertionError(text + reading.messages()));
  }

  private static Set<String> edges(Admg graph) {
    return graph.edges().stream()
        .map(edge -> edge.from() + ">" + edge.to())
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @MethodSource("oneGraph")
  void everyFormGivesTheSameGraph(String text) {
    Study study = study(ImportedGraph.parse(text).studyText());
    assertEquals(Set.of("U>X", "U>Y", "Z>X", "X>Y"), edges(study.drawnGraph()));
    assertEquals(3, study.graph().variables().size());
    assertEquals(1, study.graph().hiddenCauses().size());
  }

  @Test
  void bnlearnsStringIsRead() {
    assertEquals(
        Set.of("A>B", "A>C", "B>C"), edges(ImportedGraph.parse("[1] \"[A][B|A][C|A:B]\"").graph()));
  }

  @Test
  void bifMayHaveIntervalsAndSpaces() {
    Admg graph =
        ImportedGraph.parse(
                """
        network n { }
        variable BMI(kg) { type discrete [ 2 ] { [18,25], (25, 40] }; }
        variable blood pressure { type discrete [ 2 ] { low, high }; }
        probability ( BMI(kg) ) { table 0.5, 0.5; }
        probability ( blood pressure | BMI(kg) ) { ([18,25]) 0.5, 0.5; ((25, 40]) 0.5, 0.5; }
        """)
            .graph();
    assertEquals(List.of("[18,25]", "(25, 40]"), graph.variables().get(0).values());
    assertEquals(Set.of("BMI(kg)>blood pressure"), edges(graph));
  }

  @Test
  void positionsComeInAndGoOut() {
    Study study =
        study(
            ImportedGraph.parse(
                    "dag { X [exposure,pos=\"-1.0,0.5\"] Y [outcome,pos=\"1.0,0.5\"] M [latent,pos=\"0,-0.5\"] M -> X M -> Y X -> Y }")
                .studyText());
    Map<String, Presentation.Position> positions = study.presentation().positions();
    assertTrue(
        positions.get("X").x() < positions.get("M").x()
            && positions.get("M").y() < positions.get("Y").y(),
        positions::toString);
    assertEquals(
        positions,
        study(ImportedGraph.parse(GraphExport.dagitty(study)).studyText())
            .presentation()
            .positions());
  }

  private DataDraft table() throws IOException {
    Path file = folder.resolve("t.csv");
    Files.writeString(
        file,
        IntStream.range(0, 200)
            .mapToObj(
                row ->
                    (row % 2 == 0 ? "yes" : "no") + "," + (20 + row % 50) + "," + row * 1.5 + "\n")
            .collect(Collectors.joining("", "Smokes,age,net pay\n", "")));
    TablePreview preview =
        TablePreview.of(new DataRequest.Source(file, Optional.empty()), name -> true, 1000);
    return new DataDraft(
        "t.csv",
        Optional.empty(),
        preview.columns().stream()
            .map(
                column ->
                    DataDraft.Choice.of(column, column.name(), !column.name().equals("net pay")))
            .toList(),
        Optional.empty());
  }

  @Test
  void aTableBecomesAStudyWithTrials() throws IOException {
    DataDraft draft = table();
    Study study =
        study(
            draft.study(Optional.of(draft.choices().get(0)), Optional.of(draft.choices().get(2))));
    assertEquals(List.of("no", "yes"), study.graph().variables().get(0).values());
    assertEquals(200, study.tables().get(0).units());
    assertEquals(3, study.candidates().size());
  }

  @Test
  void aGraphsVariablesWithoutAColumnAreHidden() throws IOException {
    Path graph =
        Files.writeString(
            folder.resolve("g.txt"),
            "dag { smokes [exposure] net_pay [outcome] Age -> smokes -> net_pay  data -> smokes  data -> net_pay }");
    Study study = study(ImportedGraph.read(graph, Optional.of(table())).studyText());
    assertEquals(3, study.tables().get(0).columns().size());
    assertTrue(study.isHidden(study.drawnGraph().variable("data").orElseThrow()));
  }
}
