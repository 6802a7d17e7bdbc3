package org.keelsat.core.lookahead;

import org.keelsat.core.util.IntList;

/**
 * What is left of the clauses under the assignment of a node: binary and ternary clauses over free
 * variables. A node's clauses lie on top of its parent's, so going back is cutting off.
 */
final class Residue {
  /** Summed over a clause, these give 0 if all literals are free, and 1 if one is false. */
  private static final int FALSE = 1;

  private static final int TRUE = 4;

  final IntList binaries;
  final IntList ternaries;

  /** The current node's clauses run from here to the end of each list. */
  int binaryStart;

  int ternaryStart;

  private final int[] states;
  private final IntList trail = new IntList();

  Residue(TernaryFormula source) {
    binaries = source.binaries;
    ternaries = source.ternaries;
    states = new int[2 * source.variableCount()];
  }

  boolean isEmpty() {
    return size() == 0;
  }

  /** Returns the number of literals in the current node's clauses. */
  int size() {
    return binaries.size() - binaryStart + ternaries.size() - ternaryStart;
  }

  IntList trail() {
    return trail;
  }

  void assign(int literal) {
    states[literal] = TRUE;
    states[literal ^ 1] = FALSE;
    trail.add(literal);
  }

  /** Appends what {@link #restore} needs to come back to this node. */
  void save(IntList stack) {
    stack.add(binaryStart);
    stack.add(binaries.size());
    stack.add(ternaryStart);
    stack.add(ternaries.size());
    stack.add(trail.size());
  }

  void restore(IntList stack) {
    for (int size = stack.pop(); trail.size() > size; ) {
      int literal = trail.pop();
      states[literal] = 0;
      states[literal ^ 1] = 0;
    }
    ternaries.resize(stack.pop());
    ternaryStart = stack.pop();
    binaries.resize(stack.pop());
    binaryStart = stack.pop();
  }

  /** Starts a child with the clauses that the assignment, fully propagated, leaves open. */
  void reduce() {
    int binaryEnd = binaries.size();
    int ternaryEnd = ternaries.size();
    binaries.resize(binaryEnd + size() + 2);
    ternaries.resize(2 * ternaryEnd - ternaryStart + 3);
    reduceTernaries(ternaryEnd, reduceBinaries(binaryEnd));
    binaryStart = binaryEnd;
    ternaryStart = ternaryEnd;
  }

  /** Both loops write every clause and advance only past those that stay, to spare a branch. */
  private int reduceBinaries(int end) {
    int[] pairs = binaries.array();
    int top = end;
    for (int at = binaryStart; at != end; at += 2) {
      pairs[top] = pairs[at];
      pairs[top + 1] = pairs[at + 1];
      top += 2 & ((states[pairs[at]] + states[pairs[at + 1]] - 1) >> 31);
    }
    return top;
  }

  private void reduceTernaries(int end, int firstPair) {
    int[] pairs = binaries.array();
    int[] triples = ternaries.array();
    int pairTop = firstPair;
    int top = end;
    for (int at = ternaryStart; at != end; at += 3) {
      int a = triples[at];
      int b = triples[at + 1];
      int c = triples[at + 2];
      int sum = states[a] + states[b] + states[c];
      triples[top] = a;
      triples[top + 1] = b;
      triples[top + 2] = c;
      top += 3 & ((sum - 1) >> 31);
      pairs[pairTop] = a ^ ((a ^ c) & -states[a]);
      pairs[pairTop + 1] = b ^ ((b ^ c) & -states[b]);
      pairTop += 2 & (((sum ^ FALSE) - 1) >> 31);
    }
    binaries.resize(pairTop);
    ternaries.resize(top);
  }
}
