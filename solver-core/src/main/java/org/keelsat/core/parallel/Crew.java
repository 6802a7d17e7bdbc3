package org.keelsat.core.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Halt;

/** Runs tasks side by side, and leaves none running. */
final class Crew {
  private final Thread caller = Thread.currentThread();
  private final Halt halt;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final CountDownLatch ended;
  private @Nullable Throwable failure;

  private Crew(List<? extends Runnable> tasks, Halt halt) {
    this.halt = halt;
    for (Runnable task : tasks) {
      jobs.add(new Job(task));
    }
    ended = new CountDownLatch(jobs.size());
  }

  /**
   * Runs the first task on this thread, and then any that no other thread has begun. A failure
   * raises the halt, and is thrown here once all have ended.
   */
  static void run(List<? extends Runnable> tasks, @Nullable Executor executor, Halt halt) {
    Crew crew = new Crew(tasks, halt);
    try {
      for (int i = 1; i < tasks.size(); i++) {
        crew.dispatch(i, executor);
      }
    } catch (RuntimeException | Error thrown) {
      crew.fail(thrown);
    }
    for (Job job : crew.jobs) {
      job.perform();
    }
    crew.awaitAll();
    crew.rethrow();
  }

  private void dispatch(int index, @Nullable Executor executor) {
    if (executor == null) {
      Thread thread = new Thread(jobs.get(index), "keelsat-worker");
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
      return;
    }
    try {
      executor.execute(jobs.get(index));
    } catch (RejectedExecutionException busy) {
      // The task stays with the caller.
    }
  }

  private void awaitAll() {
    boolean interrupted = false;
    while (true) {
      try {
        ended.await();
        for (Thread thread : threads) {
          thread.join();
        }
        break;
      } catch (InterruptedException stop) {
        interrupted = true;
        halt.raise();
      }
    }
    if (interrupted) {
      caller.interrupt();
    }
  }

  private synchronized void fail(Throwable thrown) {
    failure = failure == null ? thrown : failure;
    halt.raise();
  }

  private synchronized void rethrow() {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw new IllegalStateException("a worker failed: " + failure, failure);
    }
  }

  private final class Job implements Runnable {
    /** Null once taken, so that a job left in an executor's queue holds no formula. */
    private @Nullable Runnable task;

    Job(Runnable task) {
      this.task = task;
    }

    /** An executor may run a job at once on the caller's thread, ahead of the first task. */
    @Override
    public void run() {
      if (!Thread.currentThread().equals(caller)) {
        perform();
      }
    }

    void perform() {
      Runnable taken = take();
      if (taken == null) {
        return;
      }
      try {
        taken.run();
      } catch (Throwable thrown) {
        fail(thrown);
      } finally {
        ended.countDown();
      }
    }

    private synchronized @Nullable Runnable take() {
      Runnable taken = task;
      task = null;
      return taken;
    }
  }
}
