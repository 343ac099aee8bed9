package potency.benchmark.parts;

import java.io.IOException;
import java.util.Locale;

/** The parts of the benchmark, in the order in which they run. */
public enum Part {
  NHANES,
  PRUNING,
  ROWS,
  BOUNDS,
  WIDE,
  SCALING,
  UNRECORDED,
  TRUTH,
  POTENCY,
  SEARCH,
  SIZES,
  BOOTSTRAP,
  RATES,
  CRITERIA,
  HARD,
  DIRECT;

  /** The largest heap that the part may use. */
  public int heapMegabytes() {
    return switch (this) {
      case ROWS -> 256;
      case SEARCH, SIZES, UNRECORDED -> 1024;
      default -> 2048;
    };
  }

  /** Measures, and prints the part's section. */
  public void run(Inputs inputs) throws IOException, InterruptedException {
    switch (this) {
      case NHANES -> WholeProcess.run(inputs);
      case PRUNING -> PruningSpeed.run(inputs);
      case ROWS -> LargeTables.run(inputs);
      case BOUNDS -> BoundsTimes.random(inputs);
      case WIDE -> BoundsTimes.wide(inputs);
      case SCALING -> Scaling.run(inputs);
      case UNRECORDED -> Unrecorded.run(inputs);
      case TRUTH -> TrueModels.run(inputs);
      case SIZES -> SizedTrials.run(inputs);
      case POTENCY -> PotencyTimes.run(inputs);
      case SEARCH -> SearchTimes.run(inputs);
      case BOOTSTRAP -> Nhanes.bootstrap(inputs);
      case RATES -> PruningRates.run(inputs);
      case CRITERIA -> Nhanes.criteria(inputs);
      case HARD -> HardDistricts.run(inputs);
      case DIRECT -> DirectRatio.run(inputs);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
