package org.keelsat.lab.support;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;

/** A fixed pool of daemon threads, on which cancelling a future interrupts its work. */
public final class Pool implements AutoCloseable {
  private static final int MAX_THREADS = 1024;

  private final int threads;
  private final ExecutorService executor;
  private final Set<Future<?>> unfinished = ConcurrentHashMap.newKeySet();

  public Pool(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "the runs at once must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    this.threads = threads;
    executor =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "keelsat-lab");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** The work sees the context class loader of the calling thread. */
  @SuppressWarnings({"FutureReturnValueIgnored", "CollectionUndefinedEquality"}) // By identity.
  public synchronized <T> CompletableFuture<T> submit(Callable<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Future<?> task;
    try {
      task = executor.submit(() -> run(work, loader, result));
    } catch (RejectedExecutionException closed) {
      throw new IllegalStateException("the runner is closed", closed);
    }
    unfinished.add(result);
    result.whenComplete(
        (value, failure) -> {
          unfinished.remove(result);
          if (result.isCancelled()) {
            task.cancel(true);
          }
        });
    return result;
  }

  public int threads() {
    return threads;
  }

  @Override
  public synchronized void close() {
    List.copyOf(unfinished).forEach(result -> result.cancel(true));
    executor.shutdownNow();
  }

  private static <T> void run(Callable<T> work, ClassLoader loader, CompletableFuture<T> result) {
    Thread.currentThread().setContextClassLoader(loader);
    try {
      result.complete(work.call());
    } catch (InterruptedException stopped) {
      result.cancel(true);
    } catch (Exception | Error failure) {
      result.completeExceptionally(failure);
    }
  }
}
