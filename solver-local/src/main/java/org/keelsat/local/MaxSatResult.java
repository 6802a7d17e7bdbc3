package org.keelsat.local;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.StopReason;

/** The answer of one MaxSAT search: an immutable snapshot. */
public final class MaxSatResult {
  /** It has one objective. */
  private final Optimum best;

  MaxSatResult(
      MaxSatStatus status,
      @Nullable Model model,
      BigInteger cost,
      BigInteger lowerBound,
      @Nullable StopReason stopReason,
      Map<String, Long> counters) {
    best = new Optimum(status, model, List.of(cost), List.of(lowerBound), stopReason, counters);
  }

  /** Returns what the search found out. */
  public MaxSatStatus status() {
    return best.status();
  }

  /** Tells whether there is a model, and it is proven that none costs less. */
  public boolean isOptimal() {
    return best.isOptimal();
  }

  /** Tells whether there is a model: the status is {@code OPTIMAL} or {@code SATISFIABLE}. */
  public boolean hasModel() {
    return best.hasModel();
  }

  /**
   * Returns the best assignment found. It satisfies the hard clauses. A variable that is in no
   * clause reads as false.
   *
   * @throws IllegalStateException unless there {@linkplain #hasModel is one}
   */
  public Model model() {
    return best.model();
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
    return best.values().get(0);
  }

  /**
   * Returns a cost that no solution is below. It is the cost itself if that is optimal.
   *
   * @throws ArithmeticException if it does not fit a long
   */
  public long lowerBound() {
    return bigLowerBound().longValueExact();
  }

  /** Returns the {@link #lowerBound}, of any size. */
  public BigInteger bigLowerBound() {
    return best.lowerBounds().get(0);
  }

  /** Returns the limit or interrupt that cut the search short, if one did. */
  public Optional<StopReason> stopReason() {
    return best.stopReason();
  }

  /** Returns the search's counters by name, for display. The names may change between releases. */
  public Map<String, Long> counters() {
    return best.counters();
  }

  @Override
  public String toString() {
    return hasModel() ? status() + " at cost " + bigCost() : status().toString();
  }
}
