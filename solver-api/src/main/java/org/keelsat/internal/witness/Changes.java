package org.keelsat.internal.witness;

import org.keelsat.internal.witness.Witness.Tie;

/**
 * The trail of one attempt to mend a witness: the variables that are settled so far, each with its
 * causes, and the clauses that their flips have broken. A step back goes to the last choice that is
 * to blame (conflict-directed backjumping; Prosser, 1993).
 */
final class Changes {
  private static final byte UNSETTLED = 0;
  private static final byte CHOSEN = 1;
  private static final byte FORCED = 2;

  /** Flipping it has failed, so it keeps its value. */
  private static final byte KEPT = 3;

  private final Witness witness;
  private final byte[] kinds;
  private final IntStack settled = new IntStack();

  /** The causes of all settled variables, one after the other; by variable, where its own lie. */
  private final IntStack causes = new IntStack();

  private final int[] causeStarts;
  private final int[] causeEnds;

  /** For each choice: its variable, and then the size of {@link #broken} and {@link #mended}. */
  private final IntStack choices = new IntStack();

  private final IntStack broken = new IntStack();

  /** The broken clauses before these indices have been looked at, and are true again. */
  private int examined;

  private int mended;

  private final IntStack blamed = new IntStack();
  private final boolean[] isBlamed;
  private int flippedLoose;

  Changes(Witness witness) {
    this.witness = witness;
    kinds = new byte[witness.formula.variableCount() + 1];
    causeStarts = new int[kinds.length];
    causeEnds = new int[kinds.length];
    isBlamed = new boolean[kinds.length];
  }

  int size() {
    return settled.size();
  }

  /** Returns the loose variable that has been flipped, or 0. */
  int flippedLoose() {
    return flippedLoose;
  }

  boolean mayFlip(int literal) {
    Tie tie = witness.tie(literal);
    return kinds[Math.abs(literal)] == UNSETTLED
        && (tie == Tie.FREE || (tie == Tie.LOOSE && flippedLoose == 0));
  }

  /** Returns a false clause that has not been returned since it broke, or -1. */
  int nextNewlyBroken() {
    while (examined < broken.size()) {
      int clause = broken.get(examined++);
      if (!witness.satisfies(clause)) {
        return clause;
      }
    }
    return -1;
  }

  /** Returns the oldest false clause, or -1. */
  int oldestBroken() {
    while (mended < broken.size() && witness.satisfies(broken.get(mended))) {
      mended++;
    }
    return mended < broken.size() ? broken.get(mended) : -1;
  }

  /** Makes a literal true that needs no cause. */
  void require(int literal) {
    settle(Math.abs(literal), FORCED, causes.size());
  }

  /** Makes true the only literal of a false clause that may be flipped. */
  void force(int literal, int clause) {
    int start = causes.size();
    for (int position = 0; position < witness.formula.clauseSize(clause); position++) {
      int other = witness.formula.literal(clause, position);
      if (other != literal) {
        causes.push(obstacleTo(other));
      }
    }
    settle(Math.abs(literal), FORCED, start);
  }

  void choose(int literal) {
    choices.push(Math.abs(literal));
    choices.push(broken.size());
    choices.push(mended);
    settle(Math.abs(literal), CHOSEN, causes.size());
  }

  /** Blames a false clause in which nothing may be flipped. Returns the work that this took. */
  int blameClause(int clause) {
    for (int position = 0; position < witness.formula.clauseSize(clause); position++) {
      blame(obstacleTo(witness.formula.literal(clause, position)));
    }
    int work = 0;
    for (int next = 0; next < blamed.size(); next++) {
      int variable = blamed.get(next);
      if (kinds[variable] != UNSETTLED) {
        work += causeEnds[variable] - causeStarts[variable];
        for (int at = causeStarts[variable]; at < causeEnds[variable]; at++) {
          blame(causes.get(at));
        }
      }
    }
    return work;
  }

  /** Blames every choice. Returns the work that this took. */
  int blameChoices() {
    for (int at = 0; at < choices.size(); at += 3) {
      blame(choices.get(at));
    }
    return blamed.size();
  }

  /** Takes back the last choice that is blamed, and all after it. Tells whether there is one. */
  boolean stepBack() {
    while (choices.size() > 0 && !isBlamed[choices.get(choices.size() - 3)]) {
      choices.truncate(choices.size() - 3);
    }
    if (choices.size() == 0) {
      return false;
    }
    mended = choices.pop();
    examined = choices.pop();
    broken.truncate(examined);
    int failed = choices.pop();
    while (kinds[failed] != UNSETTLED) {
      undoLast();
    }
    int start = causes.size();
    while (blamed.size() > 0) {
      int variable = blamed.pop();
      isBlamed[variable] = false;
      if (kinds[variable] == CHOSEN || witness.tie(variable) == Tie.HELD) {
        causes.push(variable);
      }
    }
    settle(failed, KEPT, start);
    return true;
  }

  /** Takes everything back, and returns the true literals of the held variables that are blamed. */
  int[] abandon() {
    while (settled.size() > 0) {
      undoLast();
    }
    IntStack held = new IntStack();
    while (blamed.size() > 0) {
      int variable = blamed.pop();
      isBlamed[variable] = false;
      if (witness.tie(variable) == Tie.HELD) {
        held.push(witness.isTrue(variable) ? variable : -variable);
      }
    }
    clear();
    return held.toArray();
  }

  /** Leaves the values as they are, and returns the flipped variables. */
  int[] commit() {
    IntStack flipped = new IntStack();
    while (settled.size() > 0) {
      int variable = settled.pop();
      if (kinds[variable] != KEPT) {
        flipped.push(variable);
      }
      kinds[variable] = UNSETTLED;
    }
    clear();
    return flipped.toArray();
  }

  /** A loose variable is stuck because another one has been flipped. */
  private int obstacleTo(int literal) {
    int variable = Math.abs(literal);
    boolean loose = kinds[variable] == UNSETTLED && witness.tie(variable) == Tie.LOOSE;
    return loose ? flippedLoose : variable;
  }

  private void blame(int variable) {
    if (!isBlamed[variable]) {
      isBlamed[variable] = true;
      blamed.push(variable);
    }
  }

  private void settle(int variable, byte kind, int causeStart) {
    assert kinds[variable] == UNSETTLED;
    kinds[variable] = kind;
    causeStarts[variable] = causeStart;
    causeEnds[variable] = causes.size();
    settled.push(variable);
    if (kind != KEPT) {
      witness.flip(variable, broken);
      flippedLoose = witness.tie(variable) == Tie.LOOSE ? variable : flippedLoose;
    }
  }

  private void undoLast() {
    int variable = settled.pop();
    if (kinds[variable] != KEPT) {
      witness.flip(variable);
      flippedLoose = variable == flippedLoose ? 0 : flippedLoose;
    }
    kinds[variable] = UNSETTLED;
    causes.truncate(causeStarts[variable]);
  }

  private void clear() {
    causes.truncate(0);
    choices.truncate(0);
    broken.truncate(0);
    examined = 0;
    mended = 0;
    flippedLoose = 0;
  }
}
