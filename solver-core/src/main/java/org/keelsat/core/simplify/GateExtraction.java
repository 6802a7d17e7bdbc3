package org.keelsat.core.simplify;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongIntMap;

/** Recognises conjunctions, if-then-elses and parities among all detached irredundant clauses. */
final class GateExtraction {
  private static final int MAX_INDEXED_SIZE = 4;
  private static final int NONE = -1;

  /**
   * Neighbouring variables share a map, as one for all would grow in steps too long to wait for.
   */
  private static final int MAP_SHIFT = 14;

  private final Arena arena;
  private final Gates gates;

  /** The short clauses, by a hash that ignores the order of their literals; 0 is a free slot. */
  private final int[] slots;

  private final int[] binaryCounts;

  /** From a literal and a variable to the literal that equals the variable while that holds. */
  private final LongIntMap[] branchMaps;

  private final int[] wanted = new int[MAX_INDEXED_SIZE];
  private final IntList inputs = new IntList();

  GateExtraction(ClauseStore store, Gates gates) {
    this.gates = gates;
    arena = store.arena;
    slots = new int[Integer.highestOneBit(Math.min(1 << 28, arena.clauses().size() + 1)) << 2];
    binaryCounts = new int[2 * store.assignment.variableCount()];
    branchMaps = new LongIntMap[(store.assignment.variableCount() >> MAP_SHIFT) + 1];
    for (int i = 0; i < branchMaps.length; i++) {
      branchMaps[i] = new LongIntMap();
    }
  }

  void run(Allowance allowance) {
    IntList clauses = arena.clauses();
    int count = Math.min(clauses.size(), slots.length / 2);
    for (int i = 0; i < count && !allowance.isSpent(); i++) {
      allowance.spend(1);
      index(clauses.get(i));
    }
    for (int i = 0; i < count && !allowance.isSpent(); i++) {
      int clause = clauses.get(i);
      if (arena.size(clause) > 2 && arena.isIrredundant(clause)) {
        allowance.spend(arena.size(clause));
        extract(clause, allowance);
      }
    }
  }

  private void index(int clause) {
    int size = arena.size(clause);
    if (size <= MAX_INDEXED_SIZE && arena.isIrredundant(clause)) {
      for (int index = 0; index < size; index++) {
        wanted[index] = arena.literal(clause, index);
      }
      slots[slotOfWanted(size)] = clause;
      if (size == 2) {
        binaryCounts[wanted[0]]++;
        binaryCounts[wanted[1]]++;
      }
    }
  }

  private void extract(int clause, Allowance allowance) {
    int size = arena.size(clause);
    for (int index = 0; index < size && !allowance.isSpent(); index++) {
      int output = arena.literal(clause, index);
      if (binaryCounts[output ^ 1] >= size - 1) {
        extractConjunction(clause, output);
        allowance.spend(inputs.size());
      }
      if (size == 3) {
        extractBranch(
            output, arena.literal(clause, (index + 1) % 3), arena.literal(clause, (index + 2) % 3));
      }
    }
    if (size == 4) {
      extractParity(clause);
    }
  }

  private void extractConjunction(int clause, int output) {
    inputs.clear();
    wanted[0] = output ^ 1;
    for (int index = 0; index < arena.size(clause); index++) {
      wanted[1] = arena.literal(clause, index) ^ 1;
      if (wanted[1] != wanted[0]) {
        if (slots[slotOfWanted(2)] == 0) {
          return;
        }
        inputs.add(wanted[1]);
      }
    }
    gates.add(Gates.AND, output, inputs);
  }

  /** With (c, a, b) and (c, -a, -b), a equals -b while c is false. Each pair is taken once. */
  private void extractBranch(int c, int a, int b) {
    wanted[0] = c;
    wanted[1] = a ^ 1;
    wanted[2] = b ^ 1;
    if ((Math.min(a, b) & 1) == 0 && slots[slotOfWanted(3)] != 0) {
      addBranch(c ^ 1, a >> 1, b ^ 1 ^ (a & 1));
      addBranch(c ^ 1, b >> 1, a ^ 1 ^ (b & 1));
    }
  }

  private void addBranch(int condition, int variable, int value) {
    LongIntMap branches = branchMaps[variable >> MAP_SHIFT];
    branches.put((long) condition << 32 | variable, value);
    int otherwise = branches.getOrDefault((long) (condition ^ 1) << 32 | variable, NONE);
    // A parity of two shows once for either input as the condition.
    if (otherwise != NONE && !(otherwise == (value ^ 1) && condition > value)) {
      inputs.clear();
      inputs.add(condition);
      inputs.add(value);
      inputs.add(otherwise);
      gates.add(Gates.IF_THEN_ELSE, 2 * variable, inputs);
    }
  }

  /** The eight clauses say that an odd number of any one's literals hold. */
  private void extractParity(int clause) {
    int least = Integer.MAX_VALUE;
    int negatives = 0;
    for (int index = 0; index < 4; index++) {
      least = Math.min(least, arena.literal(clause, index));
      negatives += arena.literal(clause, index) & 1;
    }
    if (negatives != (least & 1) || !hasEvenVariants(clause)) {
      return;
    }
    for (int output = 0; output < 4; output++) {
      inputs.clear();
      for (int offset = 1; offset < 4; offset++) {
        inputs.add(arena.literal(clause, (output + offset) % 4));
      }
      gates.add(Gates.XOR_OF_THREE, arena.literal(clause, output) ^ 1, inputs);
    }
  }

  private boolean hasEvenVariants(int clause) {
    for (int flips = 1; flips < 16; flips++) {
      if (Integer.bitCount(flips) % 2 == 0) {
        for (int index = 0; index < 4; index++) {
          wanted[index] = arena.literal(clause, index) ^ (flips >> index & 1);
        }
        if (slots[slotOfWanted(4)] == 0) {
          return false;
        }
      }
    }
    return true;
  }

  private int slotOfWanted(int size) {
    long hash = 0;
    for (int index = 0; index < size; index++) {
      long mixed = (wanted[index] + 1) * 0x9e3779b97f4a7c15L;
      hash += mixed * (mixed >>> 32);
    }
    int slot = (int) (hash >>> 33) & (slots.length - 1);
    while (slots[slot] != 0 && !isWanted(slots[slot], size)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean isWanted(int clause, int size) {
    boolean same = arena.size(clause) == size;
    for (int index = 0; index < size && same; index++) {
      same = arena.contains(clause, wanted[index]);
    }
    return same;
  }
}
