package org.keelsat.core.search;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.Technique;
import org.keelsat.core.lookahead.LookAhead;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.simplify.Simplifier;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Preset;
import org.keelsat.spi.Renumbering;

/**
 * The search loop: propagate, learn from a conflict, or else decide. The trail outlives a call, so
 * the next one keeps the levels of the assumptions that both begin with.
 */
public final class Search {
  private final Formula formula;
  private final Assignment assignment;
  private final Counters counters;
  private final Attacher attacher;
  private final Propagator propagator;
  private final Strategies strategies;
  private final Backtracker backtracker;
  private final Assumptions assumptions;
  private final Simplifier simplifier;
  private final Reducer reducer;
  private final Restarter restarter;
  private final Progress progress;
  private final Pace pace;
  private final ModelRepair repair;
  private final @Nullable LookAhead lookAhead;

  /** Made at the first conflict, which many small calls never reach. */
  private @Nullable Learner learner;

  /** Made for the first hint, and for the first clause from another engine. */
  private @Nullable HintSearch hints;

  private @Nullable Injector injector;
  private boolean feelsLucky;
  private boolean maintenanceDue;

  public Search(Formula formula, Attacher attacher, SolverConfig config, Preset preset, Pace pace) {
    this.formula = formula;
    this.attacher = attacher;
    this.pace = pace;
    assignment = formula.assignment;
    counters = formula.counters;
    propagator = new Propagator(formula);
    strategies = new Strategies(formula, config, preset);
    backtracker = new Backtracker(assignment, strategies);
    assumptions = new Assumptions(formula);
    reducer = new Reducer(formula, attacher, strategies.deletion());
    simplifier = new Simplifier(formula, attacher, propagator, config, pace);
    restarter = new Restarter(formula, strategies, backtracker, pace);
    progress = new Progress(counters);
    boolean ownsDecisions =
        config.branching().isEmpty() && config.phase().isEmpty() && !preset.isExclusive();
    feelsLucky = ownsDecisions && config.isEnabled(Technique.LUCKY_PHASES);
    repair = new ModelRepair(formula, ownsDecisions && config.isEnabled(Technique.MODEL_REPAIR));
    lookAhead =
        ownsDecisions && config.isEnabled(Technique.LOOK_AHEAD)
            ? new LookAhead(formula, pace)
            : null;
    hints = strategies.generatesHints() ? newHints() : null;
  }

  public void onProgress(Runnable report) {
    progress.reportTo(report);
  }

  public void addStrategyCounters(Map<String, Long> sums) {
    strategies.addCounters(sums);
  }

  /** Returns to level 0, as must happen before a clause is added. */
  public void backtrackToRoot() {
    backtracker.backtrack(0);
  }

  /** Tells whether there has ever been a hint or a generator. */
  public boolean knowsHints() {
    return hints != null;
  }

  public HintSearch hints() {
    if (hints == null) {
      hints = newHints();
    }
    return hints;
  }

  /** Makes a variable's next decision this value, as far as the strategies follow saved values. */
  public void setPhase(int variable, boolean value) {
    backtracker.backtrack(0);
    repair.giveUp();
    assignment.setSavedValue(variable, value);
  }

  /** Stays in the preset's first mode, or takes the modes in turn again. */
  public void keepFirstMode(boolean keep) {
    restarter.keepFirstMode(keep);
  }

  /** Starts a call under distinct internal literals, within the budget that the caller started. */
  public void begin(IntList assumed) {
    int fitting = assumptions.replace(assumed);
    counters.count(Counter.REUSED_ASSUMPTIONS, Math.min(fitting, assumed.size()));
    backtracker.backtrack(fitting);
    if (formula.isContradictory()) {
      return;
    }
    if (simplifier.startCall()) {
      simplify();
    }
    boolean hinted = hints != null && hints.prepare(assumed.size());
    repair.prepare(attacher.firstDetached(), !hinted);
    if (simplifier.hasStoppedRound() || !attacher.attach()) {
      return;
    }
    repair.onSearchStart();
    if (feelsLucky && assumed.isEmpty() && !hinted && !formula.budget.isSpent()) {
      new LuckyPhases(formula, propagator).attempt();
    }
    feelsLucky = false;
    if (!assignment.isComplete()) {
      strategies.announceNewVariables();
    }
  }

  /** Searches until there is an answer, the budget is spent, or a counter has reached its pause. */
  public Status resume(long pauseTicks, long pauseConflicts) {
    while (true) {
      if (formula.isContradictory()) {
        return Status.UNSATISFIABLE;
      } else if (formula.budget.isSpentAfterStep()
          || counters.ticks >= pauseTicks
          || counters.conflicts >= pauseConflicts) {
        return Status.UNKNOWN;
      }
      Status status = step();
      if (status != Status.UNKNOWN) {
        reducer.onAnswer();
        return status;
      }
    }
  }

