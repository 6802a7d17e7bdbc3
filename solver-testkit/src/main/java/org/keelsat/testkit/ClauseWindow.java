package org.keelsat.testkit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.LearnedClauses;

/** Those of some clauses that a deletion policy is shown: the learned ones that it could delete. */
final class ClauseWindow implements LearnedClauses {
  final Set<StoredClause> deleted = new HashSet<>();
  private final Board board;
  private final Loans loans;
  private final List<StoredClause> clauses;
  private final boolean reducing;

  ClauseWindow(Board board, Loans loans, List<StoredClause> some, boolean reducing) {
    this.board = board;
    this.loans = loans;
    this.reducing = reducing;
    clauses =
        some.stream()
            .filter(clause -> clause.literals.length > 2 && !board.given.contains(clause))
            .toList();
  }

  @Override
  public int size() {
    return clauses.size();
  }

  @Override
  public IntSlice literals(int index) {
    return loans.lend("literals", board.internal(clauses.get(index).literals));
  }

  @Override
  public int glue(int index) {
    return clauses.get(index).glue;
  }

  @Override
  public int idleReductions(int index) {
    return Math.min(31, clauses.get(index).idleReductions);
  }

  @Override
  public float score(int index) {
    return score(index, 0);
  }

  @Override
  public float score(int index, int slot) {
    return clauses.get(index).scores[slot];
  }

  @Override
  public void setScore(int index, float score) {
    setScore(index, 0, score);
  }

  @Override
  public void setScore(int index, int slot, float score) {
    clauses.get(index).scores[slot] = score;
  }

  @Override
  public boolean isReason(int index) {
    StoredClause clause = clauses.get(index);
    return Arrays.stream(clause.literals)
        .anyMatch(literal -> clause.equals(board.of(literal).reason));
  }

  @Override
  public void delete(int index) {
    if (!reducing) {
      throw new IllegalStateException("a clause can be deleted only in reduce");
    } else if (!isReason(index)) {
      deleted.add(clauses.get(index));
    }
  }
}
