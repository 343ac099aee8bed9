package potency.formats;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import potency.study.StudyFault;

class ImportedGraphTest {
  static final String BIF =
      """
      // A network.
      network "rain {" { property note = "a ; b }"; }
      variable Rain { type discrete [ 2 ] { yes, no }; property at = (1, 2); }
      variable Depth { /* cm */ type discrete[3] { <5, 5-12, very deep }; }
      probability ( Rain ) { table 0.2, 0.8; }
      probability ( Depth | Rain ) { (yes) 0.1, 0.2, 0.7; (no) 0.8, 0.1, 0.1; }
      """;

  /** The study's statements, without its comments. */
  private static String statements(String text) {
    return ImportedGraph.parse(text)
        .studyText()
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("//"))
        .collect(joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "dag{x[e]y[outcome,pos=\"1,2\"]x->y x<->y x->y}~variable x, y; x -> y; x <-> y; query ATE(x, y)",
        "strict DAG g { bb=\"0,1\"; a<-b->c [latent] }~variable a, b, c; b -> a; b -> c",
        "x -> {a -> b}~variable x, a, b; a -> b; x -> a; x -> b",
        "\"a \\\"b\" + \"%20\" -> -1.5 node[shape=box]~variable `a \"b%20`, `-1.5`; `a \"b%20` -> `-1.5`",
        "u[latent=0] u -> {a b c}~variable a, b, c; hidden u; u -> a; u -> b; u -> c",
        "u[u] v[l] x -> u -> {a v} v -> {b c}~variable x, a, b, c; hidden u; hidden v; x -> u; u -> a; u -> v; v -> b; v -> c",
        "u[u] x -> u -> y~variable x, y; hidden u; x -> u; u -> y",
        "u[u] u -> {a b} u <-> c~variable a, b, c; hidden u; u -> a; u -> b; u <-> c",
        "a E @1,2/b%C3%A4+ O/c 1//a b%C3%A4+ @0,0 c/c a~variable a, `bä+`, c; a -> `bä+`; a <-> c; query ATE(a, `bä+`)",
        "old age 1/heart rate 1//old age heart rate~variable `old age`, `heart rate`; `old age` -> `heart rate`",
        "a 1/b 1/u U//0 1 0/0 0 0/1 1 0~variable a, b; hidden u; a -> b; u -> a; u -> b"
      })
  void readsDagitty(String model, String expected) {
    assertEquals(expected, statements(model.replace("/", "\r\n")));
  }

  @Test
  void severalExposuresGiveTheirJointEffect() {
    ImportedGraph imported = ImportedGraph.parse("{a[e] b[e]} -> y y[o]");
    assertTrue(imported.studyText().contains("query P(y = 1 | do(a = 1, b = 1))"));
    assertEquals(1, imported.messages().size());
  }

  @Test
  void readsBifWithItsValues() {
    assertEquals(
        "variable Rain { yes, no }; variable Depth { `<5`, `5-12`, `very deep` }; Rain -> Depth",
        statements(BIF));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "dag {/a -> b/b -> c -> a }~2~cycle: a -> b -> c -> a",
        "pdag {/a -- b }~2~no known direction",
        "mag { a -> b }~1~Draw the model as a dag",
        "digraph { edge [dir=both] a -> b }~1~'dir'",
        "dag {/a -> b~2~Expected '}'",
        "dag { a, b }~1~Expected a name",
        "dag {/\"a -> b }~2~never closed",
        "a -> node~1~cannot name a variable",
        "a 1/b 1//a c~4~'c' is not among the variables",
        "a 1/b 1//0 1~4~The matrix needs",
        "X,Y/0,1~1~neither a DAGitty model nor",
        "variable A { type discrete [3] {a, b}; }~1~should list 3",
        "/variable A { type discrete [2] {a, b}; }~2~no probability block",
        "variable A { type discrete [2] {a, b}; }/probability (A | B) {}~2~'B' is not declared"
      })
  void aFaultNamesItsCauseAndLine(String model, int line, String expected) {
    StudyFault fault =
        assertThrows(StudyFault.class, () -> ImportedGraph.parse(model.replace('/', '\n')));
    assertTrue(fault.getMessage().contains(expected), fault.getMessage());
    assertEquals(line, fault.message().line());
  }

  @Test
  void deepAndHugeModelsAreRefused() {
    String left = IntStream.range(0, 400).mapToObj(n -> "a" + n).collect(joining(" ", "{", "}"));
    String right = left.replace('a', 'b');
    for (String model :
        List.of(
            "dag " + "{".repeat(100_000), left + "->" + right, "u[u]" + left + "->u->" + right)) {
      assertTrue(
          assertThrows(StudyFault.class, () -> ImportedGraph.parse(model))
              .getMessage()
              .contains("more than"));
    }
  }

  @Test
  void aLongChainNeedsNoDeepRecursion() {
    String chain = IntStream.range(0, 5_000).mapToObj(n -> "v" + n).collect(joining(" <- "));
    assertEquals(4_999, ImportedGraph.parse(chain).graph().edges().size());
  }
}
