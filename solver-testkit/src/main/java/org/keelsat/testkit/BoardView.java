package org.keelsat.testkit;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/** The board as a strategy sees it. */
final class BoardView implements SearchView {
  private final Board board;
  private final Loans loans;
  private final Random random = new Random(0);

  BoardView(Board board, Loans loans) {
    this.board = board;
    this.loans = loans;
  }

  @Override
  public int variableCount() {
    return board.shown.size();
  }

  @Override
  public int userVariable(int variable) {
    return board.shown.get(variable).number;
  }

  @Override
  public boolean isFree(int variable) {
    return board.shown.get(variable).value == 0;
  }

  @Override
  public int value(int literal) {
    return board.shown.get(Literals.variable(literal)).value
        * (Literals.isPositive(literal) ? 1 : -1);
  }

  @Override
  public boolean savedValue(int variable) {
    return board.shown.get(variable).saved;
  }

  @Override
  public int level(int variable) {
    return board.shown.get(variable).level;
  }

  @Override
  public int decisionLevel() {
    return board.level;
  }

  @Override
  public IntSlice trail() {
    return loans.share("trail", () -> board.internal(board.trailUpTo(board.level)));
  }

  @Override
  public IntSlice reason(int variable) {
    StoredClause reason = board.shown.get(variable).reason;
    return loans.lend("reason", reason == null ? new int[0] : board.internal(reason.literals));
  }

  @Override
  public void forEachClause(Consumer<IntSlice> visitor) {
    for (StoredClause clause : board.given) {
      if (clause.literals.length > 1) {
        visitor.accept(loans.lend("forEachClause", board.internal(clause.literals)));
      }
    }
  }

  @Override
  public long formulaVersion() {
    return board.version;
  }

  @Override
  public long conflicts() {
    return board.conflicts;
  }

  @Override
  public long decisions() {
    return board.decisions;
  }

  @Override
  public long ticks() {
    return board.ticks;
  }

  @Override
  public void charge(int ticks) {
    if (ticks < 0) {
      throw new IllegalArgumentException("a charge cannot be negative: " + ticks);
    }
  }

  @Override
  public int randomInt(int bound) {
    return random.nextInt(bound);
  }

  @Override
  public double randomDouble() {
    return random.nextDouble();
  }

  @Override
  public boolean shouldStop() {
    return false;
  }

  @Override
  public VariableTable newTable() {
    Map<Integer, Double> byNumber = new HashMap<>();
    return new VariableTable() {
      @Override
      public double get(int variable) {
        return byNumber.getOrDefault(userVariable(variable), 0.0);
      }

      @Override
      public void set(int variable, double value) {
        byNumber.put(userVariable(variable), value);
      }
    };
  }
}
