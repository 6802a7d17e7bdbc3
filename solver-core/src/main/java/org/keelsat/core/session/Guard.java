package org.keelsat.core.session;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lends the workspace to one call at a time, and gives it up once a call has failed half-way.
 * Strategies and listeners run inside calls, so this also keeps them from calling back in.
 */
final class Guard {
  /** The classes that throw on behalf of a strategy that misuses them. */
  private static final String PLUMBING =
      "(java|jdk|org\\.keelsat\\.(spi|core\\.(?!session)\\w+))\\..*";

  /** Null once closed or failed, which frees the memory. */
  private volatile @Nullable Workspace workspace;

  private @Nullable Throwable failure;
  private boolean busy;

  Guard(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns the workspace to a call that runs no strategy and cannot fail half-way. */
  Workspace ready() {
    refuseWhileBusy();
    Workspace current = workspace;
    if (current != null) {
      return current;
    } else if (failure != null) {
      throw new IllegalStateException("the solver is unusable after " + describe(failure), failure);
    }
    throw new IllegalStateException("the solver is closed");
  }

  /** Runs a call that changes nothing, so that its failure does no harm. */
  <T> T read(Function<Workspace, T> work) {
    Workspace current = ready();
    busy = true;
    try {
      return work.apply(current);
    } finally {
      busy = false;
    }
  }

  /** Runs a call whose failure may leave the workspace half changed. */
  <T> T write(Function<Workspace, T> work) {
    Workspace current = ready();
    busy = true;
    try {
      return work.apply(current);
    } catch (Throwable thrown) {
      failure = thrown;
      workspace = null;
      throw thrown;
    } finally {
      busy = false;
    }
  }

  /** May be called by any thread. */
  void interrupt() {
    Workspace current = workspace;
    if (current != null) {
      current.engine.store.budget.interrupt();
    }
  }

  /** Returns the workspace for the last time, unless it is gone already. */
  @Nullable Workspace close() {
    refuseWhileBusy();
    Workspace closing = workspace;
    workspace = null;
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
