package org.keelsat.lab.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.keelsat.internal.io.WholeFile;

/** Writes the lab's text files. */
public final class TextFiles {
  private TextFiles() {}

  /** Writes UTF-8 to a file that appears whole or not at all. */
  public static void write(Path file, CharSequence text) throws IOException {
    try (WholeFile whole = new WholeFile(file)) {
      whole.stream().write(text.toString().getBytes(StandardCharsets.UTF_8));
      whole.commit();
    }
  }
}