  /** In a pause, learns distinct internal literals that follow from the proof so far. */
  public void learn(IntList clause, int glue) {
    if (injector == null) {
      injector = new Injector(formula, propagator, backtracker);
    }
    repair.giveUp();
    injector.inject(clause, glue);
  }

  /** After a satisfiable answer, returns the values of the external variables still in use. */
  public long[] model() {
    if (repair.isMending()) {
      return repair.model();
    }
    long[] model = formula.overlayTrail(formula.variables.copyFixedValues(), 0);
    repair.offer(model);
    return model;
  }

  /**
   * After a satisfiable answer, assumes literals of its model one by one, and keeps in the list
   * those that were not implied by then. The model satisfies every clause, so there is no conflict.
   */
  public void extendAssumptions(IntList literals) {
    backtracker.backtrack(assumptions.size());
    int kept = 0;
    propagator.propagate();
    for (int i = 0; i < literals.size(); i++) {
      if (assignment.value(literals.get(i)) == 0) {
        literals.set(kept++, literals.get(i));
        assumptions.literals().add(literals.get(i));
        assignment.decide(literals.get(i));
        propagator.propagate();
      }
    }
    literals.resize(kept);
  }

  /** After an unsatisfiable answer, returns the assumptions that it rests on. */
  public IntList failedAssumptions() {
    return assumptions.failed();
  }

  /** Searches until the next conflict. It returns that often so that the JIT compiles it whole. */
  private Status step() {
    while (true) {
      int conflict = propagator.propagate();
      if (conflict != Propagator.NO_CONFLICT) {
        learnFrom(conflict);
        return Status.UNKNOWN;
      } else if (assignment.decisionLevel() < assumptions.size()) {
        if (!assumptions.assumeNext()) {
          return Status.UNSATISFIABLE;
        }
      } else if (assignment.isComplete()) {
        return Status.SATISFIABLE;
      } else if (maintenanceDue) {
        maintain();
      } else if (!decide()) {
        return Status.SATISFIABLE;
      }
      if (formula.isContradictory() || formula.budget.isSpentAfterStep()) {
        return Status.UNKNOWN;
      }
    }
  }

  private void learnFrom(int conflict) {
    maintenanceDue = true;
    if (hints != null && hints.isRefutedBy(conflict)) {
      return;
    } else if (learner == null) {
      learner = new Learner(formula, propagator, strategies, backtracker, pace);
    }
    counters.conflicts++;
    learner.learnFrom(conflict, assumptions.size());
    progress.reportIfDue();
  }

  /** Returns false if no decision is needed, because the last model has been mended. */
  private boolean decide() {
    int literal = repair.isMending() ? repair.nextDecision() : ModelRepair.STUCK;
    if (literal == ModelRepair.MENDED) {
      return false;
    } else if (literal == ModelRepair.STUCK) {
      repair.giveUp();
      if (hints != null && hints.steer()) {
        return true;
      }
      int variable = strategies.pickVariable();
      literal = Literals.of(variable, strategies.phase().pickValue(variable));
    }
    counters.decisions++;
    assignment.decide(literal);
    return true;
  }

  /** Does what has come due with the last conflicts. */
  private void maintain() {
    maintenanceDue = false;
    if (reducer.isDue()) {
      reducer.reduce();
    }
    if (lookAhead != null && assumptions.size() == 0 && lookAhead.isDue()) {
      lookAhead(lookAhead);
    } else if (simplifier.isDue()) {
      simplify();
    } else {
      restartIfDue();
    }
    repair.afterConflicts();
  }

  private void restartIfDue() {
    int floor = hints == null ? assumptions.size() : hints.root();
    if (restarter.changeCourse(floor) || !strategies.restart().shouldRestart()) {
      return;
    } else if (hints == null) {
      restarter.restart(floor);
      return;
    }
    int[] hint = hints.propose();
    restarter.restart(floor);
    hints.addGenerated(hint);
  }

  private void lookAhead(LookAhead other) {
    backtracker.backtrack(0);
    int[] model = propagator.propagateUnits() ? other.takeTurn() : null;
    if (model != null) {
      new LuckyPhases(formula, propagator).complete(model);
    }
  }

  private void simplify() {
    strategies.announceNewVariables();
    strategies.wakeAll();
    backtracker.backtrack(0);
    repair.forget();
    if (hints != null) {
      hints.protect(true);
    }
    Renumbering renumbering = simplifier.simplify(assumptions.literals());
    if (hints != null) {
      hints.protect(false);
    }
    if (renumbering != null) {
      assumptions.renumber(renumbering);
      strategies.onRenumber(renumbering);
    }
  }

  private HintSearch newHints() {
    HintSearch made = new HintSearch(formula, propagator, strategies, backtracker, progress, pace);
    backtracker.tell(made);
    return made;
  }
}
