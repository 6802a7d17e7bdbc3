package org.keelsat.lab.cube;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.keelsat.Cnf;
import org.keelsat.lab.support.Digests;

/** Lets the fuzzer open a cube checkpoint without solving. */
public final class StoredCubes {
  private StoredCubes() {}

  public static void open(Path file, Cnf formula) throws IOException {
    new Checkpoint(file, formula, new Ledger()).close();
  }

  /** Returns a checkpoint in which these records have the right hashes, which no fuzzer finds. */
  public static String signed(String records, Cnf formula) {
    String print = Digests.of(formula);
    return records
        .lines()
        .map(record -> print + "\t" + Digests.of(print + "\t" + record) + "\t" + record + "\n")
        .collect(Collectors.joining("", "keelsat-cubes 1\n", ""));
  }
}
