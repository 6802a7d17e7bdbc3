package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Unit propagation over the active clauses, which prefers those in the core, so that the core grows
 * as little as it can.
 *
 * <p>Where a watched literal is false, its clause has a true literal that was assigned no later
 * than in the same proof step. A clause keeps its order while it is inactive, and the backward pass
 * only shortens the trail, so this holds again when a deletion is undone.
 */
final class Propagator {
  private static final byte TRUE = 1;
  private static final byte FALSE = -1;

  private final Clauses clauses;
  private final WatchLists coreWatches = new WatchLists();
  private final WatchLists otherWatches = new WatchLists();

  private byte[] values = new byte[0];
  private int[] reasons = new int[0];
  private int[] positions = new int[0];

  /** For each assigned variable: whether all clauses that its value rests on are in the core. */
  private boolean[] explained = new boolean[0];

  private final IntArrayList unexplained = new IntArrayList();

  private int[] trail = new int[0];
  private int trailSize;
  private int coreHead;
  private int otherHead;
  private int conflict;
  private int trueLiteral;

  Propagator(Clauses clauses) {
    this.clauses = clauses;
  }

  void reserve(int literalCount) {
    if (values.length < literalCount) {
      int variables = literalCount - literalCount / 4;
      values = Arrays.copyOf(values, 2 * variables);
      reasons = Arrays.copyOf(reasons, variables);
      positions = Arrays.copyOf(positions, variables);
      explained = Arrays.copyOf(explained, variables);
      trail = Arrays.copyOf(trail, variables);
      coreWatches.grow(2 * variables);
      otherWatches.grow(2 * variables);
    }
  }

  int trailSize() {
    return trailSize;
  }

  int literalAt(int position) {
    return trail[position];
  }

  int positionOf(int variable) {
    return positions[variable];
  }

  int reasonOf(int variable) {
    return reasons[variable];
  }

  boolean isExplained(int variable) {
    return explained[variable];
  }

  boolean isFalse(int literal) {
    return values[literal] == FALSE;
  }

  /**
   * After a refutation, returns the clause that is false, or NONE if there is a {@link
   * #trueLiteral}.
   */
  int conflict() {
    return conflict;
  }

  /** Returns the literal that could not be assumed false. */
  int trueLiteral() {
    return trueLiteral;
  }

  /** Goes back to a trail that was fully propagated. */
  void backtrack(int size) {
    while (trailSize > size) {
      int literal = trail[--trailSize];
      values[literal] = 0;
      values[literal ^ 1] = 0;
    }
    coreHead = size;
    otherHead = size;
    conflict = Clauses.NONE;
  }

  /** Tells whether one literal is true and all others are false. */
  boolean isUnit(IntArrayList literals) {
    int notFalse = 0;
    boolean satisfied = false;
    for (int i = 0; i < literals.size(); i++) {
      byte value = values[literals.getInt(i)];
      notFalse += value == FALSE ? 0 : 1;
      satisfied |= value == TRUE;
    }
    return satisfied && notFalse == 1;
  }

  /** Activates a new clause and propagates. On a conflict, puts its causes in the core. */
  boolean addRefutes(int clause) {
    int[] words = clauses.words();
    int notFalse = 0;
    for (int i = clause; i < clause + clauses.size(clause) && notFalse < 2; i++) {
      int literal = words[i];
      if (values[literal] != FALSE) {
        words[i] = words[clause + notFalse];
        words[clause + notFalse++] = literal;
      }
    }
    activate(clause);
    if (notFalse == 0) {
      conflict = clause;
    } else if (notFalse == 1 && values[words[clause]] != TRUE) {
      assign(words[clause], clause);
    }
    return propagateRefutes();
  }

  /**
   * Assumes that the clause's literals, but for one, are false, and propagates. On a conflict, puts
   * its causes in the core. The caller backtracks.
   */
  boolean negationRefutes(int clause, int exceptLiteral) {
    for (int i = 0; i < clauses.size(clause); i++) {
      int literal = clauses.literal(clause, i);
      if (literal == exceptLiteral || values[literal] == FALSE) {
        continue;
      }
      if (values[literal] == TRUE) {
        trueLiteral = literal;
        requireExplanation(literal);
        explainAll();
        return true;
      }
      assign(literal ^ 1, Clauses.NONE);
    }
    return propagateRefutes();
  }

