package potency.benchmark.parts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import potency.study.StudyFault;

/** The NHANES designs, from the start of the launcher to its exit. */
final class WholeProcess {
  private static final int POLL_MILLISECONDS = 10;

  private WholeProcess() {}

  static void run(Inputs inputs) throws IOException, InterruptedException {
    Markdown.heading("NHANES as a whole process");
    Markdown.header("Command", "Runs", "Median", "Slowest", "Peak memory");
    measure(inputs, "nhanes-in-dollars");
    measure(inputs, "nhanes");
    measure(inputs, "nhanes", "--confidence", "0.95");
    Markdown.endTable();
  }

  private static void measure(Inputs inputs, String example, String... options)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Inputs.launcher().toString(), "design", Inputs.example(example).toString()));
    command.addAll(List.of(options));
    double[] seconds = new double[inputs.count(5)];
    double megabytes = 0;
    // The first run fills the solver's cache, and is not counted.
    for (int run = -1; run < seconds.length; run++) {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      double peak = 0;
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, Machine.peakMegabytes(process.toHandle()));
      }
      if (process.exitValue() != 0) {
        throw new StudyFault("The command ended with the code " + process.exitValue() + ".", 0);
      }
      if (run >= 0) {
        seconds[run] = (System.nanoTime() - start) / 1e9;
        megabytes = Math.max(megabytes, peak);
      }
    }
    Markdown.row(
        "`"
            + "./potency design examples/%s.causal %s"
                .formatted(example, String.join(" ", options))
                .strip()
            + "`",
        seconds.length,
        Markdown.time(Machine.median(seconds)),
        Markdown.time(DoubleStream.of(seconds).max().orElseThrow()),
        Markdown.megabytes(megabytes));
  }
}
