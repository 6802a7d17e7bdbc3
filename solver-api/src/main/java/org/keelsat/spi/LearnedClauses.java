package org.keelsat.spi;

import java.util.Objects;

/**
 * Some learned clauses, by an index from 0 to {@code size() - 1} that holds until the strategy
 * returns. In a reduction they are all there, oldest first.
 *
 * <p>Only KeelSAT implements this interface, which may gain methods.
 */
public interface LearnedClauses {
  /** Returns the number of clauses. */
  int size();

  /** Returns a clause's literals. */
  IntSlice literals(int index);

  /** Returns the least {@linkplain Conflict#glue glue} that a clause has had in any conflict. */
  int glue(int index);

  /** Returns the reductions, up to 31, that a clause has survived since a conflict last used it. */
  int idleReductions(int index);

  /** Returns the number that the policy has stored with a clause, at first 0. */
  float score(int index);

  /** Stores a number with a clause. The engine never reads it. */
  void setScore(int index, float score);

  /** Returns one of a clause's {@linkplain DeletionPolicy#scoresPerClause numbers}, at first 0. */
  default float score(int index, int slot) {
    Objects.checkIndex(slot, 1);
    return score(index);
  }

  /** Stores one of a clause's numbers. Slot 0 is the one that the forms without a slot use. */
  default void setScore(int index, int slot, float score) {
    Objects.checkIndex(slot, 1);
    setScore(index, score);
  }

  /** Tells whether a clause is the reason of a current assignment. */
  boolean isReason(int index);

  /**
   * Deletes a clause when the reduction ends, unless it is a reason.
   *
   * @throws IllegalStateException outside {@link DeletionPolicy#reduce}
   */
  void delete(int index);
}
