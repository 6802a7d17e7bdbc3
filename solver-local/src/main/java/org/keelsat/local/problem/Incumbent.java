package org.keelsat.local.problem;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;

/**
 * The best solution so far, and how much of it is proven. The levels before the open one are at
 * their optimum, and the open one has a lower bound. It counts each offer's cost itself, and throws
 * {@link Stopped} when no level is left.
 */
public final class Incumbent {
  private final Objective objective;
  private final List<Level> levels;
  private final Consumer<Incumbent> observer;
  private @Nullable Model model;
  private BigInteger[] costs = {};
  private long version;
  private boolean refuted;
  private int open;
  private BigInteger bound = BigInteger.ZERO;

  /** Starts without a solution. The observer is told of each better one. */
  public Incumbent(Objective objective, Consumer<Incumbent> observer) {
    this.objective = objective;
    this.observer = observer;
    levels = objective.levels();
  }

  /** Returns what it measures solutions by. */
  public Objective objective() {
    return objective;
  }

  /** Tells whether there is a solution. */
  public boolean exists() {
    return model != null;
  }

  /** Returns the solution, in the problem's numbering. */
  public Model model() {
    return Objects.requireNonNull(model);
  }

  /** Returns how many solutions it has had. */
  public long version() {
    return version;
  }

  /** Returns the index of the first level that is not proven. */
  public int openLevel() {
    return open;
  }

  /** Returns the lower bound of the open level. */
  public BigInteger bound() {
    return bound;
  }

  /** Returns the solution's cost on one level. */
  public BigInteger cost(int level) {
    return costs[level];
  }

  /** Returns the solution's cost in each part of the objective. */
  public List<BigInteger> totals() {
    return objective.totals(this::cost);
  }

  /** Returns for each part a cost that no solution is below if it is optimal in those before. */
  public List<BigInteger> lowerBounds() {
    return objective.totals(
        level -> level < open ? costs[level] : level == open ? bound : BigInteger.ZERO);
  }

  /** Tells whether the solution is proven optimal. */
  public boolean isOptimal() {
    return exists() && open == levels.size();
  }

  /** Tells whether it is proven that there is no solution. */
  public boolean isRefuted() {
    return refuted;
  }

  /** Keeps an immutable model of the constraints if it is the best so far. */
  public void offer(Model offered) {
    BigInteger[] offeredCosts = new BigInteger[levels.size()];
    boolean better = !exists();
    for (int level = 0; level < offeredCosts.length; level++) {
      offeredCosts[level] = levels.get(level).cost(offered);
      int order = better ? 0 : offeredCosts[level].compareTo(costs[level]);
      if (order > 0) {
        return;
      }
      assert order == 0 || level >= open : "a level was not at its optimum";
      better |= order < 0;
    }
    if (better) {
      model = offered;
      costs = offeredCosts;
      version++;
      closeLevels();
      observer.accept(this);
      stopIfOptimal();
    }
  }

  /** Notes that no solution costs less on a level, if it is optimal on those before. */
  public void raiseLowerBound(int level, BigInteger least) {
    assert level <= open;
    if (level == open) {
      bound = bound.max(least);
      closeLevels();
      stopIfOptimal();
    }
  }

  /** Notes that there is no better solution, and returns what the caller throws. */
  public Stopped exhausted() {
    refuted = !exists();
    assert refuted || open >= levels.size() - 1 : "ties on a level must stay possible";
    open = refuted ? open : levels.size();
    return new Stopped(null);
  }

  private void closeLevels() {
    while (exists() && open < levels.size() && costs[open].compareTo(bound) <= 0) {
      assert costs[open].equals(bound) : "the lower bound was wrong";
      open++;
      bound = BigInteger.ZERO;
    }
  }

  private void stopIfOptimal() {
    if (isOptimal()) {
      throw new Stopped(null);
    }
  }
}
