package org.keelsat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The full grammar of the command. */
@Command(
    name = "keelsat",
    mixinStandardHelpOptions = true,
    versionProvider = Keelsat.Version.class,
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
  static final String STRICT_HELP = "Refuse a formula that would be read with a warning.";
  static final String ASSUME_HELP = "Take these literals to be true, as in 3,-7.";

  final Platform platform;

  private Keelsat(Platform platform) {
    this.platform = platform;
  }

  static int run(String[] args, Console console, Platform platform) {
    return grammar(console, platform).execute(args);
  }

  static CommandLine grammar(Console console) {
    return grammar(console, Threads.PLATFORM);
  }

  private static CommandLine grammar(Console console, Platform platform) {
    return new CommandLine(new Keelsat(platform))
        .addSubcommand(new SolveCommand(console))
        .addSubcommand(new ModelsCommand(console))
        .addSubcommand(new BackboneCommand(console))
        .addSubcommand(new CubeCommand(console, platform))
        .addSubcommand(new VerifyCommand(console))
        .addSubcommand(new AnalyzeCommand(console))
        .addSubcommand(new GenerateCommand(console))
        .addSubcommand(new MaxSatCommand(console))
        .addSubcommand(new CompareCommand(console))
        .addSubcommand(new EvolveCommand(console))
        .addSubcommand(new TrainSelectorCommand(console))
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
              return Main.EXIT_ERROR;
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
    return Main.EXIT_ERROR;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      Properties build = new Properties();
      try (InputStream in = Keelsat.class.getResourceAsStream("version.properties")) {
        build.load(in);
      }
      return new String[] {"KeelSAT " + build.getProperty("version")};
    }
  }
}
