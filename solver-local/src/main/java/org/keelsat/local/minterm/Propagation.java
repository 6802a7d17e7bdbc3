package org.keelsat.local.minterm;

import static org.keelsat.local.minterm.Cmcf.COLUMNS;
import static org.keelsat.local.minterm.Cmcf.WIDTH;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * Removes minterms that are part of no model (Chen, 2018, sections 5.2.3 and 5.3.1). A variable
 * with one value in all of a block's minterms is fixed, two that always agree or always differ
 * there become one, and a minterm goes if an overlapping block has none to match it.
 */
final class Propagation {
  /** Each takes a pass over the formula. Values and equivalences are propagated to the end. */
  private static final int MOST_ARC_ROUNDS = 20;

  private static final int END = -1;

  private final Cmcf form;
  private final Aliases aliases;
  private final MaxSatBudget budget;
  private final IntArrayList pending = new IntArrayList();
  private final boolean[] isPending;

  /** By representative: a linked list of the slots that it and its aliases had in the blocks. */
  private final int[] firstSlot;

  private final int[] slotCount;
  private final int[] nextSlot;
  private final int[] resolved = new int[WIDTH];

  Propagation(Cmcf form, Aliases aliases, MaxSatBudget budget) {
    this.form = form;
    this.aliases = aliases;
    this.budget = budget;
    isPending = new boolean[form.blockCount];
    firstSlot = new int[form.variableCount + 1];
    slotCount = new int[form.variableCount + 1];
    nextSlot = new int[WIDTH * form.blockCount];
    Arrays.fill(firstSlot, END);
    for (int block = 0; block < form.blockCount; block++) {
      for (int position = 0; position < form.sizes[block]; position++) {
        link(WIDTH * block + position, form.variable(block, position));
      }
      revisit(block);
      budget.poll(WIDTH);
    }
    slotCount[aliases.constant] = Integer.MAX_VALUE;
  }

  /** Rewrites the blocks over representatives. Returns false if one has lost its last minterm. */
  boolean run() {
    for (int round = 0; !pending.isEmpty(); round++) {
      while (!pending.isEmpty()) {
        int block = pending.popInt();
        isPending[block] = false;
        rewrite(block);
        if (form.minterms[block] == 0) {
          return false;
        }
        deduce(block);
        budget.poll(1 << WIDTH);
      }
      if (round < MOST_ARC_ROUNDS) {
        reviseArcs();
      }
    }
    return true;
  }

  private void rewrite(int block) {
    int oldSize = form.sizes[block];
    for (int position = 0; position < oldSize; position++) {
      resolved[position] = aliases.resolve(2 * form.variable(block, position));
    }
    form.sizes[block] = 0;
    // From here on a literal names a new position; the one beyond them all is always false.
    for (int i = 0; i < oldSize; i++) {
      int variable = resolved[i] >> 1;
      int position = variable == aliases.constant ? WIDTH : form.position(block, variable);
      if (position < 0) {
        position = form.sizes[block]++;
        form.variables[WIDTH * block + position] = variable;
      }
      resolved[i] = 2 * position + (resolved[i] & 1);
    }
    long kept = 0;
    for (int minterm = 0; minterm < 1 << form.sizes[block]; minterm++) {
      int old = 0;
      for (int i = 0; i < oldSize; i++) {
        old |= (((minterm >> (resolved[i] >> 1)) ^ resolved[i]) & 1) << i;
      }
      kept |= ((form.minterms[block] >>> old) & 1) << minterm;
    }
    form.minterms[block] = kept;
  }

  /** Stops at the first finding, which brings the block back to be rewritten. */
  private void deduce(int block) {
    long minterms = form.minterms[block];
    for (int position = 0; position < form.sizes[block]; position++) {
      for (int other = -1; other < position; other++) {
        long differing = minterms & (COLUMNS[position] ^ (other < 0 ? 0 : COLUMNS[other]));
        if (differing == 0 || differing == minterms) {
          int variable = other < 0 ? aliases.constant : form.variable(block, other);
          merge(2 * form.variable(block, position), 2 * variable + (differing == 0 ? 0 : 1));
          return;
        }
      }
    }
  }

  /** The variable in fewer blocks gives way, so each slot moves a logarithmic number of times. */
  private void merge(int one, int other) {
    boolean oneIsRarer = slotCount[one >> 1] <= slotCount[other >> 1];
    int dropped = oneIsRarer ? one : other;
    int kept = oneIsRarer ? other : one;
    aliases.equate(dropped, kept);
    int slot = firstSlot[dropped >> 1];
    while (slot != END) {
      int next = nextSlot[slot];
      revisit(slot / WIDTH);
      if (kept >> 1 != aliases.constant) {
        link(slot, kept >> 1);
      }
      slot = next;
    }
  }

  private void reviseArcs() {
    Overlaps overlaps = new Overlaps(form, form.blocksByVariable(budget), budget);
    for (int end = 0; end < overlaps.blocks.length; end++) {
      long offered = 0;
      for (long rest = form.minterms[overlaps.blocks[end ^ 1]]; rest != 0; rest &= rest - 1) {
        offered |= 1L << overlaps.translate(end, Long.numberOfTrailingZeros(rest));
      }
      int block = overlaps.blocks[end];
      int shared = overlaps.shared(end);
      for (long rest = form.minterms[block]; rest != 0; rest &= rest - 1) {
        if (((offered >>> (Long.numberOfTrailingZeros(rest) & shared)) & 1) == 0) {
          form.minterms[block] ^= Long.lowestOneBit(rest);
          revisit(block);
        }
      }
      budget.poll(1 << WIDTH);
    }
  }

  private void link(int slot, int variable) {
    nextSlot[slot] = firstSlot[variable];
    firstSlot[variable] = slot;
    slotCount[variable]++;
  }

  private void revisit(int block) {
    if (!isPending[block]) {
      isPending[block] = true;
      pending.add(block);
    }
  }
}
