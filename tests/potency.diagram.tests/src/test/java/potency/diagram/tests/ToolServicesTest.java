package potency.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import potency.editing.services.ToolServices;
import potency.model.BidirectedEdge;
import potency.model.Budget;
import potency.model.CandidateDecl;
import potency.model.DirectedEdge;
import potency.model.Latent;
import potency.model.Named;

class ToolServicesTest {
  private static final String CHAIN =
      """
      variable Z, X, Y // all binary
      Z -> X
      X -> Y /* the effect */
      X <-> Y // diet
      query ATE(X, Y)
      experiment trial:   P(Y | do(X))
      budget 3
      """;

  private final ToolServices tools = new ToolServices();
  @TempDir private Path folder;

  @Test
  void drawsAStudyInAnEmptyFile() {
    Desk desk = new Desk(folder, "");
    tools.addVariable(desk.study());
    tools.addVariable(desk.study());
    tools.addVariable(desk.study());
    tools.redeclare(desk.variable("V1"), "Dose {low, high, 3}");
    tools.redeclare(desk.variable("V2"), " blood pressure ");
    var dose = desk.variable("Dose");
    var pressure = desk.variable("blood pressure");
    tools.addCause(dose, pressure);
    tools.addConfounding(dose, pressure);
    tools.addLatent(dose, pressure);
    tools.addCause(desk.first(Latent.class), desk.variable("V3"));
    tools.setQuery(dose, pressure);
    tools.addExperiment(dose, pressure);
    tools.addAssumption(dose, pressure);
    tools.addBudget(desk.study());
    assertEquals(
        """
        variable Dose { low, high, 3 }
        variable `blood pressure`
        variable V3
        Dose -> `blood pressure`
        Dose <-> `blood pressure`
        latent U1 -> Dose, `blood pressure`, V3
        query P(`blood pressure` = 1 | do(Dose = 3)) - P(`blood pressure` = 1 | do(Dose = low))
        experiment set_Dose: P(`blood pressure` | do(Dose)) cost 1
        assumption monotone_Dose: increasing(Dose, `blood pressure`) cost 1
        budget 1
        """,
        desk.saved());
    assertEquals(List.of(), desk.told);
    assertTrue(desk.resource.draft().reading().study().isPresent());
    assertFalse(tools.lacksBudget(desk.study()));
  }

  @Test
  void refusesACycleALoopAndADouble() {
    Desk desk = new Desk(folder, CHAIN);
    assertTrue(tools.mayJoin(desk.variable("Z"), desk.variable("Y")));
    assertFalse(tools.mayJoin(desk.variable("Y"), desk.variable("Y")));
    tools.addCause(desk.variable("X"), desk.variable("Y"));
    tools.addConfounding(desk.variable("Y"), desk.variable("X"));
    tools.addCause(desk.variable("Y"), desk.variable("Z"));
    assertEquals(CHAIN, desk.saved());
    assertEquals(3, desk.told.size());
  }

  @Test
  void reconnectsEitherEndAndKeepsTheEdgeItself() {
    Desk desk = new Desk(folder, CHAIN);
    DirectedEdge edge = desk.first(DirectedEdge.class);
    assertFalse(tools.mayReconnect(edge, desk.variable("Z"), desk.variable("Y")));
    tools.reconnect(edge, desk.variable("X"), desk.variable("Y"));
    tools.reconnect(desk.first(BidirectedEdge.class), desk.variable("X"), desk.variable("Z"));
    assertEquals(CHAIN.replace("Z -> X", "Z -> Y").replace("X <->", "Z <->"), desk.saved());
    assertSame(edge, desk.first(DirectedEdge.class));
  }

