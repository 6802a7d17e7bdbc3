package org.keelsat.sat4j;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.keelsat.Limits;
import org.keelsat.Request;
import org.keelsat.StopReason;
import org.sat4j.specs.TimeoutException;

/**
 * Sat4j's time-out, in milliseconds or in conflicts. Calls that are marked as global share one
 * allowance, until it runs out or a call of the other kind is made.
 */
final class Allowance {
  private long amount = Integer.MAX_VALUE;
  private boolean inConflicts;
  private boolean global;
  private long start;
  private long settings;
  private volatile boolean shared;
  private volatile boolean expired;

  void set(long amount, boolean inConflicts) {
    this.amount = amount;
    this.inConflicts = inConflicts;
    shared = false;
    settings++;
  }

  /** Returns how often the time-out has been set. */
  long settings() {
    return settings;
  }

  long amount() {
    return amount;
  }

  boolean isInConflicts() {
    return inConflicts;
  }

  /** Stops the running call, from any thread. The next call starts anew. */
  void expire() {
    shared = false;
    expired = true;
  }

  /** Starts a call. The supplier gives the conflicts so far. */
  void begin(boolean global, LongSupplier conflicts) {
    expired = false;
    this.global = global;
    if (global && !shared) {
      start = now(conflicts);
    }
    shared = global;
  }

  /** A call that needs no search would answer under any limit, and a loop of them never end. */
  void checkNotSpent(LongSupplier conflicts) throws TimeoutException {
    if (global && now(conflicts) - start >= amount) {
      throw stopped(inConflicts ? StopReason.CONFLICT_LIMIT : StopReason.TIME_LIMIT);
    }
  }

  /** Returns the request for what is left. Only a global call may make more than one. */
  Request request(int[] assumptions, LongSupplier conflicts) {
    long left = Math.max(0, global ? amount - (now(conflicts) - start) : amount);
    Limits limits = inConflicts ? Limits.conflicts(left) : Limits.time(Duration.ofMillis(left));
    return Request.of(assumptions).within(limits).until(() -> expired);
  }

  TimeoutException stopped(StopReason reason) {
    shared = false;
    return new TimeoutException(
        reason == StopReason.INTERRUPTED
            ? "the call was stopped by expireTimeout() or by an interrupt of its thread"
            : "the time-out of " + this + " has passed");
  }

  private long now(LongSupplier conflicts) {
    return inConflicts ? conflicts.getAsLong() : System.nanoTime() / 1_000_000;
  }

  @Override
  public String toString() {
    return amount + (inConflicts ? " conflicts" : " ms");
  }
}
