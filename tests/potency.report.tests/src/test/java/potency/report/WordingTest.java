package potency.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static potency.report.Samples.OPEN;
import static potency.report.Samples.SHARP;
import static potency.report.Samples.STUDY;
import static potency.report.Samples.design;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Criterion;
import potency.engine.Design.Target;
import potency.engine.Options;
import potency.report.json.JsonReport;
import potency.report.text.TextReport;
import potency.study.Message;

class WordingTest {
  private static final Bracket WIDTH = Bracket.of(0.087444);

  private static String words(Options options, Answer answer) {
    return String.join(" ", new Wording(STUDY, options, answer).summary());
  }

  private static void says(String expected, String text) {
    assertTrue(text.contains(expected), text);
  }

  @Test
  void aProvedDesign() {
    assertEquals(
        "The effect now lies in [−0.4451, 0.4188], an interval 0.8639 wide."
            + " Within a budget of 1, take 'treat', at a cost of 1."
            + " Whatever it shows, the interval will be at most 0.0875 wide."
            + " It is proved that no affordable set does better."
            + " This rests on a sample of 100 units, with sampling error left out."
            + " 'treat' has no size, so it is taken as infinitely large; a real trial leaves a wider interval.",
        words(Options.defaults(), design(SHARP, WIDTH, true, Target.NONE, 0)));
  }

  @Test
  void anOpenAnswerClaimsNoProof() {
    String text =
        words(Options.defaults(), design(OPEN, new Bracket(0.1, 0.2), false, Target.NONE, 0));
    says("lies in [−0.5000, 0.6000]", text);
    says("safe but not proved sharp", text);
    says("at most 0.2000 wide", text);
    says("no affordable set has more than 0.9001", text);
    assertFalse(text.contains("It is proved"), text);
  }

  @Test
  void onlyTheWorstCaseIsAGuarantee() {
    for (Criterion criterion : List.of(Criterion.EXPECTED, Criterion.BEST)) {
      String text =
          words(
              Options.defaults().withCriterion(criterion),
              design(SHARP, WIDTH, true, Target.NONE, 0));
      says("other outcomes may leave it wider", text);
      assertFalse(text.contains("Whatever"), text);
    }
  }

  @Test
  void anAssumedValueIsACondition() {
    says(
        "If 'gentle' holds, whatever 'treat' shows,",
        words(Options.defaults(), design(SHARP, WIDTH, true, Target.NONE, 0, 2)));
  }

  @Test
  void findingNothingIsNotProvingThatThereIsNothing() {
    says(
        "is sure to narrow",
        words(Options.defaults(), design(SHARP, SHARP.width(), true, Target.NONE)));
    says(
        "No affordable set was found",
        words(Options.defaults(), design(SHARP, SHARP.width(), false, Target.NONE)));
  }

  @ParameterizedTest
  @CsvSource({
    "MET, true, no cheaper set reaches the target width of 0.1",
    "MET, false, a cheaper set may too",
    "UNREACHABLE, true, No affordable set reaches",
    "UNDECIDED, false, one may exist"
  })
  void aTargetWidth(Target target, boolean proved, String expected) {
    says(
        expected,
        words(Options.defaults().withTargetWidth(0.1), design(SHARP, WIDTH, proved, target, 0)));
  }

  @Test
  void aTableFitsANarrowTerminal() {
    String text =
        new TextReport(72, false)
            .answer(STUDY, Options.defaults(), design(SHARP, WIDTH, true, Target.NONE, 0));
    text.lines().forEach(line -> assertTrue(line.length() <= 72, line));
    says("[−0.4451, 0.4188]", text);
  }

  @Test
  void aNameCannotMoveTheCursor() {
    assertEquals("a:2:1: \uFFFD[2J", TextReport.message("a", Message.error("\u001B[2J", 2)));
  }

  @Test
  void anUnboundedEndIsNullInJson() {
    Bounds unbounded = new Bounds(Bracket.of(1), new Bracket(7.5, Double.POSITIVE_INFINITY));
    says(
        "\"lower\":{\"min\":1,\"max\":1},\"upper\":{\"min\":7.5,\"max\":null}",
        JsonReport.answer(
            "a",
            0,
            List.of(),
            Samples.STUDY,
            design(unbounded, WIDTH, false, Target.NONE, 0),
            false));
  }
}
