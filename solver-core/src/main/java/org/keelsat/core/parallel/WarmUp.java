package org.keelsat.core.parallel;

import java.util.concurrent.atomic.AtomicLong;
import org.keelsat.Status;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.simplify.Pace;

/**
 * In a new JVM the JIT compiler fills a core for the first second or two of search. A worker that
 * takes that core keeps all threads in slow code for longer than its help is worth.
 */
final class WarmUp {
  private static final AtomicLong TICKS_LEFT = new AtomicLong(25_000_000);

  private WarmUp() {}

  /** Lets an engine search alone while the compiler needs the only spare core. */
  static Status searchAlone(Engine engine, int threads, Pace pace) {
    long left = TICKS_LEFT.get();
    if (left <= 0 || Runtime.getRuntime().availableProcessors() > threads) {
      return Status.UNKNOWN;
    }
    long start = engine.formula.counters.ticks;
    Status status = engine.resume(start + pace.of((double) left), Long.MAX_VALUE);
    TICKS_LEFT.addAndGet(start - engine.formula.counters.ticks);
    return status;
  }
}
