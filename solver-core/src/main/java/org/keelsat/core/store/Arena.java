package org.keelsat.core.store;

import java.util.Arrays;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;

/**
 * The clauses, in one int array. A clause is the index of its first literal; its header lies just
 * before: the size, the position where the last search for a watch ended, the flags, and for a
 * learned clause the deletion policy's score.
 *
 * <p>{@link #clauses} lists them in ascending order. Words between them mean nothing, so a clause
 * shrinks by lowering its size.
 */
public final class Arena {
  public static final int SIZE = -1;
  static final int SEARCH_POSITION = -2;

  /** While a clause is not watched, its search position is free to hold a signature. */
  public static final int SIGNATURE = SEARCH_POSITION;

  static final int FLAGS = -3;
  private static final int SCORE = -4;

  /** Not listed among the clauses: holds a binary clause while it is the conflict. */
  public static final int BINARY_CONFLICT = 3;

  private static final int FIRST_FREE_WORD = BINARY_CONFLICT + 2;

  /** In percent of a bulk addition. Without it, the first learned clause would copy it all. */
  private static final int ROOM_TO_LEARN = 5;

  private static final int LEARNED = 1;
  static final int GARBAGE = 2;
  static final int REDUNDANT = LEARNED | GARBAGE;
  private static final int VIVIFIED = 4;
  private static final int IDLE_SHIFT = 3;
  private static final int MAX_IDLE = 31;
  private static final int GLUE_SHIFT = 8;
  private static final int MAX_GLUE = (1 << 22) - 1;

  private int[] words = new int[192];
  private int top = FIRST_FREE_WORD;
  private final IntList clauses = new IntList();

  /** No clause before this index of the list is learned. */
  private int learnedFrom;

  Arena() {
    words[BINARY_CONFLICT + SIZE] = 2;
  }

  /** Returns the array, which is replaced when a clause is added. */
  public int[] words() {
    return words;
  }

  /** Returns the words in use, holes and garbage included. */
  public int extent() {
    return top;
  }

  /** Returns all clauses, garbage included. */
  public IntList clauses() {
    return clauses;
  }

  /** Returns an index of the list before which no clause is learned. */
  public int learnedFrom() {
    return learnedFrom;
  }

  public int size(int clause) {
    return words[clause + SIZE];
  }

  public int literal(int clause, int index) {
    return words[clause + index];
  }

  public boolean isLearned(int clause) {
    return (words[clause + FLAGS] & LEARNED) != 0;
  }

  public boolean isGarbage(int clause) {
    return (words[clause + FLAGS] & GARBAGE) != 0;
  }

  /** Tells whether a clause is neither learned nor garbage. */
  public boolean isIrredundant(int clause) {
    return (words[clause + FLAGS] & REDUNDANT) == 0;
  }

  public boolean isVivified(int clause) {
    return (words[clause + FLAGS] & VIVIFIED) != 0;
  }

  public void setVivified(int clause, boolean vivified) {
    words[clause + FLAGS] = (words[clause + FLAGS] & ~VIVIFIED) | (vivified ? VIVIFIED : 0);
  }

  public int glue(int clause) {
    return words[clause + FLAGS] >>> GLUE_SHIFT;
  }

  public void lowerGlue(int clause, int glue) {
    if (glue < glue(clause)) {
      words[clause + FLAGS] =
          (words[clause + FLAGS] & ((1 << GLUE_SHIFT) - 1)) | glue << GLUE_SHIFT;
    }
  }

  public int idleReductions(int clause) {
    return (words[clause + FLAGS] >> IDLE_SHIFT) & MAX_IDLE;
  }

  public void markUsed(int clause) {
    words[clause + FLAGS] &= ~(MAX_IDLE << IDLE_SHIFT);
  }

  public void age(int clause) {
    if (idleReductions(clause) < MAX_IDLE) {
      words[clause + FLAGS] += 1 << IDLE_SHIFT;
    }
  }

  public float score(int clause) {
    return Float.intBitsToFloat(words[clause + SCORE]);
  }

  public void setScore(int clause, float score) {
    words[clause + SCORE] = Float.floatToRawIntBits(score);
  }

  public boolean contains(int clause, int literal) {
    for (int i = clause + size(clause) - 1; i >= clause; i--) {
      if (words[i] == literal) {
        return true;
      }
    }
    return false;
  }

  /** Makes room for about this many more words. */
  public void reserve(long more) {
    if (top + more > words.length) {
      grow(top + more);
    }
  }

