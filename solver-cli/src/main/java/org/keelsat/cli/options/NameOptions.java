package org.keelsat.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that can answer in a feature model's names. */
public final class NameOptions {
  @Option(names = "--names", description = "Print the names in the file's comments, not numbers.")
  public boolean printsNames;

  @Option(names = "--csv", paramLabel = "FILE", description = "Also write the answer as a table.")
  public @Nullable Path csv;
}
