package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import potency.engine.Answer;
import potency.engine.Monitor;
import potency.language.Problem;
import potency.language.Reading;
import potency.language.StudyReader;
import potency.study.Message;
import potency.study.Table;

/** The clauses of {@code data}, from small files to numbers that can be checked by eye. */
class DataClausesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(
        folder.resolve("people.csv"),
        """
        id,age,site,care,arm,pay
        1,17,A,1,t,10
        2,40,A,3,t,20.5
        3,55,B,2,c,30
        4,61,C,9,c,
        5,,C,1,t,0
        6,39,C,2,c,39.5
        """);
    Files.writeString(folder.resolve("later.csv"), "id,care\n6,yes\n2,no\n3,yes\n");
  }

  private Reading read(String text) {
    return new StudyReader().read(text, folder);
  }

  private Table table(String text) {
    Reading reading = read(text + "\nquery P(Y = 1)");
    return reading
        .study()
        .orElseThrow(() -> new AssertionError(reading.messages()))
        .tables()
        .get(0);
  }

  private Answer answer(String text) {
    Reading reading = read(text);
    return Studies.ENGINE.bounds(
        reading.study().orElseThrow(() -> new AssertionError(reading.messages())),
        Studies.OPTIONS,
        Monitor.NONE);
  }

  private static List<Double> counts(Table table) {
    return table.cells().stream().map(Table.Cell::weight).toList();
  }

  @Test
  void whereCountsTheFalseAndTheUnknownApart() {
    Table table =
        table(
            "variable Y  data 'people.csv' where age >= 18 and not (site = B or site = Z) with Y = age > 50");
    assertEquals(List.of(2.0, 1.0), counts(table));
    assertEquals(
        new Table.Account(List.of("people.csv"), 6, 2, 1, 0, 0, 3, 0, true), table.account());
  }

  @Test
  void eachCutStartsAClass() {
    assertEquals(
        List.of(2.0, 1.0, 2.0),
        counts(table("variable Y { 1, 2, 3 }  data 'people.csv' with Y = age cut 40, 55")));
  }

  @Test
  void codesAreMergedAndDropped() {
    assertEquals(
        List.of(2.0, 3.0),
        counts(
            table("variable Y  data 'people.csv' with Y = care { 1, 3: 1  2: 0  else: missing }")));
  }

  @Test
  void aJoinCountsTheRowsWithoutAPartner() {
    Table table =
        table("variable Y  data 'people.csv' join 'later.csv' as b on id with Y = b.care");
    assertEquals(List.of(1.0, 2.0), counts(table));
    assertEquals(3, table.account().unmatched());
  }

  @Test
  void keptRowsMayHaveAnyValue() {
    Studies.assertAnswer(
        2.0 / 6,
        3.0 / 6,
        answer("variable Y  data 'people.csv' with Y = age > 50 keep missing  query P(Y = 1)"));
  }

  @Test
  void soMayAMissingCause() {
    // The one of unknown age was treated: 2 of 3 or 3 of 4 young people were.
    Studies.assertAnswer(
        2.0 / 3,
        0.75,
        answer(
            "variable Old, T  Old -> T  Old <-> T  data 'people.csv' with Old = age > 50, T = (arm = t) keep missing  query P(T = 1 | Old = 0)"));
  }

  @Test
  void aNumericOutcomeIsBoundedByItsRange() {
    Studies.assertAnswer(
        100.0 / 6,
        150.0 / 6,
        answer("variable pay [0, 50]  data 'people.csv' keep missing  query E(pay)"));
  }

  @Test
  void thousandsOfNumbersGoOnAGridThatKeepsTheMean() throws IOException {
    Files.writeString(
        folder.resolve("wages.csv"),
        IntStream.range(0, 9000)
            .mapToObj(row -> row % 2 + "," + row + "\n")
            .collect(Collectors.joining("", "X,W\n", "")));
    Answer answer =
        answer(
            "variable X  variable W [0, 10000]  X -> W  X <-> W  data 'wages.csv'  query E(W | do(X = 1))");
    assertEquals(2250, answer.bounds().orElseThrow().safe().min(), 1e-5);
    assertEquals(7250, answer.bounds().orElseThrow().safe().max(), 1e-5);
    Studies.assertSays("grid", answer);
  }

  @Test
  void aWholeTableMayBeOneArm() {
    Studies.assertAnswer(
        0.7,
        0.7,
        answer(
            "variable X, Y  X -> Y  X <-> Y  data (Y) { 0: 3  1: 7 } do(X = 1)  query P(Y = 1 | do(X = 1))"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '$',
      value = {
        "with Y = site~declare: variable Y { A, B, C }",
        "with Y = care { 1: 1  2: 0 }~'3', '9', for which 'Y' has no rule",
        "with Y = age cut 1, 2~makes 3 classes",
        "with Y = (agee > 1)~no column 'agee'",
        "with Y = (site = D)~no row in which 'site' is 'D'",
        "with Y = (site > A)~no order",
        "where age > 99 with Y = (site = A)~no row for which 'where' is true",
        "join 'later.csv' on id with Y = care~both have a column 'care'",
        "join 'people.csv' on site with Y = (site = A)~the key 'A' is also on line 2",
        "sheet One with Y = (id > 2)~has no sheets",
        "weight id with Y = (site = A)~add 'as survey'",
        "weight pay as counts with Y = (site = A)~not all whole",
        "weight id as shares with Y = (site = A)~sum to 21",
        "with Y = age > 50~'keep missing'",
      })
  void nothingIsSilent(String clauses, String words) {
    List<Message> messages =
        read("variable Y\ndata 'people.csv' " + clauses + "\nquery P(Y = 1)").messages();
    assertTrue(
        messages.stream()
            .anyMatch(message -> message.text().contains(words) && message.line() == 2),
        messages::toString);
  }

  @Test
  void aForgottenWeightIsFoundByItsContent() throws IOException {
    Files.writeString(folder.resolve("cells.csv"), "Y,people\n0,30\n1,70\n");
    assertTrue(
        read("variable Y  data 'cells.csv'  query P(Y = 1)")
            .messages()
            .toString()
            .contains("add 'weight people'"));
  }

  @Test
  void twoFilesWithOneKeySuggestAJoin() throws IOException {
    for (String name : List.of("X", "Y")) {
      Files.writeString(
          folder.resolve(name + ".csv"),
          IntStream.range(0, 30)
              .mapToObj(row -> (100 + row) + "," + row % 3 % 2 + "\n")
              .collect(Collectors.joining("", "seqn," + name + "\n", "")));
    }
    assertTrue(
        read("variable X, Y\ndata 'X.csv'\ndata 'Y.csv'\nquery P(Y = 1)")
            .messages()
            .toString()
            .contains("join \"Y.csv\" on seqn"));
  }

  @Test
  void emptyArmsAreNamed() {
    Studies.assertSays(
        "25.0% of the units",
        answer(
            "variable S, X, Y  S -> X  S -> Y  X -> Y  data (S, X, Y) { 0,0,0: 10  0,1,1: 20  1,0,1: 10 }  query ATE(X, Y)"));
  }

  @Test
  void theQuickFixesOfATableMendTheStudy() {
    String text = "variable Y, site\ndata 'people.csv' with Y = age > 50\nquery P(Y = 1)";
    for (int round = 0; round < 2; round++) {
      Problem.Cure cure =
          read(text).problems().stream()
              .flatMap(problem -> problem.cure().stream())
              .findFirst()
              .orElseThrow();
      text =
          text.substring(0, cure.range().offset())
              + cure.text()
              + text.substring(cure.range().end());
    }
    assertEquals(
        "variable site { A, B, C }\nvariable Y\ndata 'people.csv' with Y = age > 50 keep missing\nquery P(Y = 1)",
        text);
  }
}
