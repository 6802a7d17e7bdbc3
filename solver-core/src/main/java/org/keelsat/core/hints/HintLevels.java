package org.keelsat.core.hints;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.util.IntList;

/**
 * Where hinted values stand on the trail.
 *
 * <p>To the ordinary search a hinted value is a decision, so nothing that it learns rests on a
 * hint. What the hints imply under the assumptions alone shares one level, the <em>root</em>. Any
 * later hinted value opens a level of its own, which joins the <em>group</em> of the last true
 * decision.
 */
final class HintLevels {
  /** The group of every level up to the root. */
  static final int ROOT_GROUP = 0;

  private final Assignment assignment;

  /** By variable: the node that implied it, while it has a hinted value. */
  private final IntList reasons = new IntList();

  /** By level above the root. */
  private final IntList groups = new IntList();

  private int base;
  private int root;

  HintLevels(Assignment assignment) {
    this.assignment = assignment;
  }

  /** Starts at the current level, the last of the assumptions. */
  void reset() {
    base = assignment.decisionLevel();
    root = base;
    groups.clear();
  }

  /** Returns the level of the last assumption. */
  int base() {
    return base;
  }

  /** Returns the root level, or the base while the hints imply nothing there. */
  int root() {
    return root;
  }

  /** Takes in the true decisions since the last hinted value. */
  void catchUp() {
    for (int level = root + groups.size() + 1; level <= assignment.decisionLevel(); level++) {
      groups.add(level);
    }
  }

  /** Follows a step back to the root or above. */
  void onBacktrack(int level) {
    groups.resize(Math.min(groups.size(), level - root));
  }

  /** Gives a free literal the value that a node implies. */
  void imply(int literal, int node) {
    int level = assignment.decisionLevel();
    reasons.resize(assignment.variableCount());
    reasons.set(literal >> 1, node);
    if (level > root) {
      groups.add(group(level));
      assignment.decide(literal);
    } else if (root == base) {
      root++;
      assignment.decide(literal);
    } else {
      assignment.decideAlso(literal);
    }
  }

  int group(int level) {
    return level <= root ? ROOT_GROUP : groups.get(level - root - 1);
  }

  /** Returns the node behind a hinted value. */
  int reason(int variable) {
    return reasons.get(variable);
  }
}
