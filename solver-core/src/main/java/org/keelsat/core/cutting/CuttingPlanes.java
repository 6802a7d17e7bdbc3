package org.keelsat.core.cutting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelsat.Status;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Budget;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;

/**
 * A conflict-driven search over inequalities, in external literals, with a store of its own. It
 * refutes counting arguments in a few steps where clause learning needs exponentially many.
 */
public final class CuttingPlanes {
  /** Learned clauses up to this size are offered to the other search. */
  public static final int SHORT = 3;

  private static final int RESTART_UNIT = 100;
  private static final int FIRST_LEARNED = 2000;
  private static final int MORE_LEARNED = 100;
  private static final int KEPT_GLUE = 2;

  private final Counters counters;
  private final Budget budget;
  private final Pace pace;
  private final Trail trail = new Trail();
  private final Order order = new Order();
  private final Cut scratch = new Cut();
  private final Watcher watcher;
  private final CutAnalysis analysis;
  private final List<Constraint> learned = new ArrayList<>();
  private final IntList core = new IntList();

  /** Each as its size and its literals. */
  private final IntList shortClauses = new IntList();

  private Consumer<Constraint> listener = constraint -> {};
  private boolean contradictory;
  private int unitsTaken;
  private long strongCuts;
  private long reductions;

  /** The state of the Luby sequence, by Knuth's reluctant doubling. */
  private long run = 1;

  private long factor = 1;
  private long restartedAt;

  public CuttingPlanes(Counters counters, Budget budget, Pace pace) {
    this.counters = counters;
    this.budget = budget;
    this.pace = pace;
    watcher = new Watcher(trail, counters);
    analysis = new CutAnalysis(trail, watcher, order, counters);
  }

  /** Makes room for the variables below a count. */
  public void reach(int variables) {
    if (variables > trail.levels.length) {
      int capacity = Capacity.forBulk(variables, trail.levels.length);
      trail.grow(capacity);
      order.grow(capacity);
      scratch.grow(capacity);
      watcher.grow(capacity);
      analysis.grow(capacity);
    }
  }

  /** Tells whether a variable is in some constraint. */
  public boolean knows(int variable) {
    return order.isUsed(variable);
  }

  /** Requires that the true literals reach a degree; without weights, each counts 1. */
  public void add(int[] literals, long @Nullable [] weights, long degree) {
    analysis.backtrack(0);
    counters.ticks += 4 + literals.length;
    scratch.load(new Constraint(literals, weights, degree), trail);
    scratch.saturate();
    if (scratch.degree > 0 && !contradictory) {
      contradictory = scratch.slackAt(0, trail) < 0;
      for (int i = 0; i < scratch.size(); i++) {
        order.offer(scratch.variables.get(i));
      }
      if (!contradictory) {
        watcher.attach(scratch.toConstraint());
      }
    }
  }

  /** Searches until there is an answer, the budget is spent, or the ticks have reached a count. */
  public Status solve(IntList assumptions, long pauseTicks) {
    analysis.backtrack(0);
    core.clear();
    while (!contradictory && counters.ticks < pauseTicks && !budget.isSpent()) {
      Constraint conflict = watcher.propagate();
      if (conflict != null) {
        learnFrom(conflict);
      } else if (analysis.analyses() - restartedAt >= factor * pace.of(RESTART_UNIT)) {
        restart();
      } else {
        boolean assuming = trail.level() < assumptions.size();
        int literal = assuming ? assumptions.get(trail.level()) : order.pick(trail);
        if (literal < 0) {
          return Status.SATISFIABLE;
        } else if (trail.isFalse(literal)) {
          traceCore(literal);
          return Status.UNSATISFIABLE;
        }
        decide(literal);
      }
    }
    return contradictory ? Status.UNSATISFIABLE : Status.UNKNOWN;
  }

  /** After a satisfiable answer, returns the true literals. */
  public IntList model() {
    return trail.literals.copy();
  }

  /** After an unsatisfiable answer, returns the assumptions that it rests on. */
  public IntList core() {
    return core;
  }

  /**
   * Returns the units and short clauses since it was last asked, each as its size and its literals.
   */
  public IntList takeShortClauses() {
    int units = trail.level() == 0 ? trail.literals.size() : trail.levelStarts.get(0);
    for (; unitsTaken < units; unitsTaken++) {
      shortClauses.add(1);
      shortClauses.add(trail.literals.get(unitsTaken));
    }
    IntList taken = shortClauses.copy();
    shortClauses.clear();
    return taken;
  }

  public long conflicts() {
    return analysis.analyses();
  }

  /** Returns how many of the learned constraints were no clauses. */
  public long strongCuts() {
    return strongCuts;
  }

  void showLearnedTo(Consumer<Constraint> newListener) {
    listener = newListener;
  }

  private void decide(int literal) {
    counters.ticks += 2;
    trail.openLevel();
    if (trail.values[literal] == 0) {
      trail.assign(literal, null);
    }
  }

  private void learnFrom(Constraint conflict) {
    counters.count(Counter.CUTTING_CONFLICTS);
    Constraint cut = analysis.learn(conflict);
    if (cut == null) {
      contradictory = true;
      return;
    }
    listener.accept(cut);
    watcher.attach(cut);
    learned.add(cut);
    if (!cut.isClause()) {
      strongCuts++;
    } else if (cut.literals.length > 1 && cut.literals.length <= SHORT) {
      shortClauses.add(cut.literals.length);
      shortClauses.addAll(cut.literals, 0, cut.literals.length);
    }
  }

  /** At level 0 no reason is needed, so any learned constraint can go. */
  private void restart() {
    analysis.backtrack(0);
    if (restartedAt == 0) {
      // Arithmetic is often refuted at once in one order, and never after a start in another.
      forget(learned);
      order.startOver();
    } else {
      analysis.changeStyle();
    }
    restartedAt = analysis.analyses();
    boolean endOfRun = Long.lowestOneBit(run) == factor;
    run += endOfRun ? 1 : 0;
    factor = endOfRun ? 1 : 2 * factor;
    if (learned.size() >= pace.of(FIRST_LEARNED + (double) MORE_LEARNED * (double) reductions)) {
      reductions++;
      learned.sort(
          Comparator.comparing((Constraint cut) -> cut.glue > KEPT_GLUE)
              .thenComparingLong(cut -> -cut.usedAt));
      forget(learned.subList(learned.size() / 2, learned.size()));
    }
  }

  private void forget(List<Constraint> cuts) {
    cuts.forEach(cut -> cut.deleted = true);
    cuts.clear();
    watcher.dropDeleted();
  }

  /** Every decision is an assumption. */
  private void traceCore(int failed) {
    core.add(failed);
    BitSet needed = new BitSet();
    needed.set(failed >> 1);
    int first = trail.level() == 0 ? trail.literals.size() : trail.levelStarts.get(0);
    for (int position = trail.literals.size() - 1; position >= first; position--) {
      int literal = trail.literals.get(position);
      Constraint reason = trail.reasons[literal >> 1];
      if (needed.get(literal >> 1) && reason == null) {
        core.add(literal);
      } else if (needed.get(literal >> 1) && reason != null) {
        counters.ticks += reason.literals.length >> 2;
        for (int other : reason.literals) {
          if (trail.isFalse(other) && trail.positions[other >> 1] < position) {
            needed.set(other >> 1);
          }
        }
      }
    }
  }
}
