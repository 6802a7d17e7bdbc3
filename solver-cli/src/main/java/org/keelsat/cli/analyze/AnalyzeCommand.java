package org.keelsat.cli.analyze;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.Inputs;
import org.keelsat.cli.io.OutputFiles;
import org.keelsat.cli.options.Descriptions;
import org.keelsat.cli.options.Version;
import org.keelsat.internal.io.WholeFile;
import org.keelsat.lab.analyze.Structure;
import org.keelsat.lab.analyze.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelsat analyze}. */
@Command(
    name = "analyze",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    description = "Show a formula's sizes, balance of signs and structure.")
public final class AnalyzeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The formula, or - for standard input.")
  String file = "";

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Option(names = "--summary", description = "Only count sizes and signs, which is quick.")
  boolean summaryOnly;

  @Option(
      names = "--picture",
      paramLabel = "FILE.png",
      description = "Draw the graph before and after its pseudo backbone is fixed.")
  @Nullable String picture;

  @Option(names = "--values", description = "List the pseudo backbone's values too.")
  boolean values;

  @Option(
      names = "--effort",
      paramLabel = "X",
      description = "Multiply each step's budget by this, from 0.001 to 1000. The default is 1.")
  double effort = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Seed the searches. The default is 0.")
  long seed;

  @Option(names = "--strict", description = Descriptions.STRICT)
  boolean strict;

  public AnalyzeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (summaryOnly && (picture != null || values)) {
      throw new IllegalArgumentException("--summary takes neither --picture nor --values");
    } else if (picture != null) {
      checkPicture(picture);
    }
    Cnf formula = Inputs.readFormula(file, strict, console);
    Summary summary = Summary.of(formula);
    Structure structure = summaryOnly ? null : Structure.of(formula, seed, effort);
    console
        .out()
        .print(
            json
                ? AnalysisJson.of(summary, structure, values)
                : AnalysisText.of(summary, structure, values));
    console.out().flush();
    if (structure != null && picture != null) {
      System.setProperty("java.awt.headless", "true");
      structure.writePicture(Path.of(picture));
    }
    return 0;
  }

  /** Refuses now what would fail after the analysis. */
  private void checkPicture(String name) throws IOException {
    Path path = Path.of(name);
    if (!name.toLowerCase(Locale.ROOT).endsWith(".png") || Files.isDirectory(path)) {
      throw new IllegalArgumentException("--picture needs a file name that ends in .png: " + name);
    }
    OutputFiles.checkIsNotTheInput("--picture", name, file);
    // Opening a pipe for a trial would end its reader.
    if (!Files.exists(path) || Files.isRegularFile(path)) {
      new WholeFile(path).close();
    }
  }
}
