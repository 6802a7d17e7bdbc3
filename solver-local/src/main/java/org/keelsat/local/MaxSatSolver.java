package org.keelsat.local;

import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * Looks for the assignment that satisfies all hard clauses at the least cost.
 *
 * <pre>{@code
 * Wcnf wishes = Wcnf.builder().addHard(-1, -2).addSoft(5, 1).addSoft(3, 2).build();
 * MaxSatResult result = MaxSatSolver.create().solve(wishes, Limits.time(Duration.ofSeconds(5)));
 * long cost = result.cost(); // 3
 * }</pre>
 *
 * <p>Every algorithm is anytime: a limit or an interrupt returns the best solution so far. The
 * local searches prove no more than that cost 0 is optimal (empty soft clauses aside), so on other
 * instances they run until they are stopped.
 *
 * <p>A solver keeps its settings and nothing else, so each call starts afresh. It starts no thread.
 * One thread at a time may use it; only {@link #interrupt} may be called by another. Until a time
 * limit or an interrupt fires, the same instance, algorithm and seed give the same search.
 */
public final class MaxSatSolver {
  private final Algorithm algorithm;
  private long seed;
  private BiConsumer<BigInteger, Model> listener = (cost, model) -> {};
  private volatile @Nullable MaxSatBudget running;

  private MaxSatSolver(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  /** Creates a solver that combines exact and local search, and stops at a proven optimum. */
  public static MaxSatSolver create() {
    return create("default");
  }

  /**
   * Creates a solver for one of the {@link #algorithms}, such as {@code "probsat"} or {@code
   * "pxsat(sparrow, alpha=4)"}.
   *
   * @throws IllegalArgumentException if the text names no algorithm, or has a wrong parameter
   */
  public static MaxSatSolver create(String algorithm) {
    return new MaxSatSolver(Algorithm.parse(algorithm));
  }

  /** Returns each algorithm's text, with its default parameters, and a line about it. */
  public static Map<String, String> algorithms() {
    return Algorithm.descriptions();
  }

  /** Sets the seed of all randomness in later calls, and returns this solver. The default is 0. */
  public MaxSatSolver seed(long seed) {
    this.seed = seed;
    return this;
  }

  /**
   * Sets the listener of later calls, in place of any earlier one, and returns this solver. A cost
   * that does not fit a long then ends the solve with an {@link ArithmeticException}.
   */
  public MaxSatSolver onImprovement(ImprovementListener listener) {
    Objects.requireNonNull(listener, "listener");
    return onBigImprovement((cost, model) -> listener.onImprovement(cost.longValueExact(), model));
  }

  /** Does as {@link #onImprovement} does, for costs of any size. */
  public MaxSatSolver onBigImprovement(BiConsumer<BigInteger, Model> listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /** Solves without limits; see {@link #solve(Wcnf, Limits)}. */
  public MaxSatResult solve(Wcnf instance) {
    return solve(instance, Limits.none());
  }

  /**
   * Searches until the optimum is proven, a limit is reached or the call is interrupted.
   *
   * <p>A tick of local search is about one visit to a clause. Reading the instance into the search
   * takes time, but no ticks. Where local search runs alone, each of its steps counts as a
   * conflict. {@link Thread#interrupt} stops the call as {@link #interrupt} does, and the thread's
   * flag stays set.
   *
   * @throws IllegalStateException if called during a solve, as from the listener, or if local
   *     search meets more than a billion clauses or literals
   */
  public MaxSatResult solve(Wcnf instance, Limits limits) {
    Objects.requireNonNull(instance, "instance");
    MaxSatBudget budget = new MaxSatBudget(limits);
    if (running != null) {
      throw new IllegalStateException("this solver is in the middle of a solve");
    }
    running = budget;
    try {
      return new Optimization(instance, budget, listener).run(algorithm, seed);
    } finally {
      running = null;
    }
  }

  /**
   * Makes the running solve return its best solution so far. Any thread may call it. When no solve
   * is running it does nothing, also to the next one.
   */
  public void interrupt() {
    MaxSatBudget budget = running;
    if (budget != null) {
      budget.interrupt();
    }
  }
}
