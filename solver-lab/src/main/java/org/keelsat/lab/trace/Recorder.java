package org.keelsat.lab.trace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.Solver;
import org.keelsat.internal.Traceable;
import org.keelsat.internal.Traceable.Moment;

/**
 * Samples a solver's search. The stretches grow with the conflicts so far, so a short search has
 * detail and a long one a small trace. Another thread may take the trace at any time.
 */
public final class Recorder {
  private static final int SHORTEST_STRETCH = 10;
  private static final int CONFLICTS_PER_STRETCHED_ONE = 200;

  private final List<Sample> samples = new ArrayList<>();
  private long startNanos;

  /** The last conflict that is in no sample yet. */
  private @Nullable Moment pending;

  private long count;
  private long glue;
  private long trail;
  private long level;

  /** Takes the first sample, and follows the solver from here on. */
  public synchronized void start(Solver solver) {
    startNanos = System.nanoTime();
    sample(((Traceable) solver).moment());
    ((Traceable) solver).trace(this::onConflict);
  }

  /** Takes the last sample, on the solver's thread. */
  public synchronized void finish(Solver solver) {
    if (pending != null) {
      sample(pending);
    }
    sample(((Traceable) solver).moment());
  }

  public synchronized Trace trace() {
    return new Trace(samples);
  }

  private synchronized void onConflict(Moment now) {
    if (pending != null && !pending.mode().equals(now.mode())) {
      sample(pending);
    }
    pending = now;
    glue += now.glue();
    trail += now.trail();
    level += now.level();
    if (++count >= Math.max(SHORTEST_STRETCH, now.conflicts() / CONFLICTS_PER_STRETCHED_ONE)) {
      sample(now);
    }
  }

  private void sample(Moment end) {
    double seconds = (double) (System.nanoTime() - startNanos) / 1e9;
    samples.add(
        new Sample(
            end.conflicts(),
            end.ticks(),
            seconds,
            end.restarts(),
            end.reductions(),
            end.variables(),
            end.mode(),
            mean(glue),
            mean(trail),
            mean(level)));
    pending = null;
    count = 0;
    glue = 0;
    trail = 0;
    level = 0;
  }

  private double mean(long sum) {
    return count == 0 ? Double.NaN : (double) sum / (double) count;
  }
}
