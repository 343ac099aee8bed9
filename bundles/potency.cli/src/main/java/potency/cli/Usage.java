package potency.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;
import potency.report.Prose;

/** How arguments are read, and what the user is told when they are wrong. */
final class Usage {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");

  private Usage() {}

  static void configure(CommandLine commands, Terminal terminal) {
    commands
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setUsageHelpWidth(Math.max(60, terminal.columns()))
        .setUsageHelpLongOptionsMaxWidth(26)
        .registerConverter(Double.class, Usage::number)
        .registerConverter(Long.class, Usage::whole)
        .registerConverter(Integer.class, Usage::count)
        .registerConverter(Path.class, Usage::path)
        .setParameterExceptionHandler((fault, arguments) -> complain(fault))
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> {
              terminal.err().println("potency: " + Faults.describe(fault));
              return Exit.FAULT;
            });
    commands.getSubcommands().values().stream()
        .flatMap(command -> command.getCommandSpec().args().stream())
        .map(ArgSpec::type)
        .filter(Class::isEnum)
        .distinct()
        .forEach(kind -> registerChoices(commands, kind));
    List<String> footer = new ArrayList<>();
    if (Boolean.getBoolean("potency.checkout")) {
      Collections.addAll(
          footer,
          "  ide          Starts the Eclipse product.",
          "  benchmark    Reproduces the measured figures.",
          "  build        Builds the command line now, if it is out of date.");
    }
    Collections.addAll(
        footer,
        "",
        "Try:  potency design examples/nhanes.causal",
        "Exit codes: 0 answered, 1 a fault in the study or its data, 2 wrong usage,",
        "3 the evidence refutes the graph. With several files, the highest.");
    commands.getCommandSpec().usageMessage().footer(footer.toArray(String[]::new));
  }

  private static int complain(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    PrintWriter err = command.getErr();
    if (fault instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      String kind = command.getParent() == null ? "command" : "argument";
      err.println(
          "%s: Unknown %s '%s'.%s"
              .formatted(
                  name,
                  unmatched.isUnknownOption() ? "option" : kind,
                  word,
                  unmatched.getSuggestions().stream()
                      .limit(1)
                      .map(near -> " Did you mean '" + near + "'?")
                      .collect(Collectors.joining())));
    } else {
      err.println(name + ": " + fault.getMessage());
    }
    err.println("See '" + name + " --help'.");
    return Exit.USAGE;
  }

  private static Double number(String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw new TypeConversionException("'" + text + "' is not a number such as 0.5.");
    }
    return Double.valueOf(text);
  }

  private static Long whole(String text) {
    if (!WHOLE.matcher(text).matches()) {
      throw new TypeConversionException(
          "'" + text + "' is not a whole number of at most 18 digits.");
    }
    return Long.valueOf(text);
  }

  /** A count past the range of an int is refused by the option that it is for. */
  private static Integer count(String text) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole(text)));
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException fault) {
      throw new TypeConversionException("'" + text + "' is not a file name.");
    }
  }

  private static <T> void registerChoices(CommandLine commands, Class<T> kind) {
    List<Enum<?>> all =
        Stream.of(kind.getEnumConstants()).<Enum<?>>map(choice -> (Enum<?>) choice).toList();
    commands.registerConverter(
        kind,
        text ->
            all.stream()
                .filter(choice -> Prose.word(choice).equalsIgnoreCase(text))
                .findFirst()
                .map(kind::cast)
                .orElseThrow(
                    () ->
                        new TypeConversionException(
                            "'%s' is none of %s."
                                .formatted(
                                    text, Prose.list(all.stream().map(Prose::word).toList())))));
  }
}
