package org.keelsat.count.problem;

/** Ends a call that was interrupted, or has reached a limit of time, work or memory. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Stopped(String cause) {
    super(cause, null, false, false);
  }
}
