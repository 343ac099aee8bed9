package potency.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  @Test
  void anOldCodePageGetsStandInsForTheSignsItLacks() throws IOException {
    Charset page = Charset.forName("IBM437");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ConsoleWriter writer = new ConsoleWriter(bytes, page)) {
      writer.write("é [−0.4, ∞) ─ →");
    }
    assertEquals("é [-0.4, ∞) ─ ->", bytes.toString(page));
  }

  @Test
  void anAnswerThatCannotBeWrittenIsSaid() throws IOException {
    Writer full = Writer.nullWriter();
    full.close();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(full), new PrintWriter(err), 80, 0);
    assertEquals(Exit.FAULT, Main.run(terminal, new Interrupt(), "--version"));
    assertTrue(err.toString().contains("could not be written"), err.toString());
  }
}