  @Test
  void changesCostsAndQuantitiesInPlace() {
    Desk desk = new Desk(folder, CHAIN);
    CandidateDecl trial = desk.first(CandidateDecl.class);
    tools.changeCost(trial, "cost 2");
    tools.changeCost(trial, "2.5");
    tools.changeContent(trial, "P(Y | do(X = 1))");
    tools.changeHeading(desk.first(Budget.class), "4");
    assertEquals(
        CHAIN.replace("do(X))", "do(X = 1)) cost 2.5").replace("budget 3", "budget 4"),
        desk.saved());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1", "much", "2 // cheap", "2 /*", "2 Z -> Y", "2 weeks"})
  void refusesABadCost(String typed) {
    Desk desk = new Desk(folder, CHAIN);
    tools.changeCost(desk.first(CandidateDecl.class), typed);
    assertEquals(CHAIN, desk.saved());
    assertEquals(1, desk.told.size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "Y", "`Y`", "a\nb", "X { a, b, c }", "X { 0, 0 }", "X { 0, 1 } Z -> Y {}"})
  void refusesABadDeclaration(String typed) {
    Desk desk = new Desk(folder, CHAIN);
    tools.redeclare(desk.variable("X"), typed);
    assertEquals(CHAIN, desk.saved());
    assertEquals(1, desk.told.size());
  }

  @Test
  void givesOneVariableOfAStatementItsOwnValues() {
    Desk desk = new Desk(folder, CHAIN);
    var z = desk.variable("Z");
    tools.redeclare(z, "Site { a, b, c }");
    assertEquals(
        CHAIN
            .replace("Z, X, Y // all binary", "X, Y // all binary\nvariable Site { a, b, c }")
            .replace("Z ->", "Site ->"),
        desk.saved());
    assertSame(z, desk.variable("Site"));
  }

  @Test
  void renamesIntoTheNamesThatPoolsMake() {
    String pool = "pool p: do(X) measure(Y, Z)\nnever trial, `p:X=1:Y+Z`\n";
    Desk desk = new Desk(folder, CHAIN + pool);
    tools.redeclare(desk.variable("Z"), "A+B");
    tools.rename((Named) desk.named("p"), "menu");
    tools.changeHeading(desk.named("trial"), "budget");
    assertTrue(desk.saved().endsWith("never budget, `menu:X=1:A%2BB+Y`\n"), desk.onDisk());
    assertEquals(List.of(), desk.told);
  }

  @Test
  void aRenamedVariableKeepsItsColumn() throws IOException {
    Files.writeString(folder.resolve("d.csv"), "X,Y\n0,1\n1,0\n");
    Desk desk = new Desk(folder, CHAIN + "data \"d.csv\"\n");
    tools.redeclare(desk.variable("Z"), "W");
    assertEquals(List.of(), desk.told);
    tools.redeclare(desk.variable("X"), "Treated");
    assertTrue(desk.saved().endsWith("data \"d.csv\" with Treated = X\n"), desk.onDisk());
  }

  @Test
  void deletesAVariableWithAllThatNamesItButNoComment() {
    String more =
        """
        latent U -> Z, X, Y
        latent V -> Z, X
        known P(X = 1) <= 0.5
        experiment look: P(Z)
        pool p: do(X cost 2) measure(X, Y) max 1
        never trial, look
        never look, `p:X=0:Y`
        together look, `p:Y` saves 1
        """;
    Desk desk = new Desk(folder, CHAIN + more);
    tools.delete(desk.variable("X"));
    assertEquals(
        """
        variable Z, Y // all binary
        /* the effect */
        // diet
        budget 3
        latent U -> Z, Y
        experiment look: P(Z)
        pool p: measure(Y) max 1
        together look, `p:Y` saves 1
        """,
        desk.saved());
  }

  @Test
  void sumsATableOverADeletedColumn() {
    String table =
        "data (Z, X) {\n  0, 0: 0.1\n  0, 1: 0.25 // rare\n  1, 0: 0.2\n  1, 1: 0.45\n}\n";
    Desk desk = new Desk(folder, CHAIN + table);
    tools.delete(desk.variable("Z"));
    assertTrue(
        desk.saved().endsWith("data (X) {\n  0: 0.3\n  1: 0.70 // rare\n}\n"), desk.onDisk());
  }

  @Test
  void keepsATableWithoutThatMarginAsAComment() {
    Desk desk = new Desk(folder, CHAIN + "data (Z, X) {\n  0, 0: 1  1, 1: 2\n} do(Z) variable W\n");
    tools.delete(desk.variable("Z"));
    assertTrue(
        desk.saved().endsWith("// data (Z, X) {\n  // 0, 0: 1  1, 1: 2\n// } do(Z)\n variable W\n"),
        desk.onDisk());
  }

  @Test
  void deletingTwiceIsHarmless() {
    Desk desk = new Desk(folder, CHAIN + "latent U -> X, Y, Z");
    DirectedEdge edge = desk.first(DirectedEdge.class);
    var z = desk.variable("Z");
    tools.delete(z);
    tools.delete(edge);
    tools.removeChild(desk.first(Latent.class), z);
    assertEquals(
        CHAIN.replace("Z, ", "").replace("Z -> X\n", "") + "latent U -> X, Y", desk.saved());
    assertEquals(List.of(), desk.told);
  }

  @Test
  void letsACandidateSetAndMeasureMore() {
    String more = "experiment a: P(Y)\nexperiment b: P(Y | X = 1)\nassumption c: P(Y = 1) = 0\n";
    Desk desk = new Desk(folder, CHAIN + more);
    var z = desk.variable("Z");
    assertTrue(tools.mayInvolve(desk.named("trial"), z));
    assertFalse(tools.mayInvolve(desk.named("trial"), desk.variable("X")));
    assertFalse(tools.isExtensible(desk.named("c")));
    List.of("trial", "a", "b").forEach(name -> tools.addSet(desk.named(name), z));
    tools.addMeasured(desk.named("a"), desk.variable("X"));
    assertEquals(
        CHAIN.replace("do(X)", "do(X, Z)")
            + more.replace("P(Y)", "P(Y, X | do(Z))").replace("X = 1)", "X = 1, do(Z))"),
        desk.saved());
  }

  @Test
  void aLatentGoesWithItsLastChildButOne() {
    Desk desk = new Desk(folder, CHAIN + "latent U -> Z, X, Y\n");
    tools.removeChild(desk.first(Latent.class), desk.variable("X"));
    assertEquals(CHAIN + "latent U -> Z, Y\n", desk.saved());
    tools.removeChild(desk.first(Latent.class), desk.variable("Y"));
    assertEquals(CHAIN, desk.saved());
  }
}
