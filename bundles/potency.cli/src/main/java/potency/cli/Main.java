package potency.cli;

import java.util.Locale;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;
import potency.language.StudyReader;
import potency.report.Version;
import potency.solver.ortools.EmbeddedSolver;

/** The {@code potency} command. */
@Command(
    name = "potency",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Release.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    synopsisSubcommandLabel = "COMMAND",
    description = "Chooses the experiments that are guaranteed to narrow causal bounds most.",
    subcommands = {
      CheckCommand.class,
      PruneCommand.class,
      BoundsCommand.class,
      EvaluateCommand.class,
      DesignCommand.class,
      WhatIfCommand.class,
      SensitivityCommand.class,
      ImportCommand.class,
      ExportCommand.class,
      LspCommand.class,
      HelpCommand.class
    })
public final class Main {
  private static final Set<String> SOLVING =
      Set.of("bounds", "evaluate", "design", "what-if", "sensitivity");

  private static final Set<String> READING = Set.of("check", "prune", "export");

  final Terminal terminal;
  final Interrupt interrupt;

  private Main(Terminal terminal, Interrupt interrupt) {
    this.terminal = terminal;
    this.interrupt = interrupt;
  }

  /** Runs a command, and exits with its code. */
  public static void main(String[] arguments) {
    // Answers have their own stream. What a library logs must not end up in JSON or the protocol.
    System.setOut(System.err);
    // Messages are in English, so their digits must not be those of the user's locale.
    Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
    String command = arguments.length > 1 ? arguments[0] : "";
    if (SOLVING.contains(command) || READING.contains(command)) {
      inBackground(StudyReader::preload);
    }
    if (SOLVING.contains(command)) {
      inBackground(EmbeddedSolver::preload);
    }
    Interrupt interrupt = new Interrupt();
    interrupt.listen();
    interrupt.exit(run(Terminal.system(), interrupt, arguments));
  }

  static int run(Terminal terminal, Interrupt interrupt, String... arguments) {
    CommandLine commands = new CommandLine(new Main(terminal, interrupt));
    Usage.configure(commands, terminal);
    if (arguments.length == 0) {
      commands.usage(terminal.err());
      return Exit.USAGE;
    }
    int code = commands.execute(arguments);
    if (terminal.out().checkError()) {
      terminal
          .err()
          .println(
              "potency: The answer could not be written in full: its disk is full, or its pipe was closed.");
      return Math.max(code, Exit.FAULT);
    }
    return code;
  }

  /** The parser and the solver load while the arguments are read. */
  private static void inBackground(Runnable loading) {
    Thread thread = new Thread(loading, "loader");
    thread.setDaemon(true);
    thread.start();
  }

  /** Tells picocli the version. */
  static final class Release implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"potency " + Version.number()};
    }
  }
}
