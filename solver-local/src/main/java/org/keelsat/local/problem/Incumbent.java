package org.keelsat.local.problem;

import org.keelsat.Model;

/**
 * The best solution so far and the lower bound. It counts each offer's cost itself, and throws
 * {@link Stopped} when the two meet.
 */
public final class Incumbent {
  /** Is told of each new best solution. */
  public interface Observer {
    /** The model is an immutable snapshot. */
    void onImprovement(long cost, Model model);
  }

  private final FlatInstance problem;
  private final Observer observer;
  private byte[] values = {};
  private boolean found;
  private boolean refuted;
  private long cost = Long.MAX_VALUE;
  private long lowerBound;

  /** Starts without a solution. */
  public Incumbent(FlatInstance problem, Observer observer) {
    this.problem = problem;
    this.observer = observer;
    lowerBound = problem.emptyWeight();
  }

  /** Tells whether there is a solution. */
  public boolean exists() {
    return found;
  }

  /** Returns the solution, which callers leave as it is. */
  public byte[] values() {
    return values;
  }

  /** Returns the solution's cost. {@code Long.MAX_VALUE} may be one, or stand for none. */
  public long cost() {
    return cost;
  }

  /** Returns a cost that no solution is below. */
  public long lowerBound() {
    return lowerBound;
  }

  /** Tells whether the solution is proven optimal. */
  public boolean isOptimal() {
    return found && lowerBound >= cost;
  }

  /** Tells whether it is proven that there is no solution. */
  public boolean isRefuted() {
    return refuted;
  }

  /** Tells whether a solution of this cost would be the best so far. */
  public boolean isImprovedBy(long otherCost) {
    return !found || otherCost < cost;
  }

  /** Keeps a copy of an assignment if it is the best solution so far. */
  public void offer(byte[] offered) {
    long offeredCost = problem.cost(offered);
    if (offeredCost >= 0 && isImprovedBy(offeredCost)) {
      assert offeredCost >= lowerBound : "the lower bound was wrong";
      values = offered.clone();
      cost = offeredCost;
      found = true;
      observer.onImprovement(cost, problem.model(values));
      raiseLowerBound(lowerBound);
    }
  }

  /** Notes that no solution that is better than the present one costs less than this. */
  public void raiseLowerBound(long bound) {
    lowerBound = Math.max(lowerBound, bound);
    if (isOptimal()) {
      throw new Stopped(null);
    }
  }

  /** Notes that there is no better solution, and returns what the caller throws. */
  public Stopped exhausted() {
    refuted = !found;
    lowerBound = found ? cost : lowerBound;
    return new Stopped(null);
  }
}
