package org.keelsat.lab.experiment;

import java.util.concurrent.CompletableFuture;

/**
 * Runs jobs somewhere: on threads, or on a cluster. Experiments, evolution and selector training
 * use nothing else, and leave it to their caller to close the runner.
 */
public interface Runner extends AutoCloseable {
  /**
   * Returns a pool of threads in this JVM. A job sees the context class loader of the thread that
   * submitted it.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 1,024
   */
  static Runner threads(int count) {
    return new ThreadRunner(count);
  }

  /**
   * Queues a job, and returns at once with a new future for what {@link Job#run} gives. Cancelling
   * the future drops the job, or stops it soon if it has begun. The future fails only if the runner
   * itself does, and that ends the experiment.
   */
  CompletableFuture<Row> submit(Job job);

  /**
   * Returns how many jobs to keep under way, at least 1: those that can run at once, or more if
   * waiting jobs make a cluster grow. It may change from call to call.
   */
  int parallelism();

  /** Cancels the jobs that have not ended, and takes no more. */
  @Override
  void close();
}
