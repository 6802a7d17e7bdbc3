package org.keelsat.lab.experiment;

import java.io.IOException;
import java.nio.file.Path;

/** Lets the fuzzer open a results file without running an experiment. */
public final class StoredResults {
  private StoredResults() {}

  public static void open(Path file) throws IOException {
    ResultsFile.open(file).close();
  }
}
