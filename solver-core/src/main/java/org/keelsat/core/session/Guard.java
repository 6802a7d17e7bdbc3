package org.keelsat.core.session;

import org.jspecify.annotations.Nullable;

/**
 * Lends the problem to one call at a time, and gives it up once a call has failed half-way.
 * Strategies and listeners run inside calls, so this also keeps them from calling back in.
 */
final class Guard {
  /** The classes that throw on behalf of a strategy that misuses them. */
  private static final String PLUMBING =
      "(java|jdk|org\\.keelsat\\.(spi|core\\.(parallel|engine|search|store|util)))\\..*";

  /** Null once closed or failed, which frees the memory. */
  private volatile @Nullable Problem problem;

  private @Nullable Throwable failure;
  private boolean busy;

  Guard(Problem problem) {
    this.problem = problem;
  }

  /** Returns the problem to a call that runs no strategy and cannot fail half-way. */
  Problem ready() {
    refuseWhileBusy();
    Problem current = problem;
    if (current != null) {
      return current;
    } else if (failure != null) {
      throw new IllegalStateException("the solver is unusable after " + describe(failure), failure);
    }
    throw new IllegalStateException("the solver is closed");
  }

  /** Starts a call, which must end with {@link #leave}. */
  Problem enter() {
    Problem current = ready();
    busy = true;
    return current;
  }

  void leave() {
    busy = false;
  }

  void fail(Throwable thrown) {
    failure = thrown;
    problem = null;
  }

  /** May be called by any thread. */
  void interrupt() {
    Problem current = problem;
    if (current != null) {
      current.engine.formula.budget.interrupt();
    }
  }

  /** Returns the problem for the last time, unless it is gone already. */
  @Nullable Problem close() {
    refuseWhileBusy();
    Problem closing = problem;
    problem = null;
    return closing;
  }

  private void refuseWhileBusy() {
    if (busy) {
      throw new IllegalStateException(
          "the solver is solving or adding: only interrupt() may be called now");
    }
  }

  /** Names the code that threw, which for a strategy or a listener is the user's own. */
  private static String describe(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      String name = frame.getClassName();
      if (name.equals(Session.class.getName())) {
        break;
      } else if (!name.matches(PLUMBING)) {
        return thrown + " in " + name;
      }
    }
    return thrown.toString();
  }
}
