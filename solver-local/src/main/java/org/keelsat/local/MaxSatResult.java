package org.keelsat.local;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.StopReason;

/** The answer of one MaxSAT search: an immutable snapshot. */
public final class MaxSatResult {
  private final MaxSatStatus status;
  private final @Nullable Model model;
  private final BigInteger cost;
  private final BigInteger lowerBound;
  private final @Nullable StopReason stopReason;
  private final Map<String, Long> counters;

  MaxSatResult(
      MaxSatStatus status,
      @Nullable Model model,
      BigInteger cost,
      BigInteger lowerBound,
      @Nullable StopReason stopReason,
      Map<String, Long> counters) {
    this.status = status;
    this.model = model;
    this.cost = cost;
    this.lowerBound = lowerBound;
    this.stopReason = stopReason;
    this.counters = counters;
  }

  /** Returns what the search found out. */
  public MaxSatStatus status() {
    return status;
  }

  /** Tells whether there is a model, and it is proven that none costs less. */
  public boolean isOptimal() {
    return status == MaxSatStatus.OPTIMAL;
  }

  /** Tells whether there is a model: the status is {@code OPTIMAL} or {@code SATISFIABLE}. */
  public boolean hasModel() {
    return model != null;
  }

  /**
   * Returns the best assignment found. It satisfies the hard clauses. A variable that is in no
   * clause reads as false.
   *
   * @throws IllegalStateException unless there {@linkplain #hasModel is one}
   */
  public Model model() {
    if (model == null) {
      throw noModel();
    }
    return model;
  }

  /**
   * Returns the weight of the soft clauses that the model leaves false, counted on the instance as
   * it was given.
   *
   * @throws IllegalStateException unless there {@linkplain #hasModel is a model}
   * @throws ArithmeticException if it does not fit a long
   */
  public long cost() {
    return bigCost().longValueExact();
  }

  /** Returns the {@link #cost}, of any size. */
  public BigInteger bigCost() {
    if (model == null) {
      throw noModel();
    }
    return cost;
  }

  /**
   * Returns a cost that no solution is below. It is the cost itself if that is optimal.
   *
   * @throws ArithmeticException if it does not fit a long
   */
  public long lowerBound() {
    return lowerBound.longValueExact();
  }

  /** Returns the {@link #lowerBound}, of any size. */
  public BigInteger bigLowerBound() {
    return lowerBound;
  }

  /** Returns the limit or interrupt that cut the search short, if one did. */
  public Optional<StopReason> stopReason() {
    return Optional.ofNullable(stopReason);
  }

  /** Returns the search's counters by name, for display. The names may change between releases. */
  public Map<String, Long> counters() {
    return counters;
  }

  @Override
  public String toString() {
    return model == null ? status.toString() : status + " at cost " + cost;
  }

  private IllegalStateException noModel() {
    return new IllegalStateException("there is no model: the status is " + status);
  }
}
