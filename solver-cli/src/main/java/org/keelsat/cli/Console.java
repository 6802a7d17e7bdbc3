package org.keelsat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import org.keelsat.Dimacs;
import org.keelsat.DimacsException;

/** The three standard streams, and the wording of what goes wrong. */
record Console(InputStream in, PrintStream out, PrintStream err) implements Dimacs.WarningHandler {
  static final String OUTPUT_FAILED = "cannot write to standard output";

  /** Keeps a file's name from breaking a line, or from forging another. */
  static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])) {
        chars[i] = '?';
      }
    }
    return new String(chars);
  }

  Dimacs.WarningHandler warnings(boolean strict) {
    return strict ? Dimacs.WarningHandler.strict() : this;
  }

  @Override
  public void warn(DimacsException warning) {
    err.println("keelsat: warning: " + oneLine(String.valueOf(warning.getMessage())));
  }

  void error(String message) {
    err.println("keelsat: error: " + oneLine(message));
  }

  void error(Throwable failure) {
    error(describe(failure));
  }

  boolean outputFailed() {
    return out.checkError();
  }

  private static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      String more = "-Xmx" + (megabytes / 512 + 1) + "g";
      return "out of memory with a heap of "
          + megabytes
          + " MB; give it more with JAVA_OPTS="
          + more
          + ", or java "
          + more
          + " -jar keelsat.jar";
    }
    boolean worded =
        failure instanceof IOException
            || failure instanceof UncheckedIOException
            || failure instanceof IllegalArgumentException
            || failure instanceof IllegalStateException;
    String message = failure.getMessage();
    return worded && message != null ? message : failure.toString();
  }
}
