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
 * Runs the kinds of round that are due, in order, each with a share of the ticks that the search
 * has spent since its last turn. Those that need detached clauses come last, and share one
 * detachment.
 */
public final class Simplifier {

  /** What elimination gets for each clause and literal, on top of its share. */
  private static final int ELIMINATION_TICKS = 4;

  private final ClauseStore store;
  private final Counters counters;
  private final Attacher attacher;

  private final SolverConfig config;
  private final Pace pace;
  private final Schedule schedule;
  private final Probing probing;
  private final Restructuring restructuring;

  private @Nullable EliminationRound round;
  private int eliminationBound;

  public Simplifier(ClauseStore store, SolverConfig config, Pace pace) {
    this.store = store;
    attacher = store.attacher;

    this.config = config;
    counters = store.counters;
    this.pace = pace;
    schedule = new Schedule(store, pace, config.threads() > 1);
    probing = new Probing(store, config, pace);
    restructuring = new Restructuring(store, config, pace);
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

  public boolean hasProbed() {
    return schedule.hasProbed();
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
    if (!hasStoppedRound() && attach()) {
      cleaning |= schedule.isProbingDue() && probe(searchTicks);
      if (eliminating) {
        restructuring.substitute();
        startElimination(schedule.startElimination(searchTicks));
      }
    }
    finishElimination();
    Renumbering renumbering = cleaning ? compact(assumptions) : null;
    attach();
    if (cleaning) {
      schedule.finishCleaning(searchTicks, eliminating ? counters.ticks - ticksBefore : 0);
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

  /** Tells whether the round has restructured the clauses. The first one meets the gates intact. */
  private boolean probe(long searchTicks) {
    boolean first = !schedule.hasProbed();
    long searched = schedule.startProbing(searchTicks);
    probing.run(searched, /* reshaping= */ !first);
    if (!schedule.startRestructuring(searchTicks)) {
      return false;
    }
    restructuring.run(searched, schedule, eliminationBound);
    return true;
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
    boolean detached = (compacting || schedule.newlyFixed() > 0) && restructuring.detach();
    return detached && compacting && compaction.run(assumptions) ? compaction : null;
  }

  /** Attaches the clauses, unless the round must stop, and tells whether it may go on. */
  private boolean attach() {
    return mayGoOn() && attacher.attach() && store.propagator.propagateUnits();
  }

  private boolean mayGoOn() {
    return !store.isContradictory() && !store.budget.poll();
  }
}
