package potency.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Decision;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.Status;
import potency.engine.WhatIf;
import potency.study.Study;

class WhatIfTest {
  private static final Study BOW = Studies.read(Studies.BOW);

  private static Answer whatIf(Study study, Options options, String... names) {
    return Studies.ENGINE.whatIf(study, Studies.set(study, names), options, Monitor.NONE);
  }

  private static Decision decide(Study study, double threshold, String... names) {
    return whatIf(study, Studies.OPTIONS.withThreshold(threshold), names).decision().orElseThrow();
  }

  @Test
  void theCurveFollowsTianAndPearlsBounds() {
    Answer answer = whatIf(BOW, Studies.OPTIONS, "treat");
    assertEquals(Status.EXACT, answer.status());
    WhatIf.Curve curve = answer.whatIf().orElseThrow().curves().get(0);
    assertEquals(0.2, curve.range().lower().min(), 1e-6);
    assertEquals(0.9, curve.range().upper().max(), 1e-6);
    for (WhatIf.Point point : curve.points()) {
      assertEquals(Math.max(0, point.value() - 0.5), point.bounds().lower().min(), 1e-6);
      assertEquals(Math.min(0.6, point.value()), point.bounds().upper().max(), 1e-6);
    }
    List<WhatIf.Point> worst = curve.points().stream().filter(WhatIf.Point::worst).toList();
    assertEquals(1, worst.size());
    assertEquals(0.5, worst.get(0).bounds().width().max(), 1e-6);
  }

  @Test
  void aTableHasOneCurveForEachFreeCell() {
    Study study = Studies.read(Studies.BOW + "experiment trial: P(Y | do(X))");
    WhatIf whatIf = whatIf(study, Studies.OPTIONS, "trial").whatIf().orElseThrow();
    assertEquals(2, whatIf.curves().size());
    assertEquals(4, whatIf.worst().size());
  }

  @Test
  void recordingTheWorstOutcomeLeavesTheGuaranteedWidth() {
    Answer answer = whatIf(BOW, Studies.OPTIONS, "treat", "control");
    Study next = Studies.read(Studies.BOW + WhatIf.known(answer.whatIf().orElseThrow().worst()));
    Bounds after =
        Studies.ENGINE.bounds(next, Studies.OPTIONS, Monitor.NONE).bounds().orElseThrow();
    assertEquals(0.4, answer.sets().get(0).width().max(), 1e-6);
    assertEquals(0.4, after.width().max(), 1e-6);
  }

  @Test
  void theOutcomesThatSettleADecisionAreListed() {
    Decision decision = decide(BOW, 0.3, "treat");
    assertEquals(Decision.Prospect.NOT_SURE, decision.prospect());
    assertEquals(
        List.of(false, true), decision.settling().stream().map(Decision.Stretch::above).toList());
    double[] ends =
        decision.settling().stream()
            .flatMapToDouble(stretch -> DoubleStream.of(stretch.from(), stretch.to()))
            .toArray();
    assertArrayEquals(new double[] {0.2, 0.3, 0.8, 0.9}, ends, 1e-5);
  }

  @Test
  void aSetCanBeSureToSettleWhatNoMemberDoes() {
    Study study = Studies.read(Studies.BOW.replace("PNS", "ATE"));
    assertEquals(Decision.Prospect.NOT_SURE, decide(study, 0, "treat").prospect());
    assertEquals(Decision.Prospect.SURE, decide(study, 0, "treat", "control").prospect());
  }

  @Test
  void theEvidenceAloneMaySettleADecision() {
    assertEquals(Decision.Prospect.ALREADY_ABOVE, decide(BOW, 0).prospect());
    assertEquals(Decision.Prospect.ALREADY_BELOW, decide(BOW, 0.7).prospect());
    assertEquals(Decision.Prospect.NOT_SURE, decide(BOW, 0.3).prospect());
  }

  @Test
  void aJointOutcomeIsShownWhereNoSingleOneSettles() {
    // PNS is sure to reach 0.55 only if treatment does well and control does badly.
    Answer answer = whatIf(BOW, Studies.OPTIONS.withThreshold(0.55), "treat", "control");
    assertTrue(
        answer.decision().orElseThrow().settling().stream().noneMatch(Decision.Stretch::above));
    assertTrue(Studies.says(answer, "above the threshold; one is"), answer.messages().toString());
  }
}
