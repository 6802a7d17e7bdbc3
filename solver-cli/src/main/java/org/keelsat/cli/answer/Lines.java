package org.keelsat.cli.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;

/** Whole lines of an answer. */
@FunctionalInterface
public interface Lines {
  void printTo(PrintStream out);

  /** Prints a text in UTF-8, as names were read, whatever the locale. */
  static Lines of(String text) {
    return out -> out.writeBytes(text.getBytes(UTF_8));
  }
}
