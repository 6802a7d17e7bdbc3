package org.keelsat.internal.witness;

import org.keelsat.internal.witness.Witness.Tie;

/**
 * Makes a literal true in a witness, and then mends each clause that breaks. It is a backtracking
 * search that branches only on false clauses (Monien and Speckenmeyer, 1985), so its cost follows
 * the change and not the formula. It looks near first, by iterative deepening (Korf, 1985).
 *
 * <p>It works on credit: the formula's size, a constant for each attempt, and a part of what the
 * solves cost that it fails to spare or does spare. So where the questions are hard, it soon gives
 * up early.
 */
public final class Mender {
  /** How an attempt ended. Only a mended witness has changed. */
  public enum Verdict {
    MENDED,
    /** No model has the literal, the fixed values, and those that {@link #blamed} lists. */
    REFUTED,
    GAVE_UP
  }

  /** An attempt may spend this much for free, unless solves are cheap, and a part of the credit. */
  private static final int FREE_WORK = 256;

  private static final int CREDIT_DIVISOR = 4;

  /** It may spend this part of what a solve has cost. */
  private static final int SOLVE_DIVISOR = 4;

  private static final int FIRST_REACH = 8;
  private static final int REACH_GROWTH = 4;
  private static final int WORK_PER_REACH = 64;

  /** A choice compares so many literals, and counts the breaks of those with so many clauses. */
  private static final int MOST_COMPARED = 4;

  private static final int MOST_COUNTED = 32;

  private final Witness witness;
  private final Changes changes;

  /** By clause: where the next look at it starts, so that a long one is not read over and over. */
  private final int[] cursors;

  private final int[] options = new int[MOST_COMPARED];
  private long credit;
  private long worthOfAnswer = FREE_WORK;
  private long work;
  private long chargedWork;
  private long workLimit;
  private boolean stopped;

  /** Whether this round has left out a branch, and so can refute nothing. */
  private boolean pruned;

  private int[] flipped = {};
  private int[] blamed = {};
  private int flippedLoose;

  /** Starts with full credit. */
  public Mender(Witness witness) {
    this.witness = witness;
    changes = new Changes(witness);
    cursors = new int[witness.formula.clauseCount()];
    credit = witness.occurrences.total();
  }

  /** Returns the witness that it changes. */
  public Witness witness() {
    return witness;
  }

  /** Hears what a solve in its place has cost, and so what an answer of its own is worth. */
  public void noteSolve(long ticks) {
    worthOfAnswer = ticks / SOLVE_DIVISOR;
    credit += worthOfAnswer;
  }

  /** Tries to make a literal true. If it is false, its variable must be free or fixed. */
  public Verdict makeTrue(int literal) {
    flipped = new int[0];
    blamed = flipped;
    flippedLoose = 0;
    if (witness.isTrue(literal)) {
      return Verdict.MENDED;
    } else if (witness.tie(literal) == Tie.FIXED) {
      return Verdict.REFUTED;
    }
    assert witness.tie(literal) == Tie.FREE;
    work = 0;
    chargedWork = 0;
    long free = Math.min(FREE_WORK, worthOfAnswer);
    long allowed = free + credit / CREDIT_DIVISOR;
    Verdict verdict = Verdict.GAVE_UP;
    workLimit = 0;
    for (long reach = FIRST_REACH;
        verdict == Verdict.GAVE_UP && workLimit < allowed && !stopped;
        reach *= REACH_GROWTH) {
      workLimit = Math.min(allowed, work + WORK_PER_REACH * reach);
      verdict = round(literal, reach);
    }
    charge();
    long refund = verdict == Verdict.GAVE_UP ? 0 : Math.min(2 * work, worthOfAnswer);
    credit = Math.max(0, credit + refund - Math.max(0, work - free));
    return verdict;
  }

  /** After a mending, returns the variables that it flipped. */
  public int[] flipped() {
    return flipped;
  }

  /** After a mending, returns the loose variable that it flipped, or 0. */
  public int flippedLoose() {
    return flippedLoose;
  }

  /** After a refutation with no variable loose, returns the held literals that it rests on. */
  public int[] blamed() {
    return blamed;
  }

  /** Searches among the changes that settle at most so many variables. */
  private Verdict round(int literal, long reach) {
    if (!affords(literal)) {
      return Verdict.GAVE_UP;
    }
    pruned = false;
    changes.require(literal);
    while (work < workLimit && !stopped) {
      // What is forced comes before any choice.
      int clause = changes.nextNewlyBroken();
      boolean mayChoose = clause < 0;
      clause = mayChoose ? changes.oldestBroken() : clause;
      if (clause < 0) {
        flippedLoose = changes.flippedLoose();
        flipped = changes.commit();
        return Verdict.MENDED;
      } else if (!advance(clause, mayChoose, reach) && !changes.stepBack()) {
        blamed = changes.abandon();
        return pruned ? Verdict.GAVE_UP : Verdict.REFUTED;
      } else if (work - chargedWork >= Occurrences.STRIDE) {
        charge();
      }
    }
    changes.abandon();
    return Verdict.GAVE_UP;
  }

  /** Mends a false clause, or puts it off. At a dead end it lays the blame, and returns false. */
  private boolean advance(int clause, boolean mayChoose, long reach) {
    int count = listOptions(clause, mayChoose ? MOST_COMPARED : 2);
    if (count < 0) {
      return prune();
    } else if (count == 0) {
      work += changes.blameClause(clause);
      return false;
    } else if (count > 1 && !mayChoose) {
      return true;
    }
    int position = count == 1 ? options[0] : bestOption(clause, count);
    int literal = witness.formula.literal(clause, position);
    cursors[clause] = position + 1;
    if (changes.size() >= reach || !affords(literal)) {
      return prune();
    } else if (count == 1) {
      changes.force(literal, clause);
    } else {
      changes.choose(literal);
    }
    return true;
  }

  private boolean prune() {
    pruned = true;
    work += changes.blameChoices();
    return false;
  }

  /** Lists positions of literals that may be flipped. Returns how many, or -1 if out of work. */
  private int listOptions(int clause, int most) {
    int size = witness.formula.clauseSize(clause);
    int count = 0;
    int position = cursors[clause];
    for (int looked = 0; looked < size && count < most; looked++, position++) {
      position = position == size ? 0 : position;
      if (changes.mayFlip(witness.formula.literal(clause, position))) {
        options[count++] = position;
      }
      if (++work > workLimit) {
        return -1;
      }
    }
    return count;
  }

  /** Prefers a loose variable, and then the one that breaks the fewest clauses. */
  private int bestOption(int clause, int count) {
    int best = options[0];
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < count && fewest > 0; i++) {
      int literal = witness.formula.literal(clause, options[i]);
      if (witness.tie(literal) == Tie.LOOSE) {
        return options[i];
      }
      int breaks = witness.occurrences.count(-literal);
      if (breaks <= MOST_COUNTED) {
        work += breaks;
        breaks = witness.breaks(literal);
      }
      if (breaks < fewest) {
        fewest = breaks;
        best = options[i];
      }
    }
    return best;
  }

  /** Counts the cost of a flip, if that is within the limit. */
  private boolean affords(int literal) {
    boolean affordable = work + witness.flipCost(literal) <= workLimit;
    work += affordable ? witness.flipCost(literal) : 1;
    return affordable;
  }

  private void charge() {
    stopped = !witness.meter.spend(work - chargedWork);
    chargedWork = work;
  }
}
