package org.keelsat.core.simplify;

import org.jspecify.annotations.Nullable;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.Renumbering;

/**
 * Decides when the techniques run, in which order, and for how long. Rounds come at growing
 * intervals of conflicts, and each technique gets a share of the ticks that the search has spent
 * since its last round.
 */
public final class Simplifier {
  private static final int PROBING_INTERVAL = 2500;
  private static final int ELIMINATION_INTERVAL = 2000;
  private static final int FIRST_TICKS = 20;
  private static final double VIVIFICATION_SHARE = 0.15;
  private static final double ELIMINATION_SHARE = 0.1;
  private static final double PROBING_SHARE = 0.01;
  private static final long LEAST_TICKS = 5_000_000;

  /** What elimination gets for each clause and literal, on top of its share. */
  private static final int ELIMINATION_TICKS = 4;

  /** The search ticks per clause that pay for one pass over the formula. */
  private static final int CLEANING_COST = 30;

  /** The search gets this many ticks for each of a round's before the next elimination. */
  private static final double SEARCH_PER_ELIMINATION = 1.5;

  private static final int LEAST_CLEANED = 100;
  private static final int LEAST_ADDITIONS = 250_000;

  private final Formula formula;
  private final Counters counters;
  private final Attacher attacher;
  private final Propagator propagator;
  private final SolverConfig config;
  private final Pace pace;

  private long probingRounds;
  private long nextProbing;
  private long ticksAtProbing;
  private long eliminationRounds;
  private long nextElimination;
  private long ticksAtElimination;
  private long eliminationPaidAt;
  private long fixedAtCleaning;
  private long ticksAtCleaning;
  private long poppedAtCleaning;
  private long versionAtCleaning;
  private long sizeAtCleaning;
  private long firstRoundTicks = Long.MAX_VALUE;

  private @Nullable EliminationRound round;
  private int eliminationBound;
  private int probeCursor;
  private int congruenceDelay;
  private int congruenceWait;

  public Simplifier(
      Formula formula, Attacher attacher, Propagator propagator, SolverConfig config, Pace pace) {
    this.formula = formula;
    this.attacher = attacher;
    this.propagator = propagator;
    this.config = config;
    this.pace = pace;
    counters = formula.counters;
    nextProbing = pace.of(ELIMINATION_INTERVAL);
    nextElimination = nextProbing;
  }

  /** On a large formula conflicts come slowly, so one long call brings the first round forward. */
  public void startCall() {
    if (versionAtCleaning == 0) {
      noteSize();
    }
    if (eliminationRounds == 0) {
      firstRoundTicks = counters.ticks + FIRST_TICKS * (size() + 100_000L);
    }
  }

  /** Tells whether an earlier call has left a round to finish, before any clause is attached. */
  public boolean hasStoppedRound() {
    if (round != null && !round.isResumable()) {
      round = null;
    }
    return round != null;
  }

  /** Tells whether a round is due; asked after conflicts. */
  public boolean isDue() {
    return counters.conflicts >= nextProbing
        || isEliminationDue()
        || counters.ticks >= firstRoundTicks;
  }

  /**
   * Tells whether to drop what units have satisfied, although no conflicts ask for a round. Popped
   * clauses, additions or search must have come to enough since the last time to pay for it.
   */
  public boolean isCleaningDue() {
    long popped = counters.get(Counter.POPPED_CLAUSES) - poppedAtCleaning;
    if (popped > size() / 4 + pace.of(LEAST_CLEANED)) {
      return true;
    }
    long fixed = counters.get(Counter.FIXED_VARIABLES) - fixedAtCleaning;
    if (fixed < pace.of(LEAST_CLEANED)) {
      return false;
    }
    long searched = counters.searchTicks() - ticksAtCleaning;
    return formula.version() - versionAtCleaning > sizeAtCleaning + pace.of(LEAST_ADDITIONS)
        || (10 * fixed >= formula.assignment.variableCount()
            && searched >= pace.of(CLEANING_COST * (double) size()));
  }

  /**
   * At level 0, runs what is due and drops what is true or false there. Unless the budget is spent,
   * all clauses are attached afterwards. Returns how the variables were renumbered, if they were.
   */
  public @Nullable Renumbering simplify(IntList assumptions) {
    long searchTicks = counters.searchTicks();
    if (counters.ticks >= firstRoundTicks) {
      nextProbing = 0;
      nextElimination = 0;
      eliminationPaidAt = 0;
    }
    firstRoundTicks = Long.MAX_VALUE;
    long ticksBefore = counters.ticks;
    boolean eliminating = isEliminationDue();
    boolean cleaning = eliminating || hasStoppedRound() || isCleaningDue();
    if (!hasStoppedRound() && attach() && eliminating) {
      mergeEquivalents();
      startElimination(searchTicks);
    }
    finishElimination();
    Renumbering renumbering = cleaning ? compact(assumptions, searchTicks) : null;
    boolean attached = attach();
    if (cleaning) {
      eliminationPaidAt =
          Math.max(eliminationPaidAt, searchTicks)
              + pace.of(SEARCH_PER_ELIMINATION * (double) (counters.ticks - ticksBefore));
    }
    if (attached && counters.conflicts >= nextProbing) {
      probe(searchTicks);
    }
    counters.simplificationTicks = counters.ticks - searchTicks;
    return renumbering;
  }

