package org.keelsat.core.session;

import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.ProgressListener;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.core.simplify.Pace;

/**
 * Guards the engine: checks a call's arguments before anything changes, refuses calls at the wrong
 * time, and gives the engine up once a call has failed half-way.
 */
final class Session implements Solver {
  /** The classes that throw on behalf of a strategy that misuses them. */
  private static final String PLUMBING =
      "(java|jdk|org\\.keelsat\\.(spi|core\\.(search|store|util)))\\..*";

  /** Null once closed or failed, which frees the memory. */
  private volatile @Nullable Engine engine;

  private @Nullable Throwable failure;

  /** Set while strategies or the listener may run, so that they cannot call back in. */
  private boolean busy;

  Session(SolverConfig config, Pace pace) {
    engine = new Engine(Objects.requireNonNull(config, "config"), pace);
  }

  @Override
  public Literal newVariable() {
    Engine ready = ready();
    int number = ready.unusedNumber();
    try {
      ready.declare(number);
    } catch (Throwable thrown) {
      fail(thrown);
      throw thrown;
    }
    return Literal.of(number);
  }

  @Override
  public Solver add(int... clause) {
    Engine ready = ready();
    checkLiterals(clause, "clause");
    busy = true;
    try {
      ready.add(clause);
    } catch (Throwable thrown) {
      fail(thrown);
      throw thrown;
    } finally {
      busy = false;
    }
    return this;
  }

  @Override
  public Solver add(Cnf formula) {
    Engine ready = ready();
    Objects.requireNonNull(formula, "formula");
    busy = true;
    try {
      ready.add(formula);
    } catch (Throwable thrown) {
      fail(thrown);
      throw thrown;
    } finally {
      busy = false;
    }
    return this;
  }

  @Override
  public Result solve(Limits limits, int... assumptions) {
    Engine ready = ready();
    Objects.requireNonNull(limits, "limits");
    checkLiterals(assumptions, "assumptions");
    busy = true;
    try {
      return ready.solve(limits, assumptions);
    } catch (Throwable thrown) {
      fail(thrown);
      throw thrown;
    } finally {
      busy = false;
    }
  }

  @Override
  public void interrupt() {
    Engine current = engine;
    if (current != null) {
      current.interrupt();
    }
  }

  @Override
  public Statistics statistics() {
    Engine ready = ready();
    busy = true;
    try {
      return ready.statistics();
    } finally {
      busy = false;
    }
  }

  @Override
  public Solver onProgress(ProgressListener listener) {
    ready().onProgress(Objects.requireNonNull(listener, "listener"));
    return this;
  }

  @Override
  public Solver writeProof(OutputStream out, ProofFormat format) {
    ready()
        .writeProof(Objects.requireNonNull(out, "out"), Objects.requireNonNull(format, "format"));
    return this;
  }

  @Override
  public void close() {
    refuseWhileBusy();
    Engine closing = engine;
    engine = null;
    if (closing != null) {
      closing.flushProof();
    }
  }

  private Engine ready() {
    refuseWhileBusy();
    Engine current = engine;
    if (current != null) {
      return current;
    } else if (failure != null) {
      throw new IllegalStateException("the solver is unusable after " + describe(failure), failure);
    }
    throw new IllegalStateException("the solver is closed");
  }

  private void refuseWhileBusy() {
    if (busy) {
      throw new IllegalStateException(
          "the solver is solving or adding: only interrupt() may be called now");
    }
  }

  private void fail(Throwable thrown) {
    failure = thrown;
    engine = null;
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

  private static void checkLiterals(int[] literals, String what) {
    for (int i = 0; i < literals.length; i++) {
      if (literals[i] == 0 || literals[i] == Integer.MIN_VALUE) {
        throw new IllegalArgumentException(
            literals[i]
                + " at index "
                + i
                + " of the "
                + what
                + " is not a literal: use a variable from 1 to 2147483647, or its negative");
      }
    }
  }
}
