package org.keelsat.lab.analyze;

/** The work that a step may still do. It counts array visits, never time, so results repeat. */
final class VisitBudget {
  private long left;
  private boolean ranOut;

  VisitBudget(double visits) {
    left = (long) visits;
  }

  void spend(long visits) {
    left -= visits;
  }

  /** Ask only when there is more to do: a refusal marks the step as cut short. */
  boolean allowsMore() {
    ranOut |= left <= 0 || Thread.currentThread().isInterrupted();
    return !ranOut;
  }

  boolean ranOut() {
    return ranOut;
  }
}
