package org.keelsat.local.minterm;

import org.keelsat.local.problem.FastRandom;
import org.keelsat.local.problem.InvertedIndex;
import org.keelsat.local.problem.MaxSatBudget;

/** One minterm of each block, at first a random one, and the variables on which they disagree. */
final class Votes {
  final Cmcf form;
  final InvertedIndex blocksOf;

  /** By block: its minterm. */
  final byte[] chosen;

  /** Starts with the variables that have votes for both values. */
  final int[] disputed;

  int disputedCount;

  /** At twice the variable plus a value: how many blocks give it that value. */
  private final int[] counts;

  private final int[] places;

  Votes(Cmcf form, FastRandom dice, MaxSatBudget budget) {
    this.form = form;
    blocksOf = form.blocksByVariable(budget);
    chosen = new byte[form.blockCount];
    counts = new int[2 * form.variableCount];
    disputed = new int[form.variableCount];
    places = new int[form.variableCount];
    for (int block = 0; block < form.blockCount; block++) {
      chosen[block] = (byte) anyOf(form.minterms[block], dice);
      for (int position = 0; position < form.sizes[block]; position++) {
        cast(form.variable(block, position), (chosen[block] >> position) & 1);
      }
      budget.poll(Cmcf.WIDTH);
    }
  }

  /** Returns a random member of a set of minterms that is not empty. */
  static int anyOf(long minterms, FastRandom dice) {
    long rest = minterms;
    for (int skipped = dice.below(Long.bitCount(minterms)); skipped > 0; skipped--) {
      rest &= rest - 1;
    }
    return Long.numberOfTrailingZeros(rest);
  }

  int count(int variable, int value) {
    return counts[2 * variable + value];
  }

  int majority(int variable) {
    return count(variable, 1) > count(variable, 0) ? 1 : 0;
  }

  void choose(int block, int minterm) {
    for (int changed = minterm ^ chosen[block]; changed != 0; changed &= changed - 1) {
      int position = Integer.numberOfTrailingZeros(changed);
      int value = (minterm >> position) & 1;
      withdraw(form.variable(block, position), value ^ 1);
      cast(form.variable(block, position), value);
    }
    chosen[block] = (byte) minterm;
  }

  private void cast(int variable, int value) {
    if (counts[2 * variable + value]++ == 0 && count(variable, value ^ 1) > 0) {
      places[variable] = disputedCount;
      disputed[disputedCount++] = variable;
    }
  }

  private void withdraw(int variable, int value) {
    if (--counts[2 * variable + value] == 0 && count(variable, value ^ 1) > 0) {
      int last = disputed[--disputedCount];
      disputed[places[variable]] = last;
      places[last] = places[variable];
    }
  }
}
