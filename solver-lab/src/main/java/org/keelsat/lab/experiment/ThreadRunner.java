package org.keelsat.lab.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;

/** Runs jobs on a fixed pool of daemon threads. */
@SuppressWarnings("CollectionUndefinedEquality") // The set compares by identity.
final class ThreadRunner implements Runner {
  private static final int MAX_THREADS = 1024;

  private final int threads;
  private final ExecutorService pool;
  private final Set<CompletableFuture<Row>> unfinished =
      Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

  ThreadRunner(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "the runs at once must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    this.threads = threads;
    pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "keelsat-lab");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The caller holds the future that can fail.
  public synchronized CompletableFuture<Row> submit(Job job) {
    CompletableFuture<Row> row = new CompletableFuture<>();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Future<?> task;
    try {
      task = pool.submit(() -> run(job, loader, row));
    } catch (RejectedExecutionException closed) {
      throw new IllegalStateException("the runner is closed", closed);
    }
    unfinished.add(row);
    row.whenComplete(
        (result, failure) -> {
          unfinished.remove(row);
          if (row.isCancelled()) {
            task.cancel(true);
          }
        });
    return row;
  }

  @Override
  public int parallelism() {
    return threads;
  }

  @Override
  public synchronized void close() {
    new ArrayList<>(unfinished).forEach(row -> row.cancel(true));
    pool.shutdownNow();
  }

  private static void run(Job job, ClassLoader loader, CompletableFuture<Row> row) {
    Thread.currentThread().setContextClassLoader(loader);
    try {
      row.complete(job.run());
    } catch (InterruptedException stopped) {
      row.cancel(true);
    } catch (RuntimeException | Error failure) {
      row.completeExceptionally(failure);
    }
  }
}
