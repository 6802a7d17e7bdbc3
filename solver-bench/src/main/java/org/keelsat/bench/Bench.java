package org.keelsat.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code keelsat-bench} command. */
@Command(
    name = "keelsat-bench",
    description = "Measures KeelSAT beside other solvers. See docs/benchmarks.md.",
    scope = ScopeType.INHERIT,
    showDefaultValues = true,
    sortOptions = false,
    subcommands = {
      RaceCommand.class,
      QueriesCommand.class,
      IncrementalCommand.class,
      BackboneCommand.class,
      EnumerateCommand.class,
      ScaleCommand.class,
      SweepCommand.class,
      MixCommand.class,
      EffortCommand.class,
      HintsCommand.class,
      MaxSatCommand.class,
      LocalCommand.class,
      JmhCommand.class
    })
final class Bench {
  private static final int WRONG_OR_FAILED = 1;
  private static final int BAD_INPUT = 2;

  @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show help.")
  boolean help;

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    CommandLine commands = new CommandLine(new Bench()).setExpandAtFiles(false);
    CommandLine jmh = commands.getSubcommands().get("jmh");
    if (jmh != null) {
      jmh.setUnmatchedOptionsArePositionalParams(true).setStopAtPositional(true);
    }
    return commands.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          if (!(failure instanceof BenchException || failure instanceof IOException)) {
            throw failure;
          }
          // The message of a FileSystemException is only the file's name.
          Object cause = failure instanceof FileSystemException ? failure : failure.getMessage();
          command.getErr().println("keelsat-bench: " + cause);
          return BAD_INPUT;
        });
  }

  /** Prints what went wrong in a benchmark, and returns the exit code. */
  static int conclude(List<String> problems, PrintWriter out) {
    problems.forEach(problem -> out.println("PROBLEM " + problem));
    out.flush();
    return problems.isEmpty() ? 0 : WRONG_OR_FAILED;
  }
}
