package org.keelsat.local;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.StopReason;

/** The best that an {@link Optimizer} has found, and how far it is proven: a snapshot. */
public final class Optimum {
  private final MaxSatStatus status;
  private final @Nullable Model model;
  private final List<BigInteger> values;
  private final List<BigInteger> lowerBounds;
  private final @Nullable StopReason stopReason;
  private final Map<String, Long> counters;

  Optimum(
      MaxSatStatus status,
      @Nullable Model model,
      List<BigInteger> values,
      List<BigInteger> lowerBounds,
      @Nullable StopReason stopReason,
      Map<String, Long> counters) {
    this.status = status;
    this.model = model;
    this.values = values;
    this.lowerBounds = lowerBounds;
    this.stopReason = stopReason;
    this.counters = Collections.unmodifiableMap(counters);
  }

  /** Returns what the search found out. */
  public MaxSatStatus status() {
    return status;
  }

  /** Tells whether there is a model, and it is proven that none is better. */
  public boolean isOptimal() {
    return status == MaxSatStatus.OPTIMAL;
  }

  /** Tells whether there is a model: the status is {@code OPTIMAL} or {@code SATISFIABLE}. */
  public boolean hasModel() {
    return model != null;
  }

  /**
   * Returns the best model found, which satisfies the formula and the request.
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
   * Returns the model's value of each objective, in their order.
   *
   * @throws IllegalStateException unless there {@linkplain #hasModel is a model}
   */
  public List<BigInteger> values() {
    if (model == null) {
      throw noModel();
    }
    return values;
  }

  /**
   * Returns for each objective a value that the optimum's is not below. An objective is proven
   * where its bound and those before it equal the model's values.
   */
  public List<BigInteger> lowerBounds() {
    return lowerBounds;
  }

  /** Returns the limit or interrupt that cut the call short, if one did. */
  public Optional<StopReason> stopReason() {
    return Optional.ofNullable(stopReason);
  }

  /** Returns the call's counters by name, for display. The names may change between releases. */
  public Map<String, Long> counters() {
    return counters;
  }

  @Override
  public String toString() {
    return model == null ? status.toString() : status + " at " + values;
  }

  private IllegalStateException noModel() {
    return new IllegalStateException("there is no model: the status is " + status);
  }
}
