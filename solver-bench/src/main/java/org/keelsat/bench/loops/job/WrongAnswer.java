package org.keelsat.bench.loops.job;

/** A solver's answer that a check has refuted. */
public final class WrongAnswer extends RuntimeException {
  private static final long serialVersionUID = 1;

  private WrongAnswer(String message) {
    super(message);
  }

  static void unless(boolean expectation, String complaint) {
    if (!expectation) {
      throw new WrongAnswer(complaint);
    }
  }
}
