package org.keelsat.bench;

/** A fault in what the user gave or ran, told in one line. */
final class BenchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BenchException(String message) {
    super(message);
  }

  BenchException(String message, Throwable cause) {
    super(message, cause);
  }

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new BenchException(message);
    }
  }
}
