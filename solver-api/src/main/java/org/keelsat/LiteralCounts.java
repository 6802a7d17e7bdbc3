package org.keelsat;

/** Counts DIMACS literals, in memory that does not depend on how large their numbers are. */
final class LiteralCounts {
  /** A hash table with linear probing, at most half full. 0 marks a vacant slot. */
  private int[] variables = new int[16];

  private int[] counts = new int[32];
  private int size;

  private LiteralCounts() {}

  /** Returns each variable's positive and negative count side by side, among pairs of zeros. */
  static int[] of(int[] literals, int largestVariable) {
    // Indexing by number is several times as fast, and here takes no more room than the literals.
    if (largestVariable <= literals.length / 2) {
      int[] counts = new int[2 * largestVariable];
      for (int literal : literals) {
        counts[2 * (Math.abs(literal) - 1) + (literal >>> 31)]++;
      }
      return counts;
    }
    LiteralCounts table = new LiteralCounts();
    for (int literal : literals) {
      table.count(literal);
    }
    return table.counts;
  }

  private void count(int literal) {
    int slot = claimSlot(Math.abs(literal));
    counts[2 * slot + (literal >>> 31)]++;
    if (size > variables.length / 2) {
      grow();
    }
  }

  private int claimSlot(int variable) {
    int mask = variables.length - 1;
    int slot = (variable * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(mask);
    while (variables[slot] != variable && variables[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    if (variables[slot] == 0) {
      variables[slot] = variable;
      size++;
    }
    return slot;
  }

  private void grow() {
    int[] oldVariables = variables;
    int[] oldCounts = counts;
    variables = new int[2 * oldVariables.length];
    counts = new int[2 * oldCounts.length];
    size = 0;
    for (int old = 0; old < oldVariables.length; old++) {
      if (oldVariables[old] != 0) {
        System.arraycopy(oldCounts, 2 * old, counts, 2 * claimSlot(oldVariables[old]), 2);
      }
    }
  }
}
