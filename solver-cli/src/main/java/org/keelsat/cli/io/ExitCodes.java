package org.keelsat.cli.io;

import org.keelsat.Status;

/** The exit codes of the SAT Competition and the MaxSAT Evaluation, and that of an error. */
public final class ExitCodes {
  public static final int UNKNOWN = 0;
  public static final int ERROR = 1;
  public static final int SATISFIABLE = 10;
  public static final int UNSATISFIABLE = 20;
  public static final int OPTIMAL = 30;

  private ExitCodes() {}

  public static int of(Status status) {
    return switch (status) {
      case SATISFIABLE -> SATISFIABLE;
      case UNSATISFIABLE -> UNSATISFIABLE;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
