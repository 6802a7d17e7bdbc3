package org.keelsat.sat4j;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keelsat.Solver;
import org.keelsat.Statistics;
import org.keelsat.logic.Logic;
import org.keelsat.query.Rules;

/**
 * Keeps a KeelSAT solver in step with constraints that come and go.
 *
 * <p>A guard makes a constraint removable, but costs every solve an assumption. So there are no
 * guards until a program removes a constraint that the solver has, and that first removal makes a
 * new solver. From then on the likely next ones are guarded: new constraints, and the neighbours of
 * one that has forced a new solver. Once the guards have cost about as much as a new solver would,
 * they are dropped.
 */
final class Backend {
  /** What a new solver costs, in assumptions: for each constraint, and by itself. */
  private static final int REBUILD_COST_EACH = 4;

  private static final int REBUILD_COST_FIXED = 500;

  /** A batch above this share of the formula is cheaper to remove by a new solver. */
  private static final int LARGEST_GUARDED_SHARE = 8;

  private final ConstraintLog log = new ConstraintLog();
  private final Set<Constraint> guarded = new LinkedHashSet<>();
  private final Map<String, Long> earlierCounters = new LinkedHashMap<>();
  private Logic logic = Logic.of(Solver.create());
  private Rules<Constraint> rules = Rules.of(logic);

  /** The last constraint of the log that was there at the latest solve. */
  private @Nullable Constraint lastLoaded;

  /** The position of the removed constraint that has spoilt the solver, or -1. */
  private int spoiltAt = -1;

  private boolean expectsRemovals;
  private long guardCost;

  ConstraintLog log() {
    return log;
  }

  boolean isLoaded(Constraint constraint) {
    return lastLoaded != null && constraint.position <= lastLoaded.position;
  }

  void remove(Constraint constraint) {
    if (guarded.remove(constraint)) {
      rules.remove(constraint);
    } else if (isLoaded(constraint)) {
      spoiltAt = constraint.position;
      expectsRemovals = true;
    }
    if (constraint == lastLoaded) {
      lastLoaded = log.before(constraint.position);
    }
    log.remove(constraint);
  }

  /** Returns the solver with exactly the log's constraints, for one call. */
  Logic forCall() {
    int reach = 1 + (int) Math.sqrt(log.count());
    int firstNew = lastLoaded == null ? 0 : lastLoaded.position + 1;
    List<Constraint> fresh = log.from(firstNew);
    if (spoiltAt >= 0) {
      rebuild(firstNew, reach);
    } else if (guardCost > REBUILD_COST_FIXED + (long) REBUILD_COST_EACH * log.count()) {
      dropGuards();
    }
    boolean guards = expectsRemovals && fresh.size() <= reach + log.count() / LARGEST_GUARDED_SHARE;
    for (Constraint constraint : fresh) {
      load(constraint, guards);
      lastLoaded = constraint;
    }
    guardCost += guarded.size();
    return logic;
  }

  long conflicts() {
    return earlierCounters.getOrDefault("conflicts", 0L) + logic.solver().statistics().conflicts();
  }

  /** Returns the work of all solvers so far, under Sat4j's names where it has them. */
  Map<String, Long> counters() {
    Statistics now = logic.solver().statistics();
    Map<String, Long> counters = new LinkedHashMap<>(earlierCounters);
    counters.merge("starts", now.restarts(), Long::sum);
    counters.merge("conflicts", now.conflicts(), Long::sum);
    counters.merge("decisions", now.decisions(), Long::sum);
    counters.merge("propagations", now.propagations(), Long::sum);
    counters.merge("ticks", now.ticks(), Long::sum);
    counters.putIfAbsent("rebuilds", 0L);
    return counters;
  }

  private void rebuild(int firstNew, int reach) {
    earlierCounters.putAll(counters());
    earlierCounters.merge("rebuilds", 1L, Long::sum);
    logic.solver().close();
    logic = Logic.of(Solver.create());
    rules = Rules.of(logic);
    guarded.clear();
    guardCost = 0;
    for (Constraint constraint : log.from(0)) {
      if (constraint.position < firstNew) {
        load(constraint, Math.abs(constraint.position - spoiltAt) <= reach);
      }
    }
    spoiltAt = -1;
  }

  private void load(Constraint constraint, boolean withGuard) {
    if (withGuard) {
      rules.add(constraint, constraint.formula());
      guarded.add(constraint);
    } else {
      constraint.addTo(logic);
    }
  }

  private void dropGuards() {
    for (Constraint constraint : guarded) {
      rules.remove(constraint);
      constraint.addTo(logic);
    }
    guarded.clear();
    guardCost = 0;
  }
}
