package org.keelsat.bench.report;

/** A fault in what the user gave or ran, told in one line. */
public final class BenchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BenchException(String message) {
    super(message);
  }

  public BenchException(String message, Throwable cause) {
    super(message, cause);
  }

  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new BenchException(message);
    }
  }
}
