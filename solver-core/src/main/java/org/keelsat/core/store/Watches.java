package org.keelsat.core.store;

import org.keelsat.core.util.ListPool;

/**
 * For each literal, the clauses to visit when it becomes false. A watch is two words: a blocking
 * literal whose truth spares the visit, and the clause. A binary clause exists only as its two
 * watches, each with the other literal as the blocker and {@link #BINARY} as the clause. A longer
 * one is watched by its first two literals.
 */
public final class Watches {
  /** The partner of a watch whose clause is longer than two. */
  public static final int NO_PARTNER = -1;

  static final int BINARY = -1;

  private final ListPool lists = new ListPool();

  /** Returns how many clauses watch a literal. */
  public int count(int literal) {
    return lists.size(literal) >> 1;
  }

  /** Returns the other literal of the binary clause behind one of them, or {@link #NO_PARTNER}. */
  public int partner(int literal, int index) {
    int at = lists.start(literal) + 2 * index;
    return lists.at(at + 1) == BINARY ? lists.at(at) : NO_PARTNER;
  }

  ListPool lists() {
    return lists;
  }

  void addBinary(int first, int second) {
    lists.add(first, second, BINARY);
    lists.add(second, first, BINARY);
  }

  void add(int clause, int first, int second) {
    lists.add(first, second, clause);
    lists.add(second, first, clause);
  }

  /** Removes a long clause's watch. Young clauses are near the end, so the search starts there. */
  void remove(int literal, int clause) {
    int[] items = lists.items();
    int position = lists.end(literal) - 2;
    while (items[position + 1] != clause) {
      position -= 2;
    }
    removeAt(literal, position);
  }

  void removeBinary(int literal, int other) {
    int position = lists.start(literal);
    while (lists.at(position) != other || lists.at(position + 1) != BINARY) {
      position += 2;
    }
    removeAt(literal, position);
  }

  private void removeAt(int literal, int position) {
    int[] items = lists.items();
    int end = lists.end(literal);
    assert position >= lists.start(literal) && position < end : "the clause is not watched";
    System.arraycopy(items, position + 2, items, position, end - position - 2);
    lists.truncate(literal, end - 2);
  }

  /** Drops the watches of clauses from {@code firstDropped} on, and puts binary clauses first. */
  void tidy(int literal, int firstDropped) {
    int[] items = lists.items();
    int end = lists.end(literal);
    int binaryEnd = lists.start(literal);
    int kept = binaryEnd;
    for (int position = kept; position < end; position += 2) {
      int blocker = items[position];
      int clause = items[position + 1];
      if (clause == BINARY) {
        items[kept++] = items[binaryEnd];
        items[kept++] = items[binaryEnd + 1];
        items[binaryEnd++] = blocker;
        items[binaryEnd++] = BINARY;
      } else if (clause < firstDropped) {
        items[kept++] = blocker;
        items[kept++] = clause;
      }
    }
    lists.truncate(literal, kept);
  }
}
