package org.keelsat.lab.cube;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.Status;

/** The answer of {@link CubeAndConquer}, and what it cost. Immutable. */
public final class Conquest {
  static final String RESUMED = "cubes-resumed";

  private final Status status;
  private final @Nullable Model model;
  private final Map<String, Long> counters;
  private final Timeline timeline;

  Conquest(Status status, @Nullable Model model, Map<String, Long> counters, Timeline timeline) {
    this.status = status;
    this.model = model;
    this.counters = Collections.unmodifiableMap(new LinkedHashMap<>(counters));
    this.timeline = timeline;
  }

  /** Returns the answer, which is unknown after the time limit or an interrupt. */
  public Status status() {
    return status;
  }

  /**
   * Returns a model that was checked against every clause.
   *
   * @throws IllegalStateException unless the status is {@code SATISFIABLE}
   */
  public Model model() {
    if (model == null) {
      throw new IllegalStateException("there is no model: the status is " + status);
    }
    return model;
  }

  /** Tells whether a checkpoint had finished cubes, whose work is in none of the figures. */
  public boolean isResumed() {
    return counters.getOrDefault(RESUMED, 0L) > 0;
  }

  /** Returns counts of cubes and ticks by name, for display. Names may change between releases. */
  public Map<String, Long> counters() {
    return counters;
  }

  /** Returns the processor time that this run's finished batches spent on splitting and solving. */
  public Duration cubeTime() {
    return Duration.ofNanos(timeline.total());
  }

  /**
   * Simulates the same work on so many cores: each cube takes its measured time, and waits only for
   * a free core and for the split that made it. Sending and scheduling cost nothing.
   *
   * @throws IllegalArgumentException if the count is not positive
   */
  public Duration simulatedFinish(int cores) {
    if (cores < 1) {
      throw new IllegalArgumentException("the cores must be 1 or more, not " + cores);
    }
    return Duration.ofNanos(timeline.finishOn(cores));
  }
}
