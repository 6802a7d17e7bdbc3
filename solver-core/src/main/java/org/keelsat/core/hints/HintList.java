package org.keelsat.core.hints;

import java.util.Arrays;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongIntMap;

/** The hints as they were given, in external literals, which outlast simplification. */
public final class HintList {
  private static final int MAX_GENERATED = 1000;

  /** An entry is one of these or the depth of a user's hint's scope, a size, and the literals. */
  private static final int GENERATED = -1;

  private static final int WITHDRAWN = -2;
  private static final int ABSENT = -1;

  private final IntList words = new IntList();

  /** The user's entries by a hash of their literals. One may be withdrawn, or hidden by a clash. */
  private LongIntMap givenByHash = new LongIntMap();

  private final IntList sorted = new IntList();

  /** By depth: an entry before which none is from a deeper scope. Past its end, none is. */
  private final IntList firstDeeper = new IntList();

  private int withdrawnWords;
  private long compactions;
  private int given;
  private int generated;

  /** Tells whether none is left. */
  public boolean isEmpty() {
    return given + generated == 0;
  }

  /** Tells whether one of the user's is left. */
  public boolean hasGiven() {
    return given > 0;
  }

  /**
   * Adds one of the user's, from a scope of this depth. An equal one counts once, and a unit
   * replaces its opposite.
   */
  public void addGiven(IntList literals, int depth) {
    sorted.clear();
    sorted.addAll(literals.array(), 0, literals.size());
    sorted.sortDistinct();
    int equal = findSorted();
    if (equal != ABSENT) {
      words.set(equal, Math.min(words.get(equal), depth));
      return;
    }
    given++;
    index(append(depth, sorted));
    if (sorted.size() == 1) {
      sorted.set(0, sorted.get(0) ^ 1);
      int opposite = findSorted();
      if (opposite != ABSENT) {
        withdraw(opposite);
      }
    }
  }

  /** Adds a generated one, and returns its entry. */
  public int addGenerated(IntList literals) {
    generated++;
    return append(GENERATED, literals);
  }

  /** Drops the user's hints from scopes deeper than this. */
  public void dropDeeperThan(int depth) {
    if (depth >= firstDeeper.size()) {
      return;
    }
    for (int entry = firstDeeper.get(depth); entry < end(); entry = next(entry)) {
      if (words.get(entry) > depth) {
        withdraw(entry);
      }
    }
    firstDeeper.resize(depth);
  }

  /** Adds the user's hints that are left to another list. */
  public void copyGivenTo(HintList other) {
    for (int entry = 0; entry < end(); entry = next(entry)) {
      if (isGiven(entry)) {
        other.given++;
        int copy = other.end();
        other.words.addAll(words.array(), entry, next(entry) - entry);
        other.index(copy);
      }
    }
  }

  /** Appends the literals of the user's hints that are left. */
  void appendGivenLiterals(IntList literals) {
    for (int entry = 0; entry < end(); entry = next(entry)) {
      if (isGiven(entry)) {
        literals.addAll(words.array(), entry + 2, size(entry));
      }
    }
  }

  /** Drops what is withdrawn and all but the newest generated hints. Entries move. */
  void compact() {
    int kept = 0;
    for (int entry = 0; entry < end(); ) {
      int next = next(entry);
      if (words.get(entry) == GENERATED && generated > MAX_GENERATED) {
        withdraw(entry);
      } else if (words.get(entry) != WITHDRAWN) {
        System.arraycopy(words.array(), entry, words.array(), kept, next - entry);
        kept += next - entry;
      }
      entry = next;
    }
    words.resize(kept);
    withdrawnWords = 0;
    compactions++;
    firstDeeper.clear();
    givenByHash = new LongIntMap(given);
    for (int entry = 0; entry < end(); entry = next(entry)) {
      if (isGiven(entry)) {
        index(entry);
      }
    }
  }

  long compactions() {
    return compactions;
  }

  boolean isMostlyWithdrawn() {
    return withdrawnWords > end() / 2;
  }

  /** Tells whether an entry is one of the user's, and is left. */
  boolean isGiven(int entry) {
    return words.get(entry) >= 0;
  }

  void withdraw(int entry) {
    withdrawnWords += words.get(entry) == WITHDRAWN ? 0 : next(entry) - entry;
    generated -= words.get(entry) == GENERATED ? 1 : 0;
    given -= isGiven(entry) ? 1 : 0;
    words.set(entry, WITHDRAWN);
  }

  /** Entries run from 0 up to here. */
  int end() {
    return words.size();
  }

  int next(int entry) {
    return entry + 2 + size(entry);
  }

  int size(int entry) {
    return words.get(entry + 1);
  }

  int literal(int entry, int index) {
    return words.get(entry + 2 + index);
  }

  private void index(int entry) {
    while (firstDeeper.size() < words.get(entry)) {
      firstDeeper.add(entry);
    }
    givenByHash.put(hash(words.array(), entry + 2, size(entry)), entry);
  }

  /** Returns the user's entry that has the sorted literals, or {@link #ABSENT}. */
  private int findSorted() {
    int entry = givenByHash.getOrDefault(hash(sorted.array(), 0, sorted.size()), ABSENT);
    boolean found =
        entry != ABSENT
            && isGiven(entry)
            && Arrays.equals(
                words.array(), entry + 2, next(entry), sorted.array(), 0, sorted.size());
    return found ? entry : ABSENT;
  }

  private static long hash(int[] literals, int from, int size) {
    long hash = size;
    for (int at = from; at < from + size; at++) {
      hash = hash * 0x9e3779b97f4a7c15L + literals[at];
    }
    return hash;
  }

  private int append(int kind, IntList literals) {
    int entry = words.size();
    words.add(kind);
    words.add(literals.size());
    words.addAll(literals.array(), 0, literals.size());
    return entry;
  }
}
