package org.keelsat.bench.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.bench.loops.job.Job;
import org.keelsat.bench.loops.job.Loop;
import org.keelsat.bench.loops.job.Subject;

/**
 * Counts one loop with each technique off: {@code TechniquesMain LOOP VARIANT SIZE INSTANCES TICKS
 * SECONDS}. Prints a {@link Cost} for each technique that stays within those ticks and seconds.
 */
final class TechniquesMain {
  private static final int ROUNDS_BETWEEN_CHECKS = 32;

  private final List<Job> jobs;
  private final Variant variant;
  private final long tickLimit;

  private TechniquesMain(List<Job> jobs, Variant variant, long tickLimit) {
    this.jobs = jobs;
    this.variant = variant;
    this.tickLimit = tickLimit;
  }

  public static void main(String[] args) throws InterruptedException, ExecutionException {
    List<Job> jobs =
        Loop.valueOf(args[0]).instances(Integer.parseInt(args[2]), Integer.parseInt(args[3]));
    TechniquesMain main =
        new TechniquesMain(jobs, Variant.valueOf(args[1]), Long.parseLong(args[4]));
    long nanos = (long) (Double.parseDouble(args[5]) * 1e9);

    // Ticks do not depend on what else runs, so every processor may work.
    ExecutorService workers =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    try {
      List<Future<?>> runs = new ArrayList<>();
      for (Technique technique : Technique.values()) {
        runs.add(workers.submit(() -> main.printUnlessStopped(technique, timer, nanos)));
      }
      for (Future<?> run : runs) {
        run.get();
      }
    } finally {
      workers.shutdownNow();
      timer.shutdownNow();
    }
  }

  /** Either limit interrupts the thread, which makes the solver's call fail. */
  private void printUnlessStopped(Technique off, ScheduledExecutorService timer, long nanos) {
    Future<?> alarm =
        timer.schedule(Thread.currentThread()::interrupt, nanos, TimeUnit.NANOSECONDS);
    try {
      count(SolverConfig.builder().disable(off).build()).print(off.name());
    } catch (RuntimeException failure) {
      if (!Thread.interrupted()) {
        throw new IllegalStateException("without " + Names.of(off) + ": " + failure, failure);
      }
    } finally {
      alarm.cancel(false);
    }
  }

  private Cost count(SolverConfig config) {
    Cost total = Cost.NONE;
    for (Job job : jobs) {
      Subject subject = Subject.of(Solver.create(config));
      Trial trial = new Trial(job, subject, variant, config.isEnabled(Technique.ELIMINATION));
      long ticksLeft = tickLimit - total.ticks();
      subject.afterEachRound(
          () -> {
            if (subject.rounds() % ROUNDS_BETWEEN_CHECKS == 1 && trial.ticks() > ticksLeft) {
              Thread.currentThread().interrupt();
            }
          });
      total = total.plus(trial.run());
    }
    return total;
  }
}
