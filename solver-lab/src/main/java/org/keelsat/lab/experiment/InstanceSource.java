package org.keelsat.lab.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.lab.generate.Generator;

/**
 * Says where a formula comes from. It travels with each {@link Job}, and the side that runs the job
 * opens or generates the formula. An implementation is small, and safe for several threads.
 */
public interface InstanceSource extends Serializable {
  /** Returns the name that rows and reports show. No two in an experiment share one. */
  String name();

  /** Returns the same formula at every call, and gives any warnings about it to the handler. */
  Cnf load(Dimacs.WarningHandler warnings) throws IOException;

  /**
   * Returns a text that no other formula has, such as a hash of the file. Stored rows are found by
   * it, so it stays the same from one process to the next.
   */
  String fingerprint() throws IOException;

  /** Returns the group that cross-validation keeps on one side; by default the instance alone. */
  default String family() {
    return name();
  }

  /**
   * Returns a DIMACS file, plain or packed with gzip, xz or bzip2. Its family is its folder and the
   * letters that its name starts with.
   */
  static InstanceSource file(Path file) {
    return FileSource.of(file);
  }

  /**
   * Returns the files in and below a folder that end in {@code .cnf} or {@code .dimacs}, with or
   * without {@code .gz}, {@code .xz} or {@code .bz2}, sorted by name. Hidden ones are left out.
   * Each subfolder is one family.
   */
  static List<InstanceSource> folder(Path folder) throws IOException {
    return FileSource.below(folder);
  }

  /**
   * Returns a formula that is generated where it is solved, such as {@code generated(() ->
   * Generator.pigeonhole(9, 8))}. Its family is the generator's.
   */
  static InstanceSource generated(Recipe recipe) {
    return GeneratedSource.of(recipe);
  }

  /** Reads a stream as {@link #file} does, for sources of your own. It is left open. */
  static Cnf read(InputStream in, String name, Dimacs.WarningHandler warnings) throws IOException {
    return FileSource.read(in, name, warnings);
  }

  /** Makes the same generator at every call; usually a lambda. */
  @FunctionalInterface
  interface Recipe extends Serializable {
    /** Returns the generator. */
    Generator generator();
  }
}
