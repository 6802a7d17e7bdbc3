package org.keelsat.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;

/** Resolves a conflict up to its first unique implication point, and minimises nothing. */
final class Analysis implements Conflict {
  /** The implied literal comes first, and the others by falling level. */
  final int[] literals;

  final List<StoredClause> resolved = new ArrayList<>();
  private final Board board;
  private final Loans loans;
  private final StoredClause conflict;
  private final Set<Integer> met = new LinkedHashSet<>();

  Analysis(Board board, Loans loans, StoredClause conflict) {
    this.board = board;
    this.loans = loans;
    this.conflict = conflict;
    List<Integer> clause = new ArrayList<>();
    resolve(conflict, clause);
    for (int at = board.trail.size() - 1; countOfThisLevel(clause) > 1; at--) {
      Integer opposite = -board.trail.get(at);
      if (clause.remove(opposite)) {
        resolve(Objects.requireNonNull(board.of(opposite).reason), clause);
      }
    }
    clause.sort(Comparator.comparingInt(literal -> -board.of(literal).level));
    literals = clause.stream().mapToInt(Integer::intValue).toArray();
  }

  int jumpLevel() {
    return literals.length == 1 ? 0 : board.of(literals[1]).level;
  }

  @Override
  public IntSlice clause() {
    return loans.share("clause", () -> board.internal(conflict.literals));
  }

  @Override
  public IntSlice learned() {
    return loans.share("learned", () -> board.internal(literals));
  }

  @Override
  public IntSlice involved() {
    return loans.share(
        "involved", () -> met.stream().mapToInt(number -> board.of(number).index).toArray());
  }

  @Override
  public int glue() {
    return glueOf(literals);
  }

  @Override
  public int consistentTrailSize() {
    return board.trailUpTo(board.level - 1).length;
  }

  int glueOf(int[] clause) {
    return (int)
            Arrays.stream(clause)
                .map(literal -> board.of(literal).level)
                .filter(level -> level > 0)
                .distinct()
                .count()
        - 1;
  }

  private void resolve(StoredClause with, List<Integer> clause) {
    resolved.add(with);
    for (int literal : with.literals) {
      if (board.of(literal).level > 0 && met.add(Math.abs(literal))) {
        clause.add(literal);
      }
    }
  }

  private long countOfThisLevel(List<Integer> clause) {
    return clause.stream().filter(literal -> board.of(literal).level == board.level).count();
  }
}
