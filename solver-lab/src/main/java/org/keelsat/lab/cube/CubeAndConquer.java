package org.keelsat.lab.cube;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.SolverConfig;
import org.keelsat.lab.experiment.Progress;

/**
 * Solves one hard formula as many easier ones. Not safe for several threads.
 *
 * <pre>{@code
 * try (CubeRunner runner = CubeRunner.threads(formula, 8)) {
 *   Conquest answer = new CubeAndConquer().checkpoint(Path.of("hard.cubes")).run(runner);
 * }
 * }</pre>
 */
public final class CubeAndConquer {
  private static final int LEAST_CUBES = 256;
  private static final int CUBES_FOR_A_WORKER = 8;
  private static final long LEAST_BUDGET = 50_000_000;

  /** Each batch loads the formula, which must stay a small part of its work. */
  private static final long BUDGET_FOR_A_CLAUSE = 200;

  private SolverConfig config = SolverConfig.builder().build();
  private @Nullable Integer cubes;
  private @Nullable Long budget;
  private int batchSize = 64;
  private @Nullable Duration timeLimit;
  private @Nullable Path checkpoint;
  private Progress progress = (stage, done, total) -> {};

  /** Starts from the defaults. */
  public CubeAndConquer() {}

  /** Sets how cubes are solved. Each solver has one thread, whatever the configuration says. */
  public CubeAndConquer config(SolverConfig value) {
    config = value.toBuilder().threads(1).build();
    return this;
  }

  /**
   * Sets into how many cubes the formula is split before any is solved. The default is 8 for each
   * worker that is there at the start, and at least 256.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 1,000,000
   */
  public CubeAndConquer cubes(int count) {
    cubes = Splitter.checkCount(count);
    return this;
  }

  /**
   * Sets the ticks after which a cube is split again; its pieces get half as much again. The
   * default is 200 for each clause, and at least 50 million.
   *
   * @throws IllegalArgumentException if the count is not positive
   */
  public CubeAndConquer budget(long ticks) {
    if (ticks < 1) {
      throw new IllegalArgumentException("a cube's budget must be 1 tick or more, not " + ticks);
    }
    budget = ticks;
    return this;
  }

  /**
   * Sets the most cubes that share one solver; the default is 64.
   *
   * @throws IllegalArgumentException if the count is not positive
   */
  public CubeAndConquer batchSize(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a batch must have 1 cube or more, not " + count);
    }
    batchSize = count;
    return this;
  }

  /**
   * Sets the wall-clock time after which a run gives up.
   *
   * @throws IllegalArgumentException if the duration is negative
   */
  public CubeAndConquer timeLimit(Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException("the time limit is negative: " + duration);
    }
    timeLimit = duration;
    return this;
  }

  /**
   * Appends each split and each refuted cube to this file, and first takes over what it has. Any
   * settings and any runner can resume it.
   */
  public CubeAndConquer checkpoint(Path file) {
    checkpoint = Objects.requireNonNull(file, "file");
    return this;
  }

  /** Sets who hears how many cubes are closed. Their total grows with each split. */
  public CubeAndConquer onProgress(Progress listener) {
    progress = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Solves the runner's formula. However it ends, it cancels the batches under way. {@link
   * Thread#interrupt} makes the answer unknown, and the thread's flag stays set.
   *
   * @throws IOException if the checkpoint cannot be written, is in use, is damaged, or belongs to
   *     another formula
   * @throws IllegalStateException if a batch fails, or a worker's model or split is wrong
   */
  public Conquest run(CubeRunner runner) throws IOException {
    Cnf formula = runner.formula();
    long forWorkers =
        Math.min(Splitter.MAX_CUBES, (long) CUBES_FOR_A_WORKER * runner.parallelism());
    Driver.Settings settings =
        new Driver.Settings(
            config,
            cubes != null ? cubes : (int) Math.max(LEAST_CUBES, forWorkers),
            budget != null
                ? budget
                : Math.max(LEAST_BUDGET, BUDGET_FOR_A_CLAUSE * formula.clauseCount()),
            batchSize,
            timeLimit,
            progress);
    Ledger ledger = new Ledger();
    try (Checkpoint file =
        checkpoint == null ? null : new Checkpoint(checkpoint, formula, ledger)) {
      return new Driver(settings, runner, ledger, file).run();
    }
  }
}
