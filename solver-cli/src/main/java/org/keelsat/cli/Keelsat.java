package org.keelsat.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Set;
import java.util.stream.Stream;
import org.keelsat.cli.analyze.AnalyzeCommand;
import org.keelsat.cli.cube.CubeCommand;
import org.keelsat.cli.generate.GenerateCommand;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ExitCodes;
import org.keelsat.cli.lab.CompareCommand;
import org.keelsat.cli.lab.EvolveCommand;
import org.keelsat.cli.lab.TrainSelectorCommand;
import org.keelsat.cli.maxsat.MaxSatCommand;
import org.keelsat.cli.options.Version;
import org.keelsat.cli.platform.Platform;
import org.keelsat.cli.solve.BackboneCommand;
import org.keelsat.cli.solve.ModelsCommand;
import org.keelsat.cli.solve.SolveCommand;
import org.keelsat.cli.verify.VerifyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The full grammar of the command. */
@Command(
    name = "keelsat",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    customSynopsis = {"keelsat FILE...", "   or: keelsat COMMAND [ARGUMENT...]"},
    description = "Solves Boolean formulas in DIMACS CNF, and checks the answers.%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  keelsat examples/cnf/petersen-3-colours.cnf",
      "  keelsat solve hard.cnf.xz --time-limit 60 --proof hard.drat",
      "  keelsat verify hard.cnf.xz --proof hard.drat",
      "  keelsat generate random --variables 200 --positive 0.8 | keelsat -",
      "  keelsat solve --help"
    })
final class Keelsat {
  /** The others take Ctrl-C as an interrupt, and still print their last lines or clean up. */
  private static final Set<String> ENDED_BY_A_SIGNAL =
      Set.of("verify", "analyze", "compare", "evolve", "train-selector", "list", "help");

  private Keelsat() {}

  static boolean answersWhenStopped(String[] args) {
    return args.length > 0 && !ENDED_BY_A_SIGNAL.contains(args[0]);
  }

  static int run(String[] args, Console console, Platform platform) {
    CommandLine grammar = grammar(console, platform);
    return grammar.execute(withCommand(args, grammar));
  }

  static CommandLine grammar(Console console, Platform platform) {
    return new CommandLine(new Keelsat())
        .addSubcommand(new SolveCommand(console))
        .addSubcommand(new ModelsCommand(console))
        .addSubcommand(new BackboneCommand(console))
        .addSubcommand(new CubeCommand(console, platform))
        .addSubcommand(new VerifyCommand(console))
        .addSubcommand(new AnalyzeCommand(console))
        .addSubcommand(new GenerateCommand(console))
        .addSubcommand(new MaxSatCommand(console))
        .addSubcommand(new CompareCommand(console, platform))
        .addSubcommand(new EvolveCommand(console, platform))
        .addSubcommand(new TrainSelectorCommand(console, platform))
        .addSubcommand(new ListCommand(console))
        .addSubcommand(new CommandLine.HelpCommand())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(console.out(), true, Charset.defaultCharset()))
        .setErr(new PrintWriter(console.err(), true, Charset.defaultCharset()))
        .setParameterExceptionHandler((refusal, args) -> refuse(refusal, console))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              console.error(failure);
              return ExitCodes.ERROR;
            });
  }

  private static int refuse(ParameterException refusal, Console console) {
    String command = refusal.getCommandLine().getCommandSpec().qualifiedName();
    String reason =
        String.valueOf(refusal.getMessage())
            .replaceFirst("^Error: ", "")
            .replace("Missing required subcommand", "name a file or a command");
    if (refusal instanceof UnmatchedArgumentException stray
        && refusal.getCommandLine().getParent() == null) {
      reason = "'" + stray.getUnmatched().get(0) + "' is neither a command nor a file";
    }
    console.error(reason + "; see " + command + " --help");
    return ExitCodes.ERROR;
  }

  /** Puts {@code solve} before arguments that start with a file or with one of its options. */
  private static String[] withCommand(String[] args, CommandLine grammar) {
    if (args.length == 0
        || grammar.getSubcommands().containsKey(args[0])
        || grammar.getCommandSpec().optionsMap().containsKey(args[0])
        || isMistypedCommand(args[0])) {
      return args;
    }
    return Stream.concat(Stream.of("solve"), Stream.of(args)).toArray(String[]::new);
  }

  private static boolean isMistypedCommand(String word) {
    return word.matches("(\\p{L}[\\p{L}-]*)?") && !new File(word).exists();
  }
}
