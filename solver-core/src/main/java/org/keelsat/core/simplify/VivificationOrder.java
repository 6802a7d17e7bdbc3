package org.keelsat.core.simplify;

import java.util.Arrays;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;

/**
 * Chooses the clauses to vivify, and orders them and their literals so that frequent literals come
 * first and neighbours share their first decisions.
 */
final class VivificationOrder {
  /** The kinds of clause, in the order of their turns, each with its part of the ticks. */
  enum Tier {
    LOW_GLUE(30),
    MIDDLE_GLUE(30),
    HIGH_GLUE(10),
    IRREDUNDANT(30);

    final int percent;

    Tier(int percent) {
      this.percent = percent;
    }
  }

  private static final double LOW_GLUE_USES = 0.5;
  private static final double MIDDLE_GLUE_USES = 0.9;
  private static final int MAX_SIZE = 200;
  private static final int LEAST_TICKS_PER_CLAUSE = 20;

  /** Sorting cannot be stopped, so it must end well within the time that a stop may take. */
  private static final int MOST_SELECTED = 1 << 15;

  /** A sort key is two ranks and an index, of this many bits each. */
  private static final int KEY_BITS = 21;

  private static final int KEY_MASK = (1 << KEY_BITS) - 1;

  private final ClauseStore store;
  private final Arena arena;
  private final Assignment assignment;
  private final int maxLowGlue;
  private final int maxMiddleGlue;
  private final int[] counts;
  private final IntList selected = new IntList();
  private final IntList literals = new IntList();

  VivificationOrder(ClauseStore store) {
    this.store = store;
    arena = store.arena;
    assignment = store.assignment;
    maxLowGlue = store.glueUses.covering(LOW_GLUE_USES);
    maxMiddleGlue = store.glueUses.covering(MIDDLE_GLUE_USES);
    counts = new int[2 * assignment.variableCount()];
  }

  /** Returns as many untried clauses of a tier as the allowance could cover, newest first. */
  IntList select(Tier tier, Allowance allowance) {
    selected.clear();
    if (allowance.isSpent()) {
      return selected;
    }
    long wanted = Math.min(MOST_SELECTED, allowance.remaining() / LEAST_TICKS_PER_CLAUSE + 1);
    collect(tier, wanted, false);
    if (selected.size() < wanted / 8) {
      collect(tier, wanted, true);
    }
    Arrays.fill(counts, 0);
    for (int i = 0; i < selected.size(); i++) {
      count(selected.get(i));
    }
    sortClauses();
    return selected;
  }

  /** Lists a clause's literals without those false at level 0; false if one is true there. */
  boolean sortLiterals(int clause, IntList sorted) {
    sorted.clear();
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      if (assignment.value(literal) == 0 || assignment.level(literal >> 1) > 0) {
        int at = sorted.size();
        sorted.add(literal);
        for (; at > 0 && precedes(literal, sorted.get(at - 1)); at--) {
          sorted.set(at, sorted.get(at - 1));
        }
        sorted.set(at, literal);
      } else if (assignment.value(literal) > 0) {
        return false;
      }
    }
    return true;
  }

  /** With {@code again}, starts a new pass over those that have been tried. */
  private void collect(Tier tier, long wanted, boolean again) {
    IntList clauses = arena.clauses();
    int first = tier == Tier.IRREDUNDANT ? 0 : arena.learnedFrom();
    for (int i = clauses.size() - 1; i >= first && (again || selected.size() < wanted); i--) {
      int clause = clauses.get(i);
      if (arena.isVivified(clause) == again && belongs(clause, tier)) {
        arena.setVivified(clause, false);
        if (selected.size() < wanted) {
          selected.add(clause);
        }
      }
    }
    store.counters.ticks += selected.size();
  }

  private boolean belongs(int clause, Tier tier) {
    if (arena.isGarbage(clause) || arena.size(clause) > MAX_SIZE) {
      return false;
    } else if (!arena.isLearned(clause)) {
      return tier == Tier.IRREDUNDANT;
    } else if (arena.glue(clause) <= maxLowGlue) {
      return tier == Tier.LOW_GLUE;
    } else if (arena.glue(clause) <= maxMiddleGlue) {
      return tier == Tier.MIDDLE_GLUE;
    }
    return tier == Tier.HIGH_GLUE && arena.idleReductions(clause) == 0;
  }

  private void count(int clause) {
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      counts[arena.literal(clause, index)]++;
    }
  }

  private boolean precedes(int literal, int other) {
    return counts[literal] > counts[other] || (counts[literal] == counts[other] && literal < other);
  }

  private void sortClauses() {
    long[] keys = new long[selected.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = leadingLiterals(selected.get(i)) << KEY_BITS | i;
    }
    Arrays.sort(keys);
    literals.clear();
    literals.addAll(selected.array(), 0, selected.size());
    for (int i = 0; i < keys.length; i++) {
      selected.set(i, literals.get((int) (keys[i] & KEY_MASK)));
    }
  }

  private long leadingLiterals(int clause) {
    int first = arena.literal(clause, 0);
    int second = arena.literal(clause, 1);
    for (int index = 1; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      if (precedes(literal, first)) {
        second = first;
        first = literal;
      } else if (precedes(literal, second)) {
        second = literal;
      }
    }
    return (long) rank(first) << KEY_BITS | rank(second);
  }

  /** Frequent literals first; the low bits keep equally frequent ones apart. */
  private int rank(int literal) {
    return (1023 - Math.min(1023, counts[literal])) << 11 | (literal & 2047);
  }
}
