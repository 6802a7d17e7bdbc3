package org.keelsat.core.store;

import java.util.Arrays;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.Slice;

/**
 * The clauses, in one int array. A clause is the index of its first literal; its header lies just
 * before: the size, the position where the last search for a watch ended, the flags, and for a
 * learned clause the deletion policy's scores.
 *
 * <p>{@link #clauses} lists them in ascending order. Words between them mean nothing, so a clause
 * shrinks by lowering its size.
 */
public final class Arena {
  static final int SIZE = -1;
  static final int SEARCH_POSITION = -2;

  /** While a clause is not watched, its search position is free to hold a signature. */
  private static final int SIGNATURE = SEARCH_POSITION;

  private static final int FLAGS = -3;
  private static final int SCORE = -4;

  /** Not listed among the clauses: holds a binary clause while it is the conflict. */
  static final int BINARY_CONFLICT = 3;

  private static final int FIRST_FREE_WORD = BINARY_CONFLICT + 2;

  /** In percent of a bulk addition. Without it, the first learned clause would copy it all. */
  private static final int ROOM_TO_LEARN = 5;

  private static final int LEARNED = 1;
  private static final int GARBAGE = 2;
  private static final int REDUNDANT = LEARNED | GARBAGE;
  private static final int VIVIFIED = 4;
  private static final int IDLE_SHIFT = 3;

  /** Only a learned clause is ever idle, so the others have these bits to spare. */
  private static final int POSTPONED = 1 << IDLE_SHIFT;

  private static final int MAX_IDLE = 31;
  private static final int GLUE_SHIFT = 8;
  private static final int MAX_GLUE = (1 << 22) - 1;

  private int[] words = new int[192];
  private int top = FIRST_FREE_WORD;
  private final IntList clauses = new IntList();

  /** No clause before this index of the list is learned. */
  private int learnedFrom;

  private int learnedHeader = -SCORE;

  Arena() {
    words[BINARY_CONFLICT + SIZE] = 2;
  }

  /** Returns the array, which is replaced when a clause is added. */
  int[] words() {
    return words;
  }

  /** Returns the words in use, holes and garbage included. */
  public int extent() {
    return top;
  }

  /** Returns how many more words fit before the array has to grow. */
  public int spareRoom() {
    return words.length - top;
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

  /** Points a slice at a clause's literals, until the next clause is added or moved. */
  public Slice show(int clause, Slice slice) {
    return slice.of(words, clause, size(clause));
  }

  /** Replaces a list by a clause's literals. */
  public IntList copy(int clause, IntList literals) {
    literals.clear();
    literals.addAll(words, clause, size(clause));
    return literals;
  }

  /** Only a detached clause has a signature. */
  public int signature(int clause) {
    return words[clause + SIGNATURE];
  }

  public void setSignature(int clause, int signature) {
    words[clause + SIGNATURE] = signature;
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

  /** Tells whether subsumption ran out before it came to an irredundant clause. */
  public boolean isPostponed(int clause) {
    return (words[clause + FLAGS] & POSTPONED) != 0;
  }

  public void setPostponed(int clause, boolean postponed) {
    assert !isLearned(clause);
    words[clause + FLAGS] = (words[clause + FLAGS] & ~POSTPONED) | (postponed ? POSTPONED : 0);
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

  /** Before any clause is learned, sets how many scores each has. */
  public void keepScores(int count) {
    assert learnedFrom == clauses.size();
    learnedHeader = count - FLAGS;
  }

  public int scoreCount() {
    return learnedHeader + FLAGS;
  }

  public float score(int clause, int slot) {
    assert isLearned(clause);
    return Float.intBitsToFloat(words[clause + SCORE - slot]);
  }

  public void setScore(int clause, int slot, float score) {
    assert isLearned(clause);
    words[clause + SCORE - slot] = Float.floatToRawIntBits(score);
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
  public void reserveClauses(int count, long literals) {
    reserve(literals - (long) FLAGS * count + ROOM_TO_LEARN * literals / 100);
    clauses.reserve(clauses.size() + (long) count + ROOM_TO_LEARN * (long) count / 100);
  }

  /**
   * Returns a <em>draft</em>: the next irredundant clause, with room for this many literals. It
   * counts for nothing until {@link ClauseStore#addDraft} takes it.
   */
  public int draft(int room) {
    reserve((long) room - FLAGS);
    return top - FLAGS;
  }

  public void write(int draft, int index, int literal) {
    assert draft > top;
    words[draft + index] = literal;
  }

  void close(int draft, int size) {
    assert draft == top - FLAGS && size >= 2;
    words[draft + FLAGS] = 0;
    words[draft + SIZE] = size;
    resetSearch(draft);
    if (learnedFrom == clauses.size()) {
      learnedFrom++;
    }
    clauses.add(draft);
    top = draft + size;
  }

  int addIrredundant(int[] literals, int size) {
    int clause = draft(size);
    System.arraycopy(literals, 0, words, clause, size);
    close(clause, size);
    return clause;
  }

  int addLearned(int[] literals, int size, int glue) {
    reserve((long) size + learnedHeader);
    int clause = top + learnedHeader;
    Arrays.fill(words, top, clause + FLAGS, 0);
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
    resetSearch(clause);
  }

  /** The first two literals are watched, so the search for a new watch starts after them. */
  void resetSearch(int clause) {
    words[clause + SEARCH_POSITION] = 2;
  }

  /** Moves a clause down to follow the one before this index of the list, and lists it there. */
  int slide(int clause, int index) {
    int header = headerSize(clause);
    int moved = endBefore(index) + header;
    assert moved <= clause;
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
    for (int i = 0; i < clauses.size(); i++) {
      int clause = clauses.get(i);
      if (isIrredundant(clause)) {
        slide(clause, kept++);
      } else if (!isGarbage(clause)) {
        learned.addAll(words, clause - learnedHeader, size(clause) + learnedHeader);
      }
    }
    closeGap(kept, clauses.size());
    learnedFrom = kept;
    System.arraycopy(learned.array(), 0, words, top, learned.size());
    for (int end = top + learned.size(); top < end; ) {
      int clause = top + learnedHeader;
      clauses.add(clause);
      top = clause + size(clause);
    }
  }

  private int headerSize(int clause) {
    return isLearned(clause) ? learnedHeader : -FLAGS;
  }

  private int endBefore(int index) {
    return index == 0 ? FIRST_FREE_WORD : clauses.get(index - 1) + size(clauses.get(index - 1));
  }

  private void grow(long needed) {
    words = Arrays.copyOf(words, Capacity.forBulk(needed, words.length));
  }
}
