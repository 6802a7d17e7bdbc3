package org.keelsat.heuristics.branching;

import java.util.function.Consumer;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/** The search with its variables permuted. */
final class ShuffledView implements SearchView {
  private final SearchView search;
  private final Permutation permutation;
  private final Permutation.Window trail;
  private final Permutation.Window reason;

  ShuffledView(SearchView search, Permutation permutation) {
    this.search = search;
    this.permutation = permutation;
    trail = permutation.literalWindow();
    reason = permutation.literalWindow();
  }

  @Override
  public int variableCount() {
    return search.variableCount();
  }

  @Override
  public int userVariable(int variable) {
    return search.userVariable(permutation.actual(variable));
  }

  @Override
  public boolean isFree(int variable) {
    return search.isFree(permutation.actual(variable));
  }

  @Override
  public int value(int literal) {
    int variable = permutation.actual(Literals.variable(literal));
    return search.value(Literals.of(variable, Literals.isPositive(literal)));
  }

  @Override
  public boolean savedValue(int variable) {
    return search.savedValue(permutation.actual(variable));
  }

  @Override
  public int level(int variable) {
    return search.level(permutation.actual(variable));
  }

  @Override
  public int decisionLevel() {
    return search.decisionLevel();
  }

  @Override
  public IntSlice trail() {
    return trail.over(search.trail());
  }

  @Override
  public IntSlice reason(int variable) {
    return reason.over(search.reason(permutation.actual(variable)));
  }

  @Override
  public void forEachClause(Consumer<IntSlice> visitor) {
    Permutation.Window window = permutation.literalWindow();
    search.forEachClause(clause -> visitor.accept(window.over(clause)));
  }

  @Override
  public long formulaVersion() {
    return search.formulaVersion();
  }

  @Override
  public long conflicts() {
    return search.conflicts();
  }

  @Override
  public long decisions() {
    return search.decisions();
  }

  @Override
  public long ticks() {
    return search.ticks();
  }

  @Override
  public void charge(int ticks) {
    search.charge(ticks);
  }

  @Override
  public int randomInt(int bound) {
    return search.randomInt(bound);
  }

  @Override
  public double randomDouble() {
    return search.randomDouble();
  }

  @Override
  public boolean shouldStop() {
    return search.shouldStop();
  }

  @Override
  public VariableTable newTable() {
    VariableTable table = search.newTable();
    return new VariableTable() {
      @Override
      public double get(int variable) {
        return table.get(permutation.actual(variable));
      }

      @Override
      public void set(int variable, double value) {
        table.set(permutation.actual(variable), value);
      }
    };
  }
}
