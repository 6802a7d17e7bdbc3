package org.keelsat.local.walk;

import org.keelsat.local.problem.FastRandom;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;

/** A walk's assignment, at first random, with its false clauses and cost kept up to date. */
abstract class State {
  final FlatInstance problem;
  final Penalties penalties;
  final FastRandom dice;
  final byte[] values;
  final Best best;
  final int[] occurrences;
  final int[] occurrenceStarts;

  /**
   * By clause: the number of true literals in the low half, and the sum of their variables in the
   * high half. So one addition keeps both, and a lone true literal is known without a search.
   */
  final long[] truth;

  /** The false hard clauses from index 0, and the false soft ones from the first soft index. */
  final int[] falseClauses;

  int falseHard;
  int falseSoft;
  long cost;
  long ticks;

  private final int[] places;
  private final int hardCount;
  private final long[] weights;
  private final MaxSatBudget budget;

  State(MaxSatJob job) {
    problem = job.problem();
    budget = job.budget();
    hardCount = problem.hardCount;
    weights = problem.weights;
    penalties = new Penalties(problem);
    dice = new FastRandom(job.seed());
    occurrences = problem.occurrences().rows;
    occurrenceStarts = problem.occurrences().starts;
    values = dice.assignment(problem.variableCount);
    truth = new long[problem.clauseCount];
    falseClauses = new int[problem.clauseCount];
    places = new int[problem.clauseCount];
    cost = problem.emptyWeight();
    for (int clause = 0; clause < truth.length; clause++) {
      countTrueLiterals(clause);
    }
    best = new Best(values);
    keepAsBest();
  }

  /** Returns what a true literal of this variable adds to a clause's {@link #truth}. */
  static long share(int variable) {
    return ((long) variable << 32) + 1;
  }

  static int trueCount(long truth) {
    return (int) truth;
  }

  /** Returns the variable of a clause's only true literal. */
  static int critical(long truth) {
    return (int) (truth >>> 32);
  }

  abstract void flip(int variable);

  /** Flips a variable as part of a long move. */
  final void jump(int variable) {
    long before = ticks;
    flip(variable);
    budget.poll((int) (ticks - before));
  }

  /** Changes the value alone, and returns the literal that has become true. */
  final int toggle(int variable) {
    int literal = 2 * variable + values[variable];
    values[variable] ^= 1;
    best.noteFlip(variable);
    ticks += 4L + occurrenceStarts[2 * variable + 2] - occurrenceStarts[2 * variable];
    return literal;
  }

  final int falseCount() {
    return falseHard + falseSoft;
  }

  /** Returns a random false clause: a hard one while there is one. */
  final int pickFalseClause() {
    assert falseCount() > 0;
    return falseClauses[falseHard > 0 ? dice.below(falseHard) : hardCount + dice.below(falseSoft)];
  }

  final int randomVariableOf(int clause) {
    return problem.literals[problem.starts[clause] + dice.below(problem.size(clause))] >> 1;
  }

  final void becameFalse(int clause) {
    int place;
    if (clause < hardCount) {
      place = falseHard++;
    } else {
      place = hardCount + falseSoft++;
      cost += weights[clause];
    }
    falseClauses[place] = clause;
    places[clause] = place;
  }

  final void becameTrue(int clause) {
    int last;
    if (clause < hardCount) {
      last = falseClauses[--falseHard];
    } else {
      last = falseClauses[hardCount + --falseSoft];
      cost -= weights[clause];
    }
    assert falseClauses[places[clause]] == clause : "the clause was not listed as false";
    int place = places[clause];
    falseClauses[place] = last;
    places[last] = place;
  }

  final boolean isBetterThan(int otherFalseHard, long otherCost) {
    return falseHard < otherFalseHard || (falseHard == otherFalseHard && cost < otherCost);
  }

  final void keepIfBest() {
    if (isBetterThan(best.falseHard, best.cost)) {
      keepAsBest();
    }
  }

  final void keepAsBest() {
    best.replace(values, falseHard, cost);
  }

  private void countTrueLiterals(int clause) {
    for (int i = problem.starts[clause]; i < problem.starts[clause + 1]; i++) {
      if (FlatInstance.isTrue(problem.literals[i], values)) {
        truth[clause] += share(problem.literals[i] >> 1);
      }
    }
    if (trueCount(truth[clause]) == 0) {
      becameFalse(clause);
    }
    budget.poll(problem.size(clause));
  }
}
