package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;

/**
 * Every clause of the formula and the proof in one array, and an index that finds a clause by its
 * literals. A clause is named by the position of its first literal; its header lies before that.
 */
final class Clauses {
  static final int NONE = 0;

  static final int SIZE = -1;
  private static final int FLAGS = -2;
  private static final int PIVOT = -3;
  private static final int NEXT_IN_BUCKET = -4;
  private static final int HEADER = 4;

  private static final int ACTIVE = 1;
  private static final int CORE = 2;
  private static final int MAX_WORDS = 2_147_483_000;

  private int[] words = new int[1 << 10];
  private int end;

  private int[] buckets = new int[1 << 8];
  private int indexed;

  /** All false between calls. */
  private boolean[] marked = new boolean[0];

  /** Returns the array itself, which {@link #add} may replace. */
  int[] words() {
    return words;
  }

  void reserve(int literalCount) {
    if (marked.length < literalCount) {
      marked = new boolean[2 * literalCount];
    }
  }

  /** Keeps the first of each literal. */
  void removeDuplicates(IntArrayList clause) {
    int[] literals = clause.elements();
    int kept = 0;
    for (int i = 0; i < clause.size(); i++) {
      if (!marked[literals[i]]) {
        marked[literals[i]] = true;
        literals[kept++] = literals[i];
      }
    }
    clause.size(kept);
    mark(clause, false);
  }

  /** Stores and indexes a clause that has literals, and no duplicates. */
  int add(IntArrayList literals) throws IOException {
    long needed = (long) end + HEADER + literals.size();
    if (needed > MAX_WORDS) {
      throw new IOException(
          "the proof is too large: the checker holds "
              + MAX_WORDS
              + " words, 4 for each clause"
              + " and 1 for each literal");
    } else if (needed > words.length) {
      words = Arrays.copyOf(words, (int) Math.min(MAX_WORDS, needed + needed / 2));
    }
    int clause = end + HEADER;
    end = (int) needed;
    words[clause + SIZE] = literals.size();
    words[clause + PIVOT] = literals.getInt(0);
    literals.getElements(0, words, clause, literals.size());
    if (++indexed > buckets.length) {
      doubleBuckets();
    }
    link(clause);
    return clause;
  }

  /** Takes one clause with just these literals out of the index and returns it, or NONE. */
  int unindex(IntArrayList literals) {
    int bucket = bucket(literals.elements(), 0, literals.size());
    mark(literals, true);
    int previous = NONE;
    int clause = buckets[bucket];
    while (clause != NONE && !(size(clause) == literals.size() && isAllMarked(clause))) {
      previous = clause;
      clause = words[clause + NEXT_IN_BUCKET];
    }
    mark(literals, false);
    if (clause == NONE) {
      return NONE;
    }
    if (previous == NONE) {
      buckets[bucket] = words[clause + NEXT_IN_BUCKET];
    } else {
      words[previous + NEXT_IN_BUCKET] = words[clause + NEXT_IN_BUCKET];
    }
    indexed--;
    return clause;
  }

  int first() {
    return end == 0 ? NONE : HEADER;
  }

  int after(int clause) {
    int next = clause + size(clause);
    return next == end ? NONE : next + HEADER;
  }

  int size(int clause) {
    return words[clause + SIZE];
  }

  int literal(int clause, int position) {
    return words[clause + position];
  }

  /** Returns the literal that was written first; watching reorders them. */
  int pivot(int clause) {
    return words[clause + PIVOT];
  }

  int[] pivotFirst(int clause) {
    int[] literals = Arrays.copyOfRange(words, clause, clause + size(clause));
    for (int i = 1; i < literals.length; i++) {
      literals[i] = literals[i] == pivot(clause) ? literals[0] : literals[i];
    }
    literals[0] = pivot(clause);
    return literals;
  }

  /** Tells whether the clause is part of the formula at the current step. */
  boolean isActive(int clause) {
    return (words[clause + FLAGS] & ACTIVE) != 0;
  }

  void setActive(int clause, boolean active) {
    words[clause + FLAGS] = (words[clause + FLAGS] & ~ACTIVE) | (active ? ACTIVE : 0);
  }

  /** Tells whether the refutation is known to rest on the clause. */
  boolean isCore(int clause) {
    return (words[clause + FLAGS] & CORE) != 0;
  }

  void setCore(int clause) {
    words[clause + FLAGS] |= CORE;
  }

  private void mark(IntArrayList literals, boolean value) {
    for (int i = 0; i < literals.size(); i++) {
      marked[literals.getInt(i)] = value;
    }
  }

  private boolean isAllMarked(int clause) {
    for (int i = 0; i < size(clause); i++) {
      if (!marked[words[clause + i]]) {
        return false;
      }
    }
    return true;
  }

  private void doubleBuckets() {
    int[] old = buckets;
    buckets = new int[2 * old.length];
    for (int head : old) {
      for (int clause = head; clause != NONE; ) {
        int next = words[clause + NEXT_IN_BUCKET];
        link(clause);
        clause = next;
      }
    }
  }

  private void link(int clause) {
    int bucket = bucket(words, clause, size(clause));
    words[clause + NEXT_IN_BUCKET] = buckets[bucket];
    buckets[bucket] = clause;
  }

  /** A sum, so that the order of the literals does not count. */
  private int bucket(int[] literals, int from, int size) {
    int hash = 0;
    for (int i = from; i < from + size; i++) {
      hash += HashCommon.murmurHash3(literals[i] + 1);
    }
    return hash & (buckets.length - 1);
  }
}
