package org.keelsat.core.store;

/** Ends the work of all engines in one call. Any thread may use it. */
public final class Halt {
  private final Budget leader;
  private final Thread caller = Thread.currentThread();
  private volatile boolean raised;

  /** Must be made by the calling thread, after it has started its budget. */
  public Halt(Budget leader) {
    this.leader = leader;
  }

  public void raise() {
    raised = true;
  }

  public boolean isRaised() {
    return raised;
  }

  /** Others look at the caller's clock and interrupts too, since it may be waiting for a core. */
  boolean stops(Budget budget) {
    return raised || (budget != leader && (caller.isInterrupted() || leader.isCalledOff()));
  }
}
