package org.keelsat.core.search;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.simplify.Simplifier;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Flight;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Valuation;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.Slice;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Preset;
import org.keelsat.spi.Renumbering;

/**
 * The search loop: propagate, learn from a conflict, or else decide. A {@link Theory} joins the
 * propagation, and a {@link Decider} may choose the decision. The trail outlives a call, so the
 * next one keeps the levels of the assumptions that both begin with.
 */
public final class Search {
  private final ClauseStore store;
  private final Assignment assignment;
  private final Counters counters;
  private final Strategies strategies;
  private final Deciders deciders = new Deciders();
  private final Theories theories;
  private final Backtracker backtracker;
  private final Assumptions assumptions;
  private final Learner learner;
  private final Simplifier simplifier;
  private final Reducer reducer;
  private final Restarter restarter;
  private final Progress progress;
  private final Controls controls;
  private boolean maintenanceDue;
  private boolean unanswered;
  private long conflictsAtQuestion;
  private Valuation model = Valuation.EMPTY;

  public Search(ClauseStore store, SolverConfig config, Preset preset, Pace pace) {
    this.store = store;
    assignment = store.assignment;
    counters = store.counters;
    strategies = new Strategies(store, config, preset);
    backtracker = new Backtracker(assignment, strategies, this::onBacktrack);
    Injector injector = new Injector(store, backtracker);
    theories = new Theories(store, backtracker, injector);
    assumptions = new Assumptions(store);
    progress = new Progress(store, strategies);
    learner = new Learner(store, strategies, backtracker, injector, progress, pace);
    simplifier = new Simplifier(store, config, pace);
    reducer = new Reducer(store, strategies.deletion());
    restarter = new Restarter(store, strategies, backtracker, pace);
    controls = new Controls(strategies, deciders, backtracker, injector, progress);
  }

  public Controls controls() {
    return controls;
  }

  /** Adds a decider that is asked before those added so far. */
  public void addDecider(Decider decider) {
    deciders.addFirst(decider);
  }

  /**
   * At level 0, adds a theory or widens one, over the variables of external literals, none of them
   * eliminated.
   */
  public void addTheory(Theory theory, IntList literals) {
    theories.observe(theory, literals);
  }

  /**
   * At level 0, undoes one such call. What was learned from the theory stays, and must still hold.
   */
  public void removeTheory(Theory theory, IntList literals) {
    theories.release(theory, literals);
  }

  public boolean hasTheories() {
    return !theories.isEmpty();
  }

  public void onProgress(Runnable report) {
    progress.reportTo(report);
  }

  public void addStrategyCounters(Map<String, Long> sums) {
    strategies.addCounters(sums);
  }

  /** Stays in the preset's first mode, or takes the modes in turn again. */
  public void keepFirstMode(boolean keep) {
    restarter.keepFirstMode(keep);
  }

  /** Between calls, drops the popped clauses once there are enough to pay for it. */
  public void dropPopped() {
    if (simplifier.isMuchPopped() && !store.isContradictory()) {
      assumptions.replace(new IntList(), null);
      unanswered = false;
      store.budget.unlimited(() -> simplify(simplifier::clean));
    }
  }

  /**
   * Starts a call within the budget that the caller started.
   *
   * @param assumed distinct internal literals
   * @param clause external literals of which one must hold, none of them eliminated; it is kept
   * @param steered whether the first decider must make the first decisions
   */
  public void begin(IntList assumed, @Nullable IntList clause, boolean steered) {
    int shared = assumptions.sharedWith(assumed);
    boolean same =
        shared == assumptions.size() && shared == assumed.size() && assumptions.hasClause(clause);
    boolean resumed = same && unanswered;
    unanswered = true;
    assumptions.replace(assumed, clause);
    int fitting =
        same && !steered
            ? assignment.decisionLevel()
            : Math.min(shared, assignment.decisionLevel());
    counters.count(Counter.REUSED_ASSUMPTIONS, Math.min(fitting, assumed.size()));
    backtracker.backtrack(fitting);
    if (!store.isContradictory()) {
      prepare(resumed, steered);
    }
  }

  private void prepare(boolean resumed, boolean steered) {
    if (!resumed) {
      conflictsAtQuestion = counters.conflicts;
      restarter.startOver();
    }
    if (simplifier.startCall(resumed)) {
      simplify(simplifier::simplify);
    }
    IntSlice literals = new Slice().of(assumptions.literals());
    deciders.onCall(
        new Call(
            literals,
            assumptions.levels(),
            resumed,
            !theories.isEmpty(),
            steered || deciders.hasWishes(),
            steered));
    if (!simplifier.hasStoppedRound() && store.attacher.attach()) {
      deciders.onSearchStart();
      // Setting the strategies up is much of a small solve, and needless with a full trail.
      if (!assignment.isComplete()) {
        strategies.announceNewVariables();
      }
    }
  }

