package org.keelsat.lab.cube;

import java.util.concurrent.CompletableFuture;
import org.keelsat.Cnf;

/** Runs batches of one formula's cubes somewhere: on threads, or on a cluster. */
public interface CubeRunner extends AutoCloseable {
  /**
   * Returns a pool of threads in this JVM.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 1,024
   */
  static CubeRunner threads(Cnf formula, int count) {
    return new ThreadCubeRunner(formula, count);
  }

  /** Returns the formula that every batch is run on. */
  Cnf formula();

  /**
   * Queues a batch, and returns at once with a new future for what {@link Batch#run} gives or
   * throws. Cancelling the future drops the batch, or stops it soon if it has begun.
   */
  CompletableFuture<Batch.Outcome> submit(Batch batch);

  /**
   * Returns how many batches to keep under way, at least 1: those that can run at once, or more if
   * waiting batches make a cluster grow. It may change from call to call.
   */
  int parallelism();

  /** Cancels the batches that have not ended, and takes no more. */
  @Override
  void close();
}
