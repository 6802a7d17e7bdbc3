package org.keelsat.local.walk;

import org.keelsat.local.problem.MaxSatJob;

/**
 * A state with clause weights that a search may change, and each variable's score: the weight that
 * its flip would make true, less the weight that it would break.
 */
final class Scores extends State {
  final long[] scores;
  final long[] clauseWeights;

  /** By variable: the number of its last flip. */
  final long[] flippedAt;

  long flips;

  /** Variables whose score rose above 0, and not by their own flip. Some have fallen back since. */
  private final int[] promising;

  private final boolean[] listed;
  private int promisingCount;
  private final int[] literals;
  private final int[] starts;

  /** Starts each clause at its penalty, or all at the weight 0. */
  Scores(MaxSatJob job, boolean withPenalties) {
    super(job);
    literals = problem.literals;
    starts = problem.starts;
    scores = new long[values.length];
    flippedAt = new long[values.length];
    promising = new int[values.length];
    listed = new boolean[values.length];
    clauseWeights = new long[truth.length];
    for (int clause = 0; withPenalties && clause < truth.length; clause++) {
      addWeight(clause, penalties.of(clause));
      job.budget().poll(problem.size(clause));
    }
    ticks = 0;
  }

  @Override
  void flip(int variable) {
    long score = scores[variable];
    long share = share(variable);
    int literal = toggle(variable);
    // Keeps the variable off the list while its own score is in flux.
    boolean wasListed = listed[variable];
    listed[variable] = true;
    for (int i = occurrenceStarts[literal], end = occurrenceStarts[literal + 1]; i < end; i++) {
      int clause = occurrences[i];
      long before = truth[clause];
      truth[clause] = before + share;
      if (trueCount(before) == 1) {
        add(critical(before), clauseWeights[clause]);
      } else if (trueCount(before) == 0) {
        becameTrue(clause);
        addToAll(clause, -clauseWeights[clause]);
      }
    }
    literal ^= 1;
    for (int i = occurrenceStarts[literal], end = occurrenceStarts[literal + 1]; i < end; i++) {
      int clause = occurrences[i];
      long after = truth[clause] - share;
      truth[clause] = after;
      if (trueCount(after) == 1) {
        scores[critical(after)] -= clauseWeights[clause];
      } else if (trueCount(after) == 0) {
        becameFalse(clause);
        addToAll(clause, clauseWeights[clause]);
      }
    }
    scores[variable] = -score;
    listed[variable] = wasListed;
    flippedAt[variable] = ++flips;
  }

  void addWeight(int clause, long amount) {
    clauseWeights[clause] += amount;
    ticks++;
    if (trueCount(truth[clause]) == 0) {
      addToAll(clause, amount);
    } else if (trueCount(truth[clause]) == 1) {
      add(critical(truth[clause]), -amount);
    }
  }

  /** Lists a variable if its score is positive, however it came to be. */
  void promote(int variable) {
    if (scores[variable] > 0 && !listed[variable]) {
      listed[variable] = true;
      promising[promisingCount++] = variable;
    }
  }

  /** Returns the best promising variable, or -1. Of a longer list it looks at this many only. */
  int pickPromising(int samples) {
    int chosen = -1;
    int seen = 0;
    while (seen < Math.min(samples, promisingCount)) {
      int place = promisingCount > samples ? seen + dice.below(promisingCount - seen) : seen;
      int variable = promising[place];
      if (scores[variable] <= 0) {
        listed[variable] = false;
        promising[place] = promising[--promisingCount];
      } else {
        promising[place] = promising[seen];
        promising[seen++] = variable;
        chosen = chosen < 0 || isBetter(variable, chosen) ? variable : chosen;
      }
    }
    ticks += seen;
    return chosen;
  }

  /** Compares by score, and then prefers the variable that has rested longer. */
  boolean isBetter(int variable, int other) {
    return scores[variable] > scores[other]
        || (scores[variable] == scores[other] && flippedAt[variable] < flippedAt[other]);
  }

  /** Returns a clause's best variable other than this one, or -1. */
  int bestOf(int clause, int except) {
    int chosen = -1;
    for (int i = starts[clause]; i < starts[clause + 1]; i++) {
      int variable = literals[i] >> 1;
      if (variable != except && (chosen < 0 || isBetter(variable, chosen))) {
        chosen = variable;
      }
    }
    return chosen;
  }

  private void addToAll(int clause, long amount) {
    int end = starts[clause + 1];
    ticks += end - starts[clause];
    for (int i = starts[clause]; i < end; i++) {
      add(literals[i] >> 1, amount);
    }
  }

  private void add(int variable, long amount) {
    long before = scores[variable];
    scores[variable] = before + amount;
    if (before <= 0) {
      promote(variable);
    }
  }
}
