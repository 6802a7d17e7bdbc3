package org.keelsat.query;

import org.jspecify.annotations.Nullable;
import org.keelsat.StopReason;

/**
 * The answer to a question that a limit or an interrupt may have cut short. A partial answer has to
 * be asked for by name, so it never passes for a whole one.
 *
 * @param <T> the answer
 */
public final class Outcome<T> {
  private final T found;
  private final @Nullable StopReason reason;

  /** The reason is null for a complete answer. */
  Outcome(T found, @Nullable StopReason reason) {
    this.found = found;
    this.reason = reason;
  }

  /** Tells whether the question was answered in full. */
  public boolean isComplete() {
    return reason == null;
  }

  /**
   * Returns the whole answer.
   *
   * @throws IllegalStateException if it was cut short
   */
  public T value() {
    if (reason != null) {
      throw new IllegalStateException("the answer is partial: it was cut short by " + reason);
    }
    return found;
  }

  /** Returns what was found, whole or not. Each question says what a partial answer guarantees. */
  public T partial() {
    return found;
  }

  /**
   * Returns what cut the answer short.
   *
   * @throws IllegalStateException if it is complete
   */
  public StopReason stopReason() {
    if (reason == null) {
      throw new IllegalStateException("nothing stopped the question: the answer is complete");
    }
    return reason;
  }

  @Override
  public String toString() {
    return reason == null ? found.toString() : found + " (partial: " + reason + ")";
  }
}
