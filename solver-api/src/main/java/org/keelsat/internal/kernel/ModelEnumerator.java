package org.keelsat.internal.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.StopReason;

/**
 * Finds each projected model once, by a depth-first search over assumptions (Gebser, Kaufmann and
 * Schaub 2009). It adds no clause, so it leaves nothing to undo and does not slow down.
 *
 * <p>The path holds the literals whose propagation gave the last model's projection. The next model
 * is sought under the path up to its last unflipped literal, with that one flipped.
 */
public final class ModelEnumerator implements AutoCloseable {
  /** The most variables that a header alone may bring into an enumeration. */
  private static final int MAX_DECLARED = 10_000_000;

  private final Solver solver;
  private final Premises premises;
  private final boolean projected;

  /** The user's numbers, ascending, and the kernel's. */
  private final int[] numbers;

  private final int[] variables;
  private final long revision;

  /** The user's assumptions come first, and count as flipped. */
  private int[] path;

  private int length;
  private final BitSet flipped = new BitSet();

  /** Variables that never need a place on the path, though propagation may not show that. */
  private final BitSet constants = new BitSet();

  private boolean started;
  private @Nullable Model lastModel;
  private boolean exhausted;
  private boolean stale;
  private @Nullable StopReason stopReason;
  private long conflicts;
  private long ticks;

  private ModelEnumerator(
      Solver solver, Kernel kernel, Request request, int @Nullable [] projection) {
    this.solver = solver;
    premises = new Premises(kernel, request);
    path = premises.literals();
    length = path.length;
    flipped.set(0, length);
    projected = projection != null;
    numbers = projection != null ? projection : allVariables(kernel);
    variables = kernel.literals(numbers);
    revision = kernel.revision();
  }

  /** Takes checked variables or null for all of the user's. */
  public static ModelEnumerator of(Solver solver, Request request, int @Nullable [] projection) {
    int declared = Kernel.call(solver, Limits.none(), Kernel::declaredVariables);
    if (projection == null && declared > MAX_DECLARED) {
      throw new IllegalStateException(
          declared
              + " variables are declared; beyond "
              + MAX_DECLARED
              + ", name those to enumerate");
    }
    return Kernel.call(
        solver, Limits.none(), kernel -> new ModelEnumerator(solver, kernel, request, projection));
  }

  /** Returns the next model, or null if there is none or {@link #stopReason} says why not. */
  public @Nullable Model next(Request bounds) {
    boolean continued = started;
    started = true;
    Model[] found = ((Kernel.Host) solver).call(bounds, continued, this::measuredSearch);
    if (stale) {
      throw new ConcurrentModificationException("the formula changed during the enumeration");
    }
    return found.length == 0 ? null : found[0];
  }

  /** Returns why the last step ended early, or null. */
  public @Nullable StopReason stopReason() {
    return stopReason;
  }

  /** Returns the conflicts of all steps so far. */
  public long conflicts() {
    return conflicts;
  }

  /** Returns the ticks of all steps so far. */
  public long ticks() {
    return ticks;
  }

  /** Takes the request's clauses out of the solver. Without any, it is needless. */
  @Override
  public void close() {
    if (premises.hasClauses()) {
      Kernel.call(
          solver,
          Limits.none(),
          kernel -> {
            premises.close(kernel);
            return this;
          });
    }
  }

  private static int[] allVariables(Kernel kernel) {
    int declared = kernel.declaredVariables();
    IntStream beyond = Arrays.stream(kernel.namedVariables()).filter(number -> number > declared);
    return IntStream.concat(IntStream.rangeClosed(1, declared), beyond)
        .filter(number -> !kernel.isHidden(number))
        .toArray();
  }

  private Model[] measuredSearch(Kernel kernel) {
    conflicts -= kernel.conflicts();
    ticks -= kernel.ticks();
    Model model = search(kernel);
    conflicts += kernel.conflicts();
    ticks += kernel.ticks();
    return model == null ? new Model[0] : new Model[] {model};
  }

  private @Nullable Model search(Kernel kernel) {
    stopReason = null;
    stale = !exhausted && kernel.revision() != revision;
    DeadEnds deadEnds = new DeadEnds(kernel, constants);
    while (!exhausted && !stale) {
      // Only after a first model, often the hard one, so that simplification could help with it.
      Model before = lastModel;
      if (before != null) {
        kernel.freeze(this, variables);
      }
      long ticksBefore = kernel.ticks();
      Result result = kernel.solve(Arrays.copyOf(path, length));
      if (result.isUnsatisfiable()) {
        if (before != null) {
          deadEnds.noteSolve(path, length, before, kernel.ticks() - ticksBefore);
        }
        do {
          flipLast();
        } while (!exhausted && deadEnds.refutes(path, length));
      } else if (!result.isSatisfiable()) {
        stopReason = result.stopReason();
        return null;
      } else {
        lastModel = result.model();
        if (before != null) {
          return takeModel(kernel);
        }
      }
    }
    return null;
  }

  private Model takeModel(Kernel kernel) {
    long[] values = kernel.frozenValues();
    int[] literals = new int[variables.length];
    long[] projection = new long[(variables.length + 63) >> 6];
    for (int i = 0; i < literals.length; i++) {
      long bit = (values[(variables[i] - 1) >> 6] >>> (variables[i] - 1)) & 1;
      literals[i] = (2 * (int) bit - 1) * variables[i];
      projection[i >> 6] |= bit << i;
    }
    if (!constants.isEmpty()) {
      literals =
          Arrays.stream(literals).filter(literal -> !constants.get(Math.abs(literal))).toArray();
    }
    int[] decisions = kernel.decisionsAmong(literals);
    path = Arrays.copyOf(path, length + decisions.length);
    System.arraycopy(decisions, 0, path, length, decisions.length);
    length = path.length;
    flipLast();
    return new ProjectedModel(numbers, projection, projected);
  }

  private void flipLast() {
    int last = flipped.previousClearBit(length - 1);
    exhausted = last < 0;
    if (!exhausted) {
      flipped.clear(last, length);
      flipped.set(last);
      length = last + 1;
      path[last] = -path[last];
    }
  }
}
