package potency.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import potency.language.Names;
import potency.language.Problem;
import potency.language.ide.Completion;
import potency.language.ide.Document;
import potency.language.ide.Edit;
import potency.language.ide.LanguageService;
import potency.language.ide.OutlineItem;
import potency.language.ide.Rename;
import potency.language.internal.syntax.Descriptions;
import potency.language.internal.syntax.Keywords;

/** In these texts, ^ marks the cursor. */
class EditingTest {
  private static final String START =
      """
      variable Active, Healthy, `blood pressure`
      variable Dose { low, high }
      resource money
      experiment trial: P(Healthy | do(Active))
      data "t.csv" weight count
      query ATE(Active, Healthy)
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeData() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"), "Active,Dose,Age group,count\n0,low,1,5\n1,high,2,6\n");
  }

  private Document open(String marked) {
    return new LanguageService().open(marked.replace("^", ""), folder.resolve("study.causal"));
  }

  private Rename rename(String marked, String name) {
    return open(marked).rename(marked.indexOf('^'), name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          exp^; experiment
          He^; Healthy
          Active ^; -> <->
          Active -> ^; Active Healthy `blood pressure` Dose
          Active -> `bl^; `blood pressure`
          known ^; P E ATE PNS PN PS RR OR increasing decreasing positiveSelection negativeSelection LATE
          known P(Healthy = 1 | d^; Dose do
          known P(Dose = ^; low high
          known P(Dose[Active = 1] != h^) = 0; high
          known P(Dose[Active = ^; 0 1
          data (Active, Dose) { 0, low: 3  1, ^; low high
          data (Active, Dose) { 0, low: 3  ^; 0 1
          data "t.csv" weight ^; Active Dose `Age group` count
          data "t.csv" where Dose = l^; low
          data "t.csv" with Healthy = Dose { l^; low
          data "t.csv" where Do^; Dose
          data "t.csv" ^; weight as do given sheet join where with keep
          data "^"; "t.csv"
          variable a^; `Age group`
          pool p: measure(Dose)  never trial, ^; trial `p:Dose`
          experiment e: P(Dose) ^; cost size each
          budget 3 ^; money
          // Act^; ''
          """)
  void completionOffersWhatFits(String line, String expected) {
    String text = START + (line.startsWith("pool") ? line.replace("  ", "\n") : line);
    List<Completion> proposals = open(text).complete(text.indexOf('^'));
    assertEquals(
        expected, proposals.stream().map(c -> c.edit().text()).collect(Collectors.joining(" ")));
  }

  @Test
  void completionSeesDeclarationsBelowABrokenLine() {
    String text = "known P(`bl^`\n" + START;
    Edit edit = open(text).complete(text.indexOf('^')).get(0).edit();
    assertTrue(
        Edit.apply(text.replace("^", ""), List.of(edit)).startsWith("known P(`blood pressure`\n"));
  }

  @Test
  void softKeywordsAreColouredByTheirPlace() {
    String text = "variable cost, P cost -> data experiment e: P(P = low | do(cost)) cost 2 // c";
    String styles =
        LanguageService.highlight(text).stream()
            .map(h -> h.style().name())
            .collect(Collectors.joining(" "));
    assertEquals(
        "KEYWORD DECLARATION DECLARATION NAME OPERATOR NAME KEYWORD DECLARATION FUNCTION NAME OPERATOR"
            + " VALUE OPERATOR KEYWORD NAME KEYWORD NUMBER COMMENT",
        styles);
  }

  @Test
  void hoverTellsOfVariablesCandidatesFilesAndKeywords() {
    String text = START + "Active -> Healthy  Dose <-> Healthy";
    Document document = open(text);
    Function<String, List<String>> lines =
        word -> document.hover(text.indexOf(word) + 1).orElseThrow().lines();
    assertEquals(
        List.of("Values: 0, 1", "Caused by: Active", "Shares a hidden cause with: Dose"),
        lines.apply("Healthy"));
    assertEquals("Cost: 1 money", lines.apply("trial").get(1));
    assertEquals(
        List.of("Columns: Active, Dose", "Read as counts, 11 in all. Occupied cells: 2"),
        lines.apply("t.csv"));
    assertTrue(lines.apply("ATE").get(0).startsWith("Average treatment effect"));
  }

  @Test
  void definitionLeadsToTheDeclarationOrTheFile() {
    String text = START + "known P(Dose = high) = 0 never trial";
    Document document = open(text);
    for (String word : List.of("Dose", "high", "trial")) {
      assertEquals(
          text.indexOf(word),
          document.definition(text.lastIndexOf(word)).orElseThrow().range().offset());
    }
    assertEquals(
        Optional.of(folder.resolve("t.csv")),
        document.definition(text.indexOf("t.csv")).orElseThrow().file());
    assertEquals(3, document.references(text.indexOf("Active")).size());
  }

  @ParameterizedTest
  @CsvSource({
    "second dose,next one,`next one`",
    "trial,study,study",
    "weeks,data,`data`",
    "Score,Y2,Y2",
    "low,-3,-3"
  })
  void renameChangesEveryMention(String old, String name, String written) {
    String text = Samples.EVERYTHING;
    List<Edit> edits = open(text).rename(text.lastIndexOf(old), name).edits();
    assertEquals(text.replace(Names.quote(old), written), Edit.apply(text, edits));
  }

  @Test
  void renameOfAValueSparesItsNamesakes() {
    String text =
        "variable A { no^, yes } variable B { no, yes } data (B, A) { no, no: 1 } query P(A = no, B = no)";
    assertEquals(
        "variable A { off, yes } variable B { no, yes } data (B, A) { no, off: 1 } query P(A = off, B = no)",
        Edit.apply(text.replace("^", ""), rename(text, "off").edits()));
  }

  @Test
  void renameRefusesToBreakOrChangeTheStudy() {
    Map<Rename, String> refusals =
        Map.of(
            rename(START.replace(" Healthy,", " Healthy^,"), "Dose"), "twice",
            rename(START.replace("low", "low^"), "small"), "data file",
            rename(START.replace("trial", "trial^") + "known (", "study"), "syntax",
            rename(START.replace("trial", "trial^"), " "), "empty");
    refusals.forEach(
        (rename, phrase) -> {
          assertTrue(rename.refusal().orElseThrow().contains(phrase), rename.toString());
          assertEquals(List.of(), rename.edits());
        });
  }

  @Test
  void aRenamedVariableKeepsItsColumn() {
    String renamed =
        Edit.apply(START, rename(START.replace("(Active,", "(Active^,"), "Sport").edits());
    assertTrue(renamed.contains(" with Sport = Active"), renamed);
    assertEquals(
        List.of(), open(renamed).reading().problems().stream().filter(Problem::isError).toList());
  }

  @Test
  void aColumnsHoverCountsIt() {
    String text = "variable Y  data \"t.csv\" where Dose = low with Y = Active  query P(Y = 1)";
    assertTrue(
        open(text).hover(text.indexOf("Dose") + 1).orElseThrow().lines().get(0).contains("low: "));
  }

  @Test
  void everyKeywordHasADescription() {
    assertEquals(
        List.of(),
        Keywords.all().stream().filter(word -> Descriptions.meaning(word).isEmpty()).toList());
  }

  @Test
  void theOutlineGroupsTheStatements() {
    List<OutlineItem> outline = open(Samples.EVERYTHING).outline();
    assertEquals(
        List.of(6, 5, 3, 0, 3, 5), outline.stream().map(item -> item.children().size()).toList());
    assertEquals("data (Z, X, Y)", outline.get(2).children().get(0).label());
    assertEquals(
        "trial", Samples.textAt(Samples.EVERYTHING, outline.get(4).children().get(0).selection()));
  }

  @Test
  void formattingTidiesSpacesAndKeepsWhatWasLaidOut() {
    assertEquals(List.of(), open(Samples.EVERYTHING).format());
    String messy =
        "\n  variable X ,Y{-1,1}   // both\r\nX->Y X<->Y\n\n\n\ndata(X){\n    -1:  2\n     1: 30\n}do( X )\n"
            + "query P ( Y [X= - 1]=1|X!=1 )-\n-2*( 1+1 )";
    String tidy =
        "variable X, Y { -1, 1 }   // both\nX -> Y\nX <-> Y\n\ndata (X) {\n    -1:  2\n     1: 30\n} do(X)\n"
            + "query P(Y[X = -1] = 1 | X != 1) -\n  -2 * (1 + 1)\n";
    assertEquals(tidy, Edit.apply(messy, open(messy).format()));
    assertEquals(List.of(), open(messy + "(").format());
  }
}
