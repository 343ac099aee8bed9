package potency.planning;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.study.Candidate;
import potency.study.Study;

/** An analysis whose brackets never close, and that finds no models beyond their inner ends. */
final class BlurredAnalysis extends PlainAnalysis {
  private final double blur;

  BlurredAnalysis(Study study, Settings settings, double blur) {
    super(study, settings, Studies.NEVER);
    this.blur = blur;
  }

  @Override
  public Optional<Bracket> width(List<Candidate> set, Deadline deadline) {
    SplittableRandom random = new SplittableRandom(set.hashCode());
    return super.width(set, deadline)
        .map(
            width ->
                new Bracket(
                    Math.max(0, width.min() - blur * random.nextDouble()),
                    width.max() + blur * random.nextDouble()));
  }

  @Override
  public Optional<Pair> pair(
      List<Candidate> set, double apart, List<Candidate> others, Deadline deadline) {
    return width(set, deadline)
        .filter(width -> width.min() >= apart)
        .flatMap(width -> super.pair(set, apart, others, deadline));
  }

  @Override
  public boolean isLinear(List<Candidate> set) {
    return false;
  }
}
