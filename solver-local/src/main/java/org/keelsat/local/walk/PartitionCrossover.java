package org.keelsat.local.walk;

import java.util.Arrays;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.InvertedIndex;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * Partition crossover (Chen, 2018, section 4.1). The variables on which two parents differ fall
 * into q components that share no clause. Each can be taken from either parent without regard to
 * the others, so one pass, linear in the formula, finds the best of the 2^q recombinations.
 *
 * <p>A clause that a common variable satisfies holds in every recombination, and so links nothing.
 */
final class PartitionCrossover {
  /** After a call, starts with the variables to take from the second parent. */
  final int[] taken;

  int takenCount;
  int components;
  long ticks;

  private final FlatInstance problem;
  private final InvertedIndex occurrences;
  private final MaxSatBudget budget;
  private final boolean[] variableSeen;
  private final boolean[] clauseSeen;
  private byte[] first = {};
  private byte[] second = {};

  /** The end of the component that is growing behind the taken variables. */
  private int end;

  /** What the second parent saves on that component. */
  private int savedHard;

  private long savedCost;

  PartitionCrossover(FlatInstance problem, MaxSatBudget budget) {
    this.problem = problem;
    this.budget = budget;
    occurrences = problem.occurrences();
    taken = new int[problem.variableCount];
    variableSeen = new boolean[problem.variableCount];
    clauseSeen = new boolean[problem.clauseCount];
  }

  /** Finds the best offspring. A component on which the parents tie stays the first's. */
  void recombine(byte[] firstParent, byte[] secondParent) {
    first = firstParent;
    second = secondParent;
    Arrays.fill(variableSeen, false);
    Arrays.fill(clauseSeen, false);
    takenCount = 0;
    components = 0;
    ticks = first.length / 4L + clauseSeen.length / 32;
    for (int variable = 0; variable < first.length; variable++) {
      if (first[variable] != second[variable] && !variableSeen[variable]) {
        explore(variable);
        components++;
        if (savedHard > 0 || (savedHard == 0 && savedCost > 0)) {
          takenCount = end;
        }
      }
    }
  }

  private void explore(int root) {
    savedHard = 0;
    savedCost = 0;
    end = takenCount;
    reach(root);
    for (int next = takenCount; next < end; next++) {
      int from = occurrences.starts[2 * taken[next]];
      int to = occurrences.starts[2 * taken[next] + 2];
      for (int i = from; i < to; i++) {
        int clause = occurrences.rows[i];
        if (!clauseSeen[clause]) {
          clauseSeen[clause] = true;
          weigh(clause);
        }
      }
      ticks += to - from;
    }
  }

  private void weigh(int clause) {
    ticks += problem.size(clause);
    budget.poll(problem.size(clause));
    int inFirst = 0;
    int inSecond = 0;
    for (int i = problem.starts[clause]; i < problem.starts[clause + 1]; i++) {
      int literal = problem.literals[i];
      int trueInFirst = first[literal >> 1] ^ (literal & 1);
      int trueInSecond = second[literal >> 1] ^ (literal & 1);
      if ((trueInFirst & trueInSecond) != 0) {
        return;
      }
      inFirst |= trueInFirst;
      inSecond |= trueInSecond;
    }
    savedHard += clause < problem.hardCount ? inSecond - inFirst : 0;
    savedCost += (inSecond - inFirst) * problem.weights[clause];
    for (int i = problem.starts[clause]; i < problem.starts[clause + 1]; i++) {
      int variable = problem.literals[i] >> 1;
      if (first[variable] != second[variable] && !variableSeen[variable]) {
        reach(variable);
      }
    }
  }

  private void reach(int variable) {
    variableSeen[variable] = true;
    taken[end++] = variable;
  }
}
