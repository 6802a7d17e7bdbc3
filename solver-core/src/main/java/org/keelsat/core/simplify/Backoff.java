package org.keelsat.core.simplify;

/** Lets a technique sit out one more round after each failure, and half as many after a success. */
final class Backoff {
  private int delay;
  private int wait;

  /** Must be asked once in each round. */
  boolean hasTurn() {
    return wait-- <= 0;
  }

  void record(boolean paid) {
    delay = paid ? delay / 2 : delay + 1;
    wait = delay;
  }
}