  /** Makes room for this many more irredundant clauses, with so many literals in all. */
  public void reserveClauses(int count, int literals) {
    reserve(literals - (long) FLAGS * count + ROOM_TO_LEARN * (long) literals / 100);
    clauses.reserve(clauses.size() + (long) count + ROOM_TO_LEARN * (long) count / 100);
  }

  /** Returns where the literals of the next irredundant clause go. It counts once it is closed. */
  public int open(int size) {
    if (size - FLAGS > words.length - top) {
      reserve((long) size - FLAGS);
    }
    return top - FLAGS;
  }

  int close(int size) {
    int clause = top - FLAGS;
    words[clause + FLAGS] = 0;
    words[clause + SEARCH_POSITION] = 2;
    words[clause + SIZE] = size;
    top = clause + size;
    if (learnedFrom == clauses.size()) {
      learnedFrom++;
    }
    clauses.add(clause);
    return clause;
  }

  /** Takes in the irredundant clauses that were written and listed in reserved room. */
  void extendTo(int count, int newTop) {
    if (learnedFrom == clauses.size()) {
      learnedFrom = count;
    }
    clauses.resize(count);
    top = newTop;
  }

  int addIrredundant(int[] literals, int size) {
    int clause = open(size);
    System.arraycopy(literals, 0, words, clause, size);
    return close(size);
  }

  int addLearned(int[] literals, int size, int glue) {
    reserve((long) size - SCORE);
    int clause = top - SCORE;
    words[clause + SCORE] = 0;
    words[clause + FLAGS] = LEARNED | Math.min(glue, MAX_GLUE) << GLUE_SHIFT;
    rewrite(clause, literals, size);
    clauses.add(clause);
    top = clause + size;
    return clause;
  }

  void markGarbage(int clause) {
    words[clause + FLAGS] |= GARBAGE;
  }

  /** Replaces a clause's literals by at most as many. */
  void rewrite(int clause, int[] literals, int size) {
    System.arraycopy(literals, 0, words, clause, size);
    words[clause + SIZE] = size;
    words[clause + SEARCH_POSITION] = 2;
  }

  /** Moves a clause down to follow the one before this index of the list, and lists it there. */
  int slide(int clause, int index) {
    int header = headerSize(clause);
    int moved = endBefore(index) + header;
    if (moved != clause) {
      System.arraycopy(words, clause - header, words, moved - header, header + size(clause));
    }
    clauses.set(index, moved);
    if (index < learnedFrom && isLearned(moved)) {
      learnedFrom = index;
    }
    return moved;
  }

  /** Takes the indices from {@code from} up to {@code to} out of the list, after sliding. */
  void closeGap(int from, int to) {
    int rest = clauses.size() - to;
    System.arraycopy(clauses.array(), to, clauses.array(), from, rest);
    clauses.resize(from + rest);
    if (learnedFrom > from) {
      learnedFrom = Math.max(from, learnedFrom - (to - from));
    }
    top = endBefore(clauses.size());
  }

  /** With no clause watched, drops the garbage. Learned clauses go last, where reductions work. */
  public void dropGarbage() {
    IntList learned = new IntList();
    int kept = 0;
    for (int i = 0; i < clauses.size(); i += Capacity.STRIDE) {
      kept = sift(i, Math.min(clauses.size(), i + Capacity.STRIDE), kept, learned);
    }
    closeGap(kept, clauses.size());
    learnedFrom = kept;
    System.arraycopy(learned.array(), 0, words, top, learned.size());
    for (int end = top + learned.size(); top < end; ) {
      int clause = top - SCORE;
      clauses.add(clause);
      top = clause + size(clause);
    }
  }

  /** Slides irredundant clauses down and copies learned ones out; returns how many have slid. */
  private int sift(int from, int to, int keptBefore, IntList learned) {
    int kept = keptBefore;
    for (int i = from; i != to; i++) {
      int clause = clauses.get(i);
      if (isIrredundant(clause)) {
        slide(clause, kept++);
      } else if (!isGarbage(clause)) {
        learned.addAll(words, clause + SCORE, size(clause) - SCORE);
      }
    }
    return kept;
  }

  private int headerSize(int clause) {
    return isLearned(clause) ? -SCORE : -FLAGS;
  }

  int endBefore(int index) {
    return index == 0 ? FIRST_FREE_WORD : clauses.get(index - 1) + size(clauses.get(index - 1));
  }

  private void grow(long needed) {
    words = Arrays.copyOf(words, Capacity.forBulk(needed, words.length));
  }
}
