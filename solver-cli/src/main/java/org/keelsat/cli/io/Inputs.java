package org.keelsat.cli.io;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.List;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.internal.io.Decoding;
import org.keelsat.lab.support.Archives;

/** Opens what the user names as input: a file or {@code -}, packed or not. */
public final class Inputs {
  public static final String STANDARD_INPUT = "-";

  private Inputs() {}

  public static String displayName(String file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : file;
  }

  public static void checkStandardInputOnce(List<String> files) {
    if (files.indexOf(STANDARD_INPUT) != files.lastIndexOf(STANDARD_INPUT)) {
      throw new IllegalArgumentException("standard input (-) can be read only once");
    }
  }

  public static Cnf readFormula(String file, boolean strict, Console console) throws IOException {
    try (InputStream in = open(file, console)) {
      return Dimacs.read(in, displayName(file), console.warnings(strict));
    }
  }

  public static InputStream open(String file, Console console) throws IOException {
    InputStream raw = file.equals(STANDARD_INPUT) ? console.in() : openFile(new File(file));
    try {
      return Archives.unpacked(raw);
    } catch (IOException failure) {
      raw.close();
      if (failure instanceof InterruptedIOException) {
        throw failure;
      }
      throw new IOException(
          displayName(file) + ": line 1, column 1: " + Decoding.reasonOf(failure), failure);
    }
  }

  private static InputStream openFile(File file) throws IOException {
    try {
      return new FileInputStream(file);
    } catch (FileNotFoundException failure) {
      if (file.isDirectory()) {
        throw new IOException(file + ": this is a directory; name the files in it", failure);
      } else if (file.exists()) {
        throw failure;
      }
      throw new IOException(file + ": no such file", failure);
    }
  }
}
