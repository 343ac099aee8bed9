package potency.engine.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import potency.engine.Statistics;
import potency.program.Program;
import potency.program.Solver;
import potency.program.internal.ObservedSolver;
import potency.study.Message;

/** Counts the work of one run, and keeps what went wrong in it. Any thread may write to it. */
public final class WorkLog implements Consumer<Program> {
  private final LongAdder programs = new LongAdder();
  private final LongAdder nodes = new LongAdder();
  private final LongAdder starts = new LongAdder();
  private final Map<List<String>, Statistics.District> districts = new LinkedHashMap<>();
  private final Map<String, Double> phases = new LinkedHashMap<>();
  private Optional<String> phase = Optional.empty();
  private long phaseStart;
  private double crossing;

  /** Ends the present phase, and starts or resumes another. */
  public synchronized void enter(String next) {
    long now = System.nanoTime();
    phase.ifPresent(name -> phases.merge(name, (now - phaseStart) / 1e9, Double::sum));
    phase = Optional.of(next);
    phaseStart = now;
  }

  /** The solver, with each of its programs counted here once. */
  Solver counting(Solver solver) {
    return solver instanceof ObservedSolver observed && observed.observer().equals(this)
        ? solver
        : new ObservedSolver(solver, this);
  }

  /** Counts a program that is about to be solved. */
  @Override
  public void accept(Program program) {
    programs.increment();
  }

  public void countNode() {
    nodes.increment();
  }

  public void countStart() {
    starts.increment();
  }

  /** The programs and starts so far: a measure of work that does not depend on the machine. */
  public long work() {
    return programs.sum() + starts.sum();
  }

  /** Notes how a district is treated; the largest relaxation is kept. */
  public synchronized void describe(Statistics.District district) {
    districts.merge(
        district.variables(),
        district,
        (old, fresh) -> old.columns() > fresh.columns() ? old : fresh);
  }

  /**
   * Notes that a model passes a proved bound by more than the tolerance, which only an unsound
   * relaxation or solver can cause. The answer must then stay open.
   *
   * @throws AssertionError if assertions are on, as in tests
   */
  public synchronized void crossed(double excess) {
    crossing = Math.max(crossing, excess);
    assert false : "A model passes a proved bound by " + excess;
  }

  /** The warning that a crossing calls for. */
  public synchronized Optional<Message> crossing() {
    return crossing == 0
        ? Optional.empty()
        : Optional.of(
            Message.warning(
                String.format(
                    Locale.ROOT,
                    "A model passes a bound that was taken as proved, by %.2g. This is a fault of Potency or its solver, so do not rely on the outer ends. Please report it with this study.",
                    crossing),
                0));
  }

  public synchronized Statistics statistics() {
    phase.ifPresent(this::enter);
    return new Statistics(
        phases.entrySet().stream()
            .map(entry -> new Statistics.Phase(entry.getKey(), entry.getValue()))
            .toList(),
        List.copyOf(districts.values()),
        programs.sum(),
        nodes.sum(),
        starts.sum());
  }
}
