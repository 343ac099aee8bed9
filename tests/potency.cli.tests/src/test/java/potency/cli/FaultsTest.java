package potency.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static potency.cli.Call.NHANES;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
  private static final String REFUTED =
      "variable X, Y  data (X, Y) { 0, 0: 0.5  1, 1: 0.5 }  query P(Y = 1 | do(X = 1))";

  @TempDir Path folder;

  private String study(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "desing x | Did you mean 'design'?",
        "design | Missing required parameter",
        "design x --budgt 3 | Did you mean '--budget'?",
        "design x --budget -1 | is not a budget",
        "design x --criterion mean | none of worst, expected and best",
        "bounds x --inference wald | none of conservative and likelihood",
        "bounds x --time-limit 0 | more than 0 seconds",
        "bounds x --time-limit NaN | not a number",
        "bounds x --confidence 95 | between 0 and 1",
        "bounds x --threads 99999999999 | number of threads",
        "bounds x y --report r.html | one study at a time",
        "export x --format dot --set a | go with --format nl"
      })
  void wrongUsageIsTold(String arguments, String complaint) {
    Call.of(arguments.split(" ", -1)).fails(Exit.USAGE, complaint);
  }

  @Test
  void anErrorHasFileLineAndColumn() throws IOException {
    String file = study("typo.causal", "variable Active, Y\nActve -> Y\nquery P(Y = 1)");
    Call.of("check", file).fails(Exit.FAULT, file + ":2:1: ");
  }

  @Test
  void anUnknownCandidateIsNamed() {
    Call.of("evaluate", NHANES, "--set", "harm,rset").fails(Exit.FAULT, "no candidate 'rset'");
  }

  @Test
  void aFileThatFailsStopsNoOther() throws IOException {
    String missing = folder.resolve("missing.causal").toString();
    Call call = Call.of("bounds", "--json", missing, study("refuted.causal", REFUTED), NHANES);
    assertEquals(
        List.of("error", "refuted", "exact"),
        call.objects().stream().map(json -> json.get("status").getAsString()).toList());
    assertEquals(Exit.REFUTED, call.code());
  }

  @Test
  void filesAfterAnInterruptAreReportedAsUndone() {
    Interrupt interrupt = new Interrupt();
    interrupt.request();
    Call call = Call.of(interrupt, "bounds", "--json", NHANES);
    assertEquals(Exit.INTERRUPTED, call.code());
    assertEquals("error", call.json().get("status").getAsString());
  }

  @Test
  void progressIsShownAndThenErased() throws InterruptedException {
    CountDownLatch drawn = new CountDownLatch(1);
    StringWriter screen =
        new StringWriter() {
          @Override
          public void flush() {
            drawn.countDown();
          }
        };
    Terminal terminal =
        new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(screen), 80, 30);
    try (Progress progress = Progress.start(terminal, new Interrupt())) {
      progress.progress("Searching", 0.5);
      assertTrue(drawn.await(30, TimeUnit.SECONDS));
    }
    assertTrue(
        screen.toString().matches("(\r\\d+ s, 50%  Searching)+\r {21,22}\r"), screen.toString());
  }
}
