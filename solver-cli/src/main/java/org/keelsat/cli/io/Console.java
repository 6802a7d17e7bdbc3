package org.keelsat.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.keelsat.Dimacs;
import org.keelsat.DimacsException;

/** The three standard streams, and the wording of what goes wrong. */
public record Console(InputStream in, PrintStream out, PrintStream err)
    implements Dimacs.WarningHandler {
  public static final String OUTPUT_FAILED = "cannot write to standard output";

  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  /** Keeps a file's name from breaking a line, or from forging another. */
  public static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  public Dimacs.WarningHandler warnings(boolean strict) {
    return strict ? Dimacs.WarningHandler.strict() : this;
  }

  @Override
  public void warn(DimacsException warning) {
    warn(String.valueOf(warning.getMessage()));
  }

  public void warn(String message) {
    err.println("keelsat: warning: " + oneLine(message));
  }

  public void error(String message) {
    err.println("keelsat: error: " + oneLine(message));
  }

  public void error(Throwable failure) {
    error(describe(failure));
  }

  public boolean outputFailed() {
    return out.checkError();
  }

  /** Returns standard output as a stream that throws, where a PrintStream keeps silent. */
  public OutputStream checkedOut() {
    return new OutputStream() {
      @Override
      public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        if (outputFailed()) {
          throw new IOException(OUTPUT_FAILED);
        }
      }
    };
  }

  private static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      String more = "-Xmx" + (megabytes / 512 + 1) + "g";
      return String.format(
          Locale.ROOT,
          "out of memory with a heap of %d MB; give it more with JAVA_OPTS=%s,"
              + " or java %2$s -jar keelsat.jar",
          megabytes,
          more);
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