  private boolean isEliminationDue() {
    return counters.conflicts >= nextElimination && counters.searchTicks() >= eliminationPaidAt;
  }

  private void probe(long searchTicks) {
    long searched = Math.max(LEAST_TICKS, searchTicks - ticksAtProbing);
    probingRounds++;
    ticksAtProbing = searchTicks;
    double interval = PROBING_INTERVAL * (double) probingRounds * Pace.log(probingRounds);
    nextProbing = counters.conflicts + pace.of(interval);
    if (config.isEnabled(Technique.PROBING)) {
      new BinaryBackbone(formula, propagator).run(share(PROBING_SHARE, searched));
      probeCursor =
          new FailedLiterals(formula, propagator).run(probeCursor, share(PROBING_SHARE, searched));
    }
    if (config.isEnabled(Technique.VIVIFICATION)) {
      new Vivification(formula, propagator).run((long) (VIVIFICATION_SHARE * searched));
    }
  }

  private void mergeEquivalents() {
    if (config.isEnabled(Technique.CONGRUENCE) && congruenceWait-- <= 0 && detach()) {
      int merged = new Congruence(formula).run();
      boolean paid = merged > formula.assignment.variableCount() / 1000;
      congruenceDelay = paid ? congruenceDelay / 2 : 2 * congruenceDelay + 1;
      congruenceWait = congruenceDelay;
    }
    if (config.isEnabled(Technique.SUBSTITUTION) && detach()) {
      new Substitution(formula).run();
    }
  }

  private void startElimination(long searchTicks) {
    // Also when the call must stop: the next one then resumes here, rather than start all over.
    attacher.detachAll();
    double searched = (double) (searchTicks - ticksAtElimination);
    if (config.isEnabled(Technique.SUBSUMPTION) || config.isEnabled(Technique.ELIMINATION)) {
      round = newRound((long) (ELIMINATION_SHARE * searched));
    }
    eliminationRounds++;
    ticksAtElimination = searchTicks;
    nextElimination =
        counters.conflicts + pace.of(ELIMINATION_INTERVAL * (eliminationRounds + 1.0));
  }

  private void finishElimination() {
    while (round != null && round.run()) {
      eliminationBound = round.bound();
      boolean again = round.isOutOfRoom() && !formula.isContradictory();
      round = null;
      if (again) {
        formula.arena.dropGarbage();
        round = newRound(0);
      }
    }
  }

  private EliminationRound newRound(long share) {
    long ticks = share + ELIMINATION_TICKS * (size() + 50_000);
    return new EliminationRound(formula, attacher, config, eliminationBound, ticks);
  }

  private @Nullable Renumbering compact(IntList assumptions, long searchTicks) {
    Compaction compaction = new Compaction(formula, attacher);
    boolean compacting = config.isEnabled(Technique.COMPACTION) && compaction.pays();
    long fixed = counters.get(Counter.FIXED_VARIABLES);
    Renumbering renumbering = null;
    if ((compacting || fixed > fixedAtCleaning) && detach()) {
      fixedAtCleaning = fixed;
      renumbering = compacting && compaction.run(assumptions) ? compaction : null;
    }
    ticksAtCleaning = searchTicks;
    poppedAtCleaning = counters.get(Counter.POPPED_CLAUSES);
    noteSize();
    return renumbering;
  }

  private Allowance share(double share, long searched) {
    return new Allowance(formula, (long) (share * searched));
  }

  private void noteSize() {
    versionAtCleaning = formula.version();
    sizeAtCleaning = size();
  }

  private long size() {
    return formula.arena.clauses().size() + 2L * formula.assignment.variableCount();
  }

  /** These two bring the clauses into the form that a technique needs, or say to stop. */
  private boolean attach() {
    return mayGoOn() && attacher.attach() && propagator.propagateUnits();
  }

  private boolean detach() {
    if (mayGoOn()) {
      attacher.detachAll();
    }
    return mayGoOn();
  }

  private boolean mayGoOn() {
    return !formula.isContradictory() && !formula.budget.poll();
  }
}