  /** Searches until there is an answer, the budget is spent, or a counter has reached its pause. */
  public Status resume(long pauseTicks, long pauseConflicts) {
    while (!store.isContradictory()) {
      if (store.budget.isSpentAfterStep()
          || counters.ticks >= pauseTicks
          || counters.conflicts >= pauseConflicts) {
        return Status.UNKNOWN;
      }
      Status status = searchUntilConflict();
      if (status != Status.UNKNOWN) {
        unanswered = false;
        reducer.onAnswer();
        if (status == Status.UNSATISFIABLE) {
          restarter.onRefutation(counters.conflicts - conflictsAtQuestion);
        }
        return status;
      }
    }
    return Status.UNSATISFIABLE;
  }

  /** After a satisfiable answer, returns the values of the external variables still in use. */
  public Valuation model() {
    return model;
  }

  /**
   * After a satisfiable answer, assumes literals of its model one by one, and keeps in the list
   * those that the clauses did not imply by then.
   */
  public void extendAssumptions(IntList literals) {
    backtracker.backtrack(assumptions.size());
    assumptions.extend(literals);
  }

  /** After an unsatisfiable answer, returns the assumptions that it rests on. */
  public IntList failedAssumptions() {
    return assumptions.failed();
  }

  private Status searchUntilConflict() {
    do {
      int conflict = propagate();
      if (conflict != Propagator.NO_CONFLICT) {
        learnFrom(conflict);
        return Status.UNKNOWN;
      } else if (assignment.decisionLevel() < assumptions.levels()) {
        if (!assumptions.assumeNext()) {
          return Status.UNSATISFIABLE;
        }
      } else if (maintenanceDue && !assignment.isComplete()) {
        maintain();
      } else if ((assignment.isComplete() || decide() == Decider.Move.SOLVED) && takeModel()) {
        return Status.SATISFIABLE;
      }
    } while (!store.isContradictory() && !store.budget.isSpentAfterStep());
    return Status.UNKNOWN;
  }

  private int propagate() {
    int conflict = store.propagator.propagate();
    return conflict != Propagator.NO_CONFLICT ? conflict : theories.propagate();
  }

  private void learnFrom(int conflict) {
    if (conflict == Theories.UNFINISHED) {
      return;
    }
    maintenanceDue = true;
    if (!deciders.takesConflict(conflict)) {
      counters.conflicts++;
      learner.learnFrom(conflict, assumptions.levels());
      progress.reportIfDue();
    }
  }

  private Decider.Move decide() {
    Decider.Move move = deciders.decide();
    if (move != Decider.Move.PASS) {
      return move;
    } else if (theories.decide()) {
      return Decider.Move.MOVED;
    }
    int variable = strategies.pickVariable();
    int literal = Literals.of(variable, strategies.phase().pickValue(variable));
    counters.decisions++;
    assignment.decide(literal);
    strategies.onDecision(literal);
    return Decider.Move.MOVED;
  }

  /** Tells whether the model that has been found is the answer. */
  private boolean takeModel() {
    Valuation mended = deciders.model();
    assert mended == null ? assignment.isComplete() : theories.isEmpty();
    Valuation found = mended != null ? mended : store.valuation();
    if (!deciders.accepts(found)) {
      return false;
    }
    model = found;
    deciders.onModel(found);
    return true;
  }

  /** Does what has come due with the last conflicts. */
  private void maintain() {
    maintenanceDue = false;
    if (reducer.isDue()) {
      reducer.reduce();
    }
    if (deciders.takesTurn()) {
      return;
    } else if (simplifier.isDue()) {
      boolean first = !simplifier.hasProbed();
      simplify(simplifier::simplify);
      if (first) {
        // The round may have left a solution in the saved values, which only that mode follows.
        restarter.startOver();
      }
      return;
    }
    int floor = Math.max(assumptions.levels(), deciders.restartFloor());
    if (!restarter.changeCourse(floor) && strategies.restart().shouldRestart()) {
      deciders.onRestart();
      restarter.restart(floor);
    }
  }

  private void simplify(Function<IntList, @Nullable Renumbering> round) {
    strategies.announceNewVariables();
    strategies.wakeAll();
    backtracker.backtrack(0);
    IntList kept = new IntList();
    assumptions.listClause(kept);
    deciders.onSimplify(kept);
    store.variables.freeze(kept);
    Flight.Simplification event = Flight.isOn() ? new Flight.Simplification(store) : null;
    Renumbering renumbering = round.apply(assumptions.literals());
    if (event != null) {
      event.finish(store);
    }
    store.variables.thaw(kept);
    if (renumbering != null) {
      assumptions.renumber(renumbering);
      strategies.onRenumber(renumbering);
      theories.onRenumber();
    }
    strategies.announceNewVariables();
  }

  private void onBacktrack(int level) {
    deciders.onBacktrack(level);
    theories.onBacktrack(level);
  }
}
