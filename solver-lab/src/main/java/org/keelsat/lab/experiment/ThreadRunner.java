package org.keelsat.lab.experiment;

import java.util.concurrent.CompletableFuture;
import org.keelsat.lab.support.Pool;

/** Runs jobs on threads. */
final class ThreadRunner implements Runner {
  private final Pool pool;

  ThreadRunner(int threads) {
    pool = new Pool(threads);
  }

  @Override
  public CompletableFuture<Row> submit(Job job) {
    return pool.submit(job::run);
  }

  @Override
  public int parallelism() {
    return pool.threads();
  }

  @Override
  public void close() {
    pool.close();
  }
}
