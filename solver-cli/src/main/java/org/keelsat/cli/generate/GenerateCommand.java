package org.keelsat.cli.generate;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.options.Version;
import org.keelsat.lab.generate.Generator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code keelsat generate}: where a formula goes. {@link Families} says which formula. */
@Command(
    name = "generate",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    showDefaultValues = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    synopsisSubcommandLabel = "FAMILY",
    commandListHeading = "Families:%n",
    description = "Write a formula of a family, such as random or pigeonhole.",
    subcommands = {
      Families.RandomClauses.class,
      Families.Planted.class,
      Families.Modularity.class,
      Families.Colouring.class,
      Families.Pigeonhole.class,
      Families.Factoring.class,
      ProgramFamily.class
    })
public final class GenerateCommand implements Runnable {
  private final Console console;

  @Spec CommandSpec spec = CommandSpec.create();

  public GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    throw new ParameterException(
        spec.commandLine(), "name a family: " + String.join(", ", spec.subcommands().keySet()));
  }

  /** A subcommand that turns its options into a generator. */
  abstract static class Family implements Callable<Integer> {
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    @ParentCommand
    GenerateCommand parent;

    @Option(
        names = "--output",
        paramLabel = "FILE|DIR",
        description =
            "In a directory, the file is named after the parameters. - is standard output.")
    String output = "-";

    abstract Generator generator() throws IOException;

    Console console() {
      return parent.console;
    }

    @Override
    public Integer call() throws IOException {
      parent.write(generator(), output);
      return 0;
    }
  }

  private void write(Generator generator, String output) throws IOException {
    if (output.equals("-")) {
      generator.write(console.checkedOut());
      return;
    } else if (output.isEmpty()) {
      throw new IllegalArgumentException("--output is empty; name a file or a directory");
    }
    Path path = Path.of(output);
    if (output.endsWith("/") || output.endsWith(File.separator) || Files.isDirectory(path)) {
      Path file = path.resolve(generator.fileName());
      createDirectory(path);
      writeFile(generator, file);
      console.out().println(Console.oneLine(file.toString()));
    } else {
      writeFile(generator, path);
    }
  }

  private static void createDirectory(Path directory) throws IOException {
    try {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
    } catch (FileSystemException failure) {
      String reason = Files.exists(directory) ? "this is a file" : failure.toString();
      throw new IOException(directory + ": cannot be made a directory: " + reason, failure);
    }
  }

  private static void writeFile(Generator generator, Path file) throws IOException {
    try {
      generator.write(file);
    } catch (FileSystemException namesTheFile) {
      throw namesTheFile;
    } catch (IOException failure) {
      throw new IOException(file + ": " + failure.getMessage(), failure);
    }
  }
}
