package org.keelsat.core.cutting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Counters;
import org.keelsat.core.util.IntSort;

/**
 * Derives an asserting inequality from a conflict. A multiple of each reason cancels its literal,
 * and the result must stay false. For that the reason is divided until the literal has weight 1, as
 * in RoundingSat (Elffers and Nordström 2018). In one of two styles, that is done only where
 * needed.
 */
final class CutAnalysis {
  /** Where a step's weights would add up to more, both sides are divided down to a small degree. */
  private static final double LARGEST = 0x1p61;

  private static final long SMALL_DEGREE = 1L << 30;

  private static final int NO_LITERAL = -1;

  private final Trail trail;
  private final Watcher watcher;
  private final Order order;
  private final Counters counters;
  private final Cut conflict = new Cut();
  private final Cut reason = new Cut();

  /** By variable: the analysis that last bumped it. */
  private long[] bumpedAt = {};

  private long analyses;

  /** Whether it always divides, and drops idle terms. Other formulas need every term kept. */
  private boolean rounding;

  CutAnalysis(Trail trail, Watcher watcher, Order order, Counters counters) {
    this.trail = trail;
    this.watcher = watcher;
    this.order = order;
    this.counters = counters;
  }

  void grow(int variables) {
    conflict.grow(variables);
    reason.grow(variables);
    bumpedAt = Arrays.copyOf(bumpedAt, variables);
  }

  long analyses() {
    return analyses;
  }

  void changeStyle() {
    rounding = !rounding;
  }

  void backtrack(int level) {
    while (trail.level() > level) {
      for (int start = trail.levelStarts.pop(); trail.literals.size() > start; ) {
        counters.ticks++;
        order.onUndo(watcher.undo());
      }
    }
  }

  /** Steps back to where what it returns forces a literal. Returns null for a contradiction. */
  @Nullable Constraint learn(Constraint falsified) {
    analyses++;
    load(conflict, falsified);
    while (trail.level() > 0) {
      assert conflict.slackAt(trail.level(), trail) < 0 : "the conflict was lost";
      counters.ticks += conflict.size() >> 1;
      long slack = conflict.slackAt(trail.level() - 1, trail);
      if (slack < 0) {
        backtrack(trail.level() - 1);
      } else if (heaviestFreeAt(trail.level() - 1) > slack) {
        order.decay();
        return backjump();
      } else {
        resolveLatest();
      }
    }
    return null;
  }

  private void resolveLatest() {
    while (conflict.weight(trail.last() ^ 1) == 0) {
      order.onUndo(watcher.undo());
    }
    int pivot = trail.last();
    load(reason, Objects.requireNonNull(trail.reasons[pivot >> 1]));
    if (rounding || !cancelExactly(pivot)) {
      cancelByDivision(pivot);
    }
    order.onUndo(watcher.undo());
    conflict.saturate();
    if (conflict.total() > LARGEST) {
      conflict.divide(divisorToSmall(conflict), trail, NO_LITERAL);
    }
  }

  /**
   * Division loses strength, so multiples of both sides are added as they are where that stays
   * false.
   */
  private boolean cancelExactly(int pivot) {
    long common = Cut.gcd(conflict.weight(pivot ^ 1), reason.weight(pivot));
    long ofConflict = reason.weight(pivot) / common;
    long ofReason = conflict.weight(pivot ^ 1) / common;
    if ((double) ofConflict * conflict.total() + (double) ofReason * reason.total() > LARGEST
        || ofConflict * conflict.slackAt(trail.level(), trail)
                + ofReason * reason.slackAt(trail.level(), trail)
            >= 0) {
      return false;
    }
    conflict.multiply(ofConflict);
    conflict.add(reason, ofReason);
    return true;
  }

  private void cancelByDivision(int pivot) {
    reason.divide(reason.weight(pivot), trail, pivot);
    if ((double) conflict.weight(pivot ^ 1) * (double) reason.degree > LARGEST) {
      conflict.divide(divisorToSmall(conflict), trail, NO_LITERAL);
      reason.divide(divisorToSmall(reason), trail, pivot);
    }
    assert reason.weight(pivot) == 1 && reason.slackAt(trail.level(), trail) <= 0;
    conflict.add(reason, conflict.weight(pivot ^ 1));
  }

  private void load(Cut cut, Constraint constraint) {
    counters.ticks += 2 + constraint.literals.length;
    constraint.usedAt = analyses;
    cut.load(constraint, trail);
    cut.saturate();
    for (int i = 0; i < cut.size(); i++) {
      int variable = cut.variables.get(i);
      if (trail.isFalse(cut.literal(i)) && bumpedAt[variable] != analyses) {
        bumpedAt[variable] = analyses;
        order.bump(variable);
      }
    }
  }

  private static long divisorToSmall(Cut cut) {
    return (cut.degree - 1) / SMALL_DEGREE + 1;
  }

  private long heaviestFreeAt(int level) {
    long heaviest = 0;
    for (int i = 0; i < conflict.size(); i++) {
      int literal = conflict.literal(i);
      heaviest =
          trail.levelOf(literal) > level ? Math.max(heaviest, conflict.weight(literal)) : heaviest;
    }
    return heaviest;
  }

  /** Terms that are neither false nor forced there only make the constraint dearer to watch. */
  private Constraint backjump() {
    counters.ticks += 3L * conflict.size();
    backtrack(firstAssertingLevel());
    long slack = conflict.slackAt(trail.level(), trail);
    BitSet levels = new BitSet();
    for (int i = 0; i < conflict.size(); i++) {
      int literal = conflict.literal(i);
      if (trail.isFalse(literal)) {
        levels.set(trail.levelOf(literal));
      } else if (conflict.weight(literal) <= slack && rounding) {
        conflict.weaken(literal, conflict.weight(literal));
      }
    }
    conflict.saturate();
    Constraint learned = conflict.toConstraint();
    learned.glue = levels.cardinality();
    learned.usedAt = analyses;
    return learned;
  }

  private int firstAssertingLevel() {
    int[] byWeight = conflict.sortedLiterals();
    int[] byLevel = Arrays.stream(byWeight).filter(trail::isFalse).toArray();
    IntSort.sort(byLevel, (one, other) -> trail.levelOf(one) - trail.levelOf(other));
    long slack = conflict.slackAt(0, trail);
    int heaviest = 0;
    int next = 0;
    for (int level = 0; ; level = trail.levelOf(byLevel[next])) {
      for (; next < byLevel.length && trail.levelOf(byLevel[next]) <= level; next++) {
        slack -= conflict.weight(byLevel[next]);
      }
      while (trail.levelOf(byWeight[heaviest]) <= level) {
        heaviest++;
      }
      if (conflict.weight(byWeight[heaviest]) > slack) {
        return level;
      }
    }
  }
}
