package org.keelsat.core.simplify;

import org.jspecify.annotations.Nullable;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counters;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.Tunable;
import org.keelsat.spi.Renumbering;

/**
 * Runs the techniques that are due, in order, each with a share of the ticks that the search has
 * spent since its last round. Those that need detached clauses come first, and share one
 * detachment.
 */
public final class Simplifier {

  /** Probing and vivification take their shares of at least this many ticks. */
  private static final long LEAST_TICKS = 5_000_000;

  /** What elimination gets for each clause and literal, on top of its share. */
  private static final int ELIMINATION_TICKS = 4;

  private final ClauseStore store;
  private final Counters counters;
  private final Attacher attacher;

  private final SolverConfig config;
  private final Pace pace;
  private final Schedule schedule;

  private @Nullable EliminationRound round;
  private int eliminationBound;
  private int probeCursor;

  /** The rounds that congruence sits out after merging little, and how many of them are left. */
  private int congruenceDelay;

  private int congruenceWait;

  public Simplifier(ClauseStore store, SolverConfig config, Pace pace) {
    this.store = store;
    attacher = store.attacher;

    this.config = config;
    counters = store.counters;
    this.pace = pace;
    schedule = new Schedule(store, pace);
  }

  /** Tells whether to simplify before a call's search begins. */
  public boolean startCall(boolean resumed) {
    schedule.startCall(resumed);
    return hasStoppedRound() || schedule.isCleaningDue();
  }

  /** Tells whether an earlier call has left a round to finish, before any clause is attached. */
  public boolean hasStoppedRound() {
    if (round != null && !round.isResumable()) {
      round = null;
    }
    return round != null;
  }

  /** Tells whether to simplify after a conflict. */
  public boolean isDue() {
    return schedule.isProbingDue() || schedule.isEliminationDue();
  }

  /**
   * At level 0, runs what is due. Unless the budget is spent, all clauses are attached afterwards.
   * Returns how the variables were renumbered, if they were.
   */
  public @Nullable Renumbering simplify(IntList assumptions) {
    assert store.assignment.decisionLevel() == 0;
    long searchTicks = counters.searchTicks();
    long ticksBefore = counters.ticks;
    boolean eliminating = schedule.isEliminationDue();
    boolean cleaning = eliminating || hasStoppedRound() || schedule.isCleaningDue();
    if (!hasStoppedRound() && attach() && eliminating) {
      mergeEquivalents();
      startElimination(schedule.startElimination(searchTicks));
    }
    finishElimination();
    Renumbering renumbering = cleaning ? compact(assumptions) : null;
    boolean attached = attach();
    if (cleaning) {
      schedule.finishCleaning(searchTicks, counters.ticks - ticksBefore);
    }
    if (attached && schedule.isProbingDue()) {
      probe(Math.max(LEAST_TICKS, schedule.startProbing(searchTicks)));
    }
    counters.simplificationTicks += counters.ticks - ticksBefore;
    assert attacher.isAttached() || !mayGoOn();
    return renumbering;
  }

  /** Tells whether so many clauses have been popped that it pays to {@link #clean}. */
  public boolean isMuchPopped() {
    return schedule.isMuchPopped();
  }

  /** Does as {@link #simplify} does, but only drops what is true or false for good. */
  public @Nullable Renumbering clean(IntList assumptions) {
    long searchTicks = counters.searchTicks();
    long ticksBefore = counters.ticks;
    round = null;
    Renumbering renumbering = attach() ? compact(assumptions) : null;
    attach();
    schedule.finishCleaning(searchTicks, counters.ticks - ticksBefore);
    counters.simplificationTicks += counters.ticks - ticksBefore;
    return renumbering;
  }

  private void mergeEquivalents() {
    if (config.isEnabled(Technique.CONGRUENCE) && congruenceWait-- <= 0 && detach()) {
      int merged = new Congruence(store).run();
      boolean paid = merged > store.assignment.variableCount() / 1000;
      congruenceDelay = paid ? congruenceDelay / 2 : 2 * congruenceDelay + 1;
      congruenceWait = congruenceDelay;
    }
    if (config.isEnabled(Technique.SUBSTITUTION) && detach()) {
      new Substitution(store).run();
    }
  }

  /** Starts also when the call must stop: the next one then resumes here, not from the top. */
  private void startElimination(long searched) {
    if (config.isEnabled(Technique.SUBSUMPTION) || config.isEnabled(Technique.ELIMINATION)) {
      attacher.detachAll();
      round = newRound(pace.effort(Tunable.ELIMINATION_EFFORT, searched));
    }
  }

  private void finishElimination() {
    while (round != null && round.run()) {
      eliminationBound = round.bound();
      boolean again = round.isOutOfRoom() && !store.isContradictory();
      round = null;
      if (again) {
        store.arena.dropGarbage();
        round = newRound(0);
      }
    }
  }

  private EliminationRound newRound(long share) {
    long ticks = share + ELIMINATION_TICKS * (schedule.size() + 50_000);
    return new EliminationRound(store, config, pace, eliminationBound, ticks);
  }

  /** Detaching is enough to clean: attaching drops what is true or false at level 0. */
  private @Nullable Renumbering compact(IntList assumptions) {
    Compaction compaction = new Compaction(store);
    boolean compacting = config.isEnabled(Technique.COMPACTION) && compaction.pays();
    boolean detached = (compacting || schedule.newlyFixed() > 0) && detach();
    return detached && compacting && compaction.run(assumptions) ? compaction : null;
  }

  private void probe(long searched) {
    if (config.isEnabled(Technique.PROBING)) {
      long ticks = pace.effort(Tunable.PROBING_EFFORT, searched);
      new BinaryBackbone(store).run(new Allowance(store, ticks));
      probeCursor = new FailedLiterals(store).run(probeCursor, new Allowance(store, ticks));
    }
    if (config.isEnabled(Technique.VIVIFICATION)) {
      new Vivification(store).run(pace.effort(Tunable.VIVIFICATION_EFFORT, searched));
    }
  }

  /** These two bring the clauses into the form that a technique needs, or say to stop. */
  private boolean attach() {
    return mayGoOn() && attacher.attach() && store.propagator.propagateUnits();
  }

  private boolean detach() {
    if (mayGoOn()) {
      attacher.detachAll();
    }
    return mayGoOn();
  }

  private boolean mayGoOn() {
    return !store.isContradictory() && !store.budget.poll();
  }
}
