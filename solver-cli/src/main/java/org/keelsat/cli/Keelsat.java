package org.keelsat.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ExitCodes;
import org.keelsat.cli.options.SplitValue;
import org.keelsat.cli.options.Version;
import org.keelsat.cli.platform.Platform;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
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
  private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");

  private Keelsat() {}

  /** Puts {@code solve} before arguments that start with a file, or with one of its options. */
  static String[] withCommand(String[] args) {
    if (args.length == 0
        || Subcommand.first(args).isPresent()
        || OWN_OPTIONS.contains(args[0])
        || isMistypedCommand(args[0])) {
      return args;
    }
    return Stream.concat(Stream.of(Subcommand.SOLVE.word()), Stream.of(args))
        .toArray(String[]::new);
  }

  private static boolean isMistypedCommand(String word) {
    return word.matches("(\\p{L}[\\p{L}-]*)?") && !new File(word).exists();
  }

  /** Picocli reads a command's annotations when it is added, so only the named one is added. */
  static int run(String[] args, Console console, Platform platform) {
    List<Subcommand> needed =
        Subcommand.first(args)
            .filter(named -> named != Subcommand.HELP)
            .map(List::of)
            .orElse(List.of(Subcommand.values()));
    return grammar(needed, console, platform).execute(args);
  }

  static CommandLine grammar(List<Subcommand> commands, Console console, Platform platform) {
    CommandLine grammar = new CommandLine(new Keelsat());
    for (Subcommand command : commands) {
      grammar.addSubcommand(command.word(), command.create(console, platform));
    }
    return grammar
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(console.out(), true, Charset.defaultCharset()))
        .setErr(new PrintWriter(console.err(), true, Charset.defaultCharset()))
        .setExecutionStrategy(Keelsat::execute)
        .setParameterExceptionHandler((refusal, args) -> refuse(refusal, args, console))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              console.error(failure);
              return ExitCodes.ERROR;
            });
  }

  private static int execute(ParseResult parsed) {
    List<CommandLine> commands = parsed.asCommandLineList();
    CommandLine command = commands.get(commands.size() - 1);
    Optional<String> split = SplitValue.find(command.getCommandSpec(), parsed.originalArgs());
    if (split.isPresent() && !command.isUsageHelpRequested()) {
      throw new ParameterException(command, split.get());
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int refuse(ParameterException refusal, String[] args, Console console) {
    CommandSpec command = refusal.getCommandLine().getCommandSpec();
    String reason =
        String.valueOf(refusal.getMessage())
            .replaceFirst("^Error: ", "")
            .replace("Missing required subcommand", "name a file or a command");
    if (refusal instanceof UnmatchedArgumentException stray) {
      reason =
          command.parent() == null
              ? "'" + stray.getUnmatched().get(0) + "' is neither a command nor a file"
              : SplitValue.find(command, List.of(args)).orElse(reason);
    }
    console.error(reason + "; see " + command.qualifiedName() + " --help");
    return ExitCodes.ERROR;
  }
}
