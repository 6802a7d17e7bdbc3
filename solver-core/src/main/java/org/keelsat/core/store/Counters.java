package org.keelsat.core.store;

/** Everything that the engine counts. Schedules read these and never the clock. */
@SuppressWarnings("EnumOrdinal") // An enum map would box on every count.
public final class Counters {
  private static final int KINDS = Counter.values().length;

  public long conflicts;
  public long decisions;
  public long propagations;
  public long restarts;

  /** All work so far, as an estimate of the cache lines touched. */
  public long ticks;

  /** The part of the ticks spent outside the search loop, in simplification and look-ahead. */
  public long simplificationTicks;

  /** The part that the strategies have charged. */
  public long strategyTicks;

  private final long[] events = new long[KINDS];

  public long searchTicks() {
    return ticks - simplificationTicks - strategyTicks;
  }

  public void count(Counter counter) {
    events[counter.ordinal()]++;
  }

  public void count(Counter counter, int times) {
    events[counter.ordinal()] += times;
  }

  public long get(Counter counter) {
    return events[counter.ordinal()];
  }

  public Counters copy() {
    Counters copy = new Counters();
    copy.conflicts = conflicts;
    copy.decisions = decisions;
    copy.propagations = propagations;
    copy.restarts = restarts;
    copy.ticks = ticks;
    copy.simplificationTicks = simplificationTicks;
    copy.strategyTicks = strategyTicks;
    System.arraycopy(events, 0, copy.events, 0, KINDS);
    return copy;
  }
}
