package org.keelsat.bench.loops;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.keelsat.bench.loops.job.Job;
import org.keelsat.bench.loops.job.Subject;

/** One instance on one solver. Loading and the loop count; the variant's preparation does not. */
final class Trial {
  private final Job job;
  private final Subject subject;
  private final long loadingNanos;
  private final long uncountedTicks;

  /** Loads the formula, and prepares the variant. */
  Trial(Job job, Subject subject, Variant variant, boolean eliminates) {
    this.job = job;
    this.subject = subject;
    long start = nanos();
    job.load(subject);
    loadingNanos = nanos() - start;
    long loadingTicks = subject.ticks();
    variant.prepare(subject, job, eliminates);
    uncountedTicks = subject.ticks() - loadingTicks;
  }

  Cost run() {
    long start = nanos();
    long result = job.run(subject);
    long nanos = loadingNanos + nanos() - start;
    return new Cost(subject.rounds(), ticks(), nanos, 0, result);
  }

  long ticks() {
    return subject.ticks() - uncountedTicks;
  }

  /** The thread's processor time leaves out the JIT and other programs; the pauses are added. */
  private static long nanos() {
    long pauseMillis = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      pauseMillis += collector.getCollectionTime();
    }
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
        + TimeUnit.MILLISECONDS.toNanos(pauseMillis);
  }
}
