package org.keelsat.heuristics.branching;

import java.util.Arrays;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;

/**
 * Ranks variables by a score, then by a second score, then by their order. Unlike a heap, a winner
 * tree shows whether the best is tied: the runner-up is one of those that it beat on its way up.
 */
final class Tournament {
  private static final int NONE = -1;
  private static final int MATCHES_PER_TICK = 2;

  private final SearchView search;
  private double[] scores = {0};
  private double[] tieScores = {0};

  /** The root is node 1, and the upper half are leaves. Assigned variables leave when they win. */
  private int[] winners = {NONE, NONE};

  /** Those played that have not been charged yet. */
  private long matches;

  Tournament(SearchView search) {
    this.search = search;
  }

  double score(int variable) {
    return scores[variable];
  }

  void setScore(int variable, double score) {
    scores[variable] = score;
    replay(variable);
  }

  void addTieScore(int variable, double amount) {
    tieScores[variable] += amount;
    replay(variable);
  }

  void scale(double scoreFactor, double tieFactor) {
    for (int variable = 0; variable < search.variableCount(); variable++) {
      scores[variable] *= scoreFactor;
      tieScores[variable] *= tieFactor;
    }
    // Rounding can make two scores equal.
    enterAll();
  }

  boolean beats(int variable, int other) {
    if (scores[variable] != scores[other]) {
      return scores[variable] > scores[other];
    }
    return tieScores[variable] != tieScores[other]
        ? tieScores[variable] > tieScores[other]
        : variable < other;
  }

  /** Returns the best free variable; there must be one. */
  int best() {
    while (!search.isFree(winners[1])) {
      withdraw(winners[1]);
    }
    search.charge((int) Math.min(Integer.MAX_VALUE, matches / MATCHES_PER_TICK));
    matches %= MATCHES_PER_TICK;
    return winners[1];
  }

  /** Tells whether another free variable has the same first score as the best. */
  boolean isTied(int best) {
    for (int node = leaf(best); node > 1; node >>= 1) {
      while (winners[node ^ 1] != NONE && scores[winners[node ^ 1]] == scores[best]) {
        if (search.isFree(winners[node ^ 1])) {
          return true;
        }
        withdraw(winners[node ^ 1]);
      }
    }
    return false;
  }

  /** Must be told of each variable that becomes free. */
  void enter(int variable) {
    if (winners[leaf(variable)] == NONE) {
      winners[leaf(variable)] = variable;
      replay(variable);
    }
  }

  void enterAll() {
    for (int variable = 0; variable < scores.length; variable++) {
      winners[leaf(variable)] = variable < search.variableCount() ? variable : NONE;
    }
    for (int node = scores.length - 1; node > 0; node--) {
      winners[node] = play(node);
    }
  }

  void addVariables(int first) {
    int count = search.variableCount();
    if (count > scores.length) {
      int leaves = 2 * Integer.highestOneBit(count - 1);
      scores = Arrays.copyOf(scores, leaves);
      tieScores = Arrays.copyOf(tieScores, leaves);
      winners = new int[2 * leaves];
      enterAll();
    }
    for (int variable = first; variable < count; variable++) {
      enter(variable);
    }
  }

  /** Leaves zeros behind the survivors, for the variables to come. */
  void renumber(Renumbering renumbering) {
    for (int old = 0; old < renumbering.oldCount(); old++) {
      int variable = renumbering.newVariable(old);
      if (variable >= 0) {
        scores[variable] = scores[old];
        tieScores[variable] = tieScores[old];
      }
    }
    Arrays.fill(scores, search.variableCount(), scores.length, 0);
    Arrays.fill(tieScores, search.variableCount(), scores.length, 0);
    enterAll();
  }

  private int leaf(int variable) {
    return scores.length + variable;
  }

  private void withdraw(int variable) {
    winners[leaf(variable)] = NONE;
    replay(variable);
  }

  /** Replays a variable's matches, up to the first that it neither won before nor wins now. */
  private void replay(int variable) {
    for (int node = leaf(variable) >> 1; node > 0; node >>= 1) {
      int winner = play(node);
      if (winner == winners[node] && winner != variable) {
        return;
      }
      winners[node] = winner;
    }
  }

  private int play(int node) {
    matches++;
    int left = winners[2 * node];
    int right = winners[2 * node + 1];
    return right == NONE || (left != NONE && beats(left, right)) ? left : right;
  }
}
