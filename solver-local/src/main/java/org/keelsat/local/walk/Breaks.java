package org.keelsat.local.walk;

import org.keelsat.local.problem.MaxSatJob;

/**
 * A state that knows what each flip would break: the penalties of the clauses that only this
 * variable satisfies.
 *
 * <p>Whether a clause has one true literal is as good as random, so a branch on it would be
 * mispredicted several times a flip. The loops of {@link #flip} have none: they add zero instead.
 */
final class Breaks extends State {
  /** By variable. Its length is a power of two, so that any masked sum is an index. */
  final int[] breaks;

  /** By clause; empty if all are 1. */
  private final int[] penalty;

  private final int[] changed;

  Breaks(MaxSatJob job) {
    super(job);
    breaks = new int[Integer.highestOneBit(Math.max(1, 2 * values.length - 1))];
    penalty = new int[penalties.unit == 1 ? 0 : truth.length];
    for (int clause = 0; clause < truth.length; clause++) {
      if (penalty.length > 0) {
        penalty[clause] = penalties.of(clause);
      }
      if (trueCount(truth[clause]) == 1) {
        breaks[critical(truth[clause])] += penalty(clause);
      }
      job.budget().poll(0);
    }
    int most = 0;
    for (int literal = 0; literal < 2 * values.length; literal++) {
      most = Math.max(most, occurrenceStarts[literal + 1] - occurrenceStarts[literal]);
    }
    changed = new int[most + 1];
  }

  @Override
  void flip(int variable) {
    int literal = toggle(variable);
    int made = gain(literal, share(variable));
    int critical = 0;
    for (int i = 0; i < made; i++) {
      becameTrue(changed[i]);
      critical += penalty(changed[i]);
    }
    int broken = lose(literal ^ 1, share(variable));
    for (int i = 0; i < broken; i++) {
      becameFalse(changed[i]);
    }
    breaks[variable] = critical;
  }

  /** Lists the clauses that become true, and returns their number. */
  private int gain(int literal, long share) {
    int mask = breaks.length - 1;
    int count = 0;
    for (int i = occurrenceStarts[literal], end = occurrenceStarts[literal + 1]; i < end; i++) {
      int clause = occurrences[i];
      long before = truth[clause];
      truth[clause] = before + share;
      breaks[critical(before) & mask] -= penalty(clause) & allOnesIfZero(trueCount(before) ^ 1);
      changed[count] = clause;
      count -= allOnesIfZero(trueCount(before));
    }
    return count;
  }

  /** Lists the clauses that become false, and returns their number. */
  private int lose(int literal, long share) {
    int mask = breaks.length - 1;
    int count = 0;
    for (int i = occurrenceStarts[literal], end = occurrenceStarts[literal + 1]; i < end; i++) {
      int clause = occurrences[i];
      long after = truth[clause] - share;
      truth[clause] = after;
      breaks[critical(after) & mask] += penalty(clause) & allOnesIfZero(trueCount(after) ^ 1);
      changed[count] = clause;
      count -= allOnesIfZero(trueCount(after));
    }
    return count;
  }

  private int penalty(int clause) {
    return penalty.length == 0 ? 1 : penalty[clause];
  }

  private static int allOnesIfZero(int notNegative) {
    return (notNegative - 1) >> 31;
  }
}