  void activate(int clause) {
    clauses.setActive(clause, true);
    if (clauses.size(clause) > 1) {
      int first = clauses.literal(clause, 0);
      int second = clauses.literal(clause, 1);
      watchesOf(clause).add(first, second, clause);
      watchesOf(clause).add(second, first, clause);
    }
  }

  void deactivate(int clause) {
    clauses.setActive(clause, false);
    if (clauses.size(clause) > 1) {
      watchesOf(clause).remove(clauses.literal(clause, 0), clause);
      watchesOf(clause).remove(clauses.literal(clause, 1), clause);
    }
  }

  private WatchLists watchesOf(int clause) {
    return clauses.isCore(clause) ? coreWatches : otherWatches;
  }

  private void assign(int literal, int reason) {
    values[literal] = TRUE;
    values[literal ^ 1] = FALSE;
    reasons[literal >> 1] = reason;
    explained[literal >> 1] = false;
    positions[literal >> 1] = trailSize;
    trail[trailSize++] = literal;
  }

  /** Runs the core dry before each single propagation by a clause outside it. */
  private boolean propagateRefutes() {
    int resumeAt = WatchLists.FIRST;
    while (conflict == Clauses.NONE) {
      if (coreHead < trailSize) {
        visit(coreWatches, trail[coreHead++] ^ 1, WatchLists.FIRST);
      } else if (otherHead < trailSize) {
        resumeAt = visit(otherWatches, trail[otherHead] ^ 1, resumeAt);
        otherHead += resumeAt == WatchLists.FIRST ? 1 : 0;
      } else {
        return false;
      }
    }
    addToCore(conflict);
    explainAll();
    return true;
  }

  /**
   * Visits the watches of a false literal. Outside the core it pauses after one propagation, and
   * returns where to resume; a list that is done gives {@code FIRST}.
   */
  private int visit(WatchLists watches, int falsified, int from) {
    int[] list = watches.of(falsified);
    int[] words = clauses.words();
    byte[] value = values;
    int index = from;
    while (index < list[WatchLists.END]) {
      if (value[list[index]] == TRUE) {
        index += 2;
        continue;
      }
      int clause = list[index + 1];
      int other = words[clause] ^ words[clause + 1] ^ falsified;
      if (value[other] == TRUE) {
        list[index] = other;
        index += 2;
        continue;
      }
      int end = clause + words[clause + Clauses.SIZE];
      int candidate = clause + 2;
      while (candidate < end && value[words[candidate]] == FALSE) {
        candidate++;
      }
      if (candidate < end) {
        int replacement = words[candidate];
        if (value[replacement] == TRUE) {
          list[index] = replacement;
          index += 2;
          continue;
        }
        words[clause] = other;
        words[clause + 1] = replacement;
        words[candidate] = falsified;
        watches.add(replacement, other, clause);
        WatchLists.removeAt(list, index);
      } else if (value[other] == FALSE) {
        conflict = clause;
        break;
      } else {
        assign(other, clause);
        index += 2;
        if (watches == otherWatches) {
          return index;
        }
      }
    }
    return WatchLists.FIRST;
  }

  private void addToCore(int clause) {
    if (!clauses.isCore(clause)) {
      deactivate(clause);
      clauses.setCore(clause);
      activate(clause);
    }
    for (int i = 0; i < clauses.size(clause); i++) {
      requireExplanation(clauses.literal(clause, i));
    }
  }

  private void requireExplanation(int literal) {
    if (!explained[literal >> 1]) {
      explained[literal >> 1] = true;
      unexplained.add(literal >> 1);
    }
  }

  private void explainAll() {
    while (!unexplained.isEmpty()) {
      int reason = reasons[unexplained.popInt()];
      if (reason != Clauses.NONE) {
        addToCore(reason);
      }
    }
  }
}
