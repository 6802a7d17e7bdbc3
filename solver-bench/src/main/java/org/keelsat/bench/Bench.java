package org.keelsat.bench;

import java.io.IOException;
import java.nio.file.FileSystemException;
import org.keelsat.bench.alloy.AlloyCommand;
import org.keelsat.bench.effort.EffortCommand;
import org.keelsat.bench.effort.HintsCommand;
import org.keelsat.bench.effort.TicksCommand;
import org.keelsat.bench.generated.MixCommand;
import org.keelsat.bench.generated.SweepCommand;
import org.keelsat.bench.instances.FetchCommand;
import org.keelsat.bench.instances.ShuffleCommand;
import org.keelsat.bench.jmh.JmhCommand;
import org.keelsat.bench.local.LocalCommand;
import org.keelsat.bench.loops.LoopsCommand;
import org.keelsat.bench.race.RaceCommand;
import org.keelsat.bench.report.BenchException;
import org.keelsat.bench.scale.ScaleCommand;
import org.keelsat.bench.workload.BackboneCommand;
import org.keelsat.bench.workload.CountCommand;
import org.keelsat.bench.workload.EnumerateCommand;
import org.keelsat.bench.workload.IncrementalCommand;
import org.keelsat.bench.workload.MaxSatCommand;
import org.keelsat.bench.workload.PbCommand;
import org.keelsat.bench.workload.PreferencesCommand;
import org.keelsat.bench.workload.QueriesCommand;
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
      FetchCommand.class,
      ShuffleCommand.class,
      RaceCommand.class,
      QueriesCommand.class,
      IncrementalCommand.class,
      PreferencesCommand.class,
      BackboneCommand.class,
      EnumerateCommand.class,
      CountCommand.class,
      AlloyCommand.class,
      LoopsCommand.class,
      ScaleCommand.class,
      SweepCommand.class,
      MixCommand.class,
      EffortCommand.class,
      HintsCommand.class,
      TicksCommand.class,
      MaxSatCommand.class,
      PbCommand.class,
      LocalCommand.class,
      JmhCommand.class
    })
final class Bench {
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
}
