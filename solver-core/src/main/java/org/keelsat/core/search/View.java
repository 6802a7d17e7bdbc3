package org.keelsat.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.Slice;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/** What strategies read. Nothing that it hands out can change the formula or the assignment. */
final class View implements SearchView {
  private final ClauseStore store;
  private final Assignment assignment;

  private final Slice trail = new Slice();
  private final Slice reason = new Slice();

  private final List<Table> tables = new ArrayList<>();
  private long randomState;

  /** The variables that strategies have been told of. */
  private int variableCount;

  View(ClauseStore store, long seed) {
    this.store = store;
    assignment = store.assignment;

    randomState = seed;
  }

  void showNewVariables() {
    int first = variableCount;
    variableCount = assignment.variableCount();
    for (int i = 0; i < tables.size(); i++) {
      tables.get(i).grow(first, variableCount);
    }
  }

  void renumber(Renumbering renumbering) {
    variableCount = 0;
    for (int old = 0; old < renumbering.oldCount(); old++) {
      variableCount += renumbering.newVariable(old) < 0 ? 0 : 1;
    }
    for (Table table : tables) {
      table.renumber(renumbering);
    }
  }

  @Override
  public int variableCount() {
    return variableCount;
  }

  @Override
  public int userVariable(int variable) {
    int external = store.variables.external(Objects.checkIndex(variable, variableCount));
    return external == Variables.ELIMINATED ? 0 : store.variables.userNumber(external);
  }

  @Override
  public boolean isFree(int variable) {
    return assignment.isFree(variable);
  }

  @Override
  public int value(int literal) {
    return assignment.value(literal);
  }

  @Override
  public boolean savedValue(int variable) {
    return assignment.savedValue(variable);
  }

  @Override
  public int level(int variable) {
    return assignment.level(variable);
  }

  @Override
  public int decisionLevel() {
    return assignment.decisionLevel();
  }

  @Override
  public IntSlice trail() {
    return trail.of(assignment.trail(), 0, assignment.size());
  }

  @Override
  public IntSlice reason(int variable) {
    return store.reasons.show(variable, reason);
  }

  @Override
  public void forEachClause(Consumer<IntSlice> visitor) {
    Predicate<IntSlice> toTheEnd =
        clause -> {
          charge(1 + clause.size() / 8);
          visitor.accept(clause);
          return true;
        };
    store.irredundant.forEachWatchedBinary(toTheEnd);
    store.irredundant.forEachInArena(toTheEnd);
  }

  @Override
  public long formulaVersion() {
    return store.version() + store.counters.simplificationTicks;
  }

  @Override
  public long conflicts() {
    return store.counters.conflicts;
  }

  @Override
  public long decisions() {
    return store.counters.decisions;
  }

  @Override
  public long ticks() {
    return store.counters.searchTicks();
  }

  @Override
  public void charge(int ticks) {
    if (ticks < 0) {
      throw new IllegalArgumentException("a strategy cannot charge negative ticks: " + ticks);
    }
    store.counters.ticks += ticks;
    store.counters.strategyTicks += ticks;
  }

  @Override
  public int randomInt(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("the bound must be positive: " + bound);
    }
    return (int) Math.multiplyHigh(nextRandom() >>> 1, 2L * bound);
  }

  @Override
  public double randomDouble() {
    return (nextRandom() >>> 11) * 0x1.0p-53;
  }

  @Override
  public boolean shouldStop() {
    return store.budget.poll();
  }

  @Override
  public VariableTable newTable() {
    Table table = new Table();
    table.grow(0, variableCount);
    tables.add(table);
    return table;
  }

  /** SplitMix64 (Steele, Lea and Flood 2014), spelt out so that every JVM draws the same. */
  private long nextRandom() {
    randomState += 0x9e3779b97f4a7c15L;
    long mixed = (randomState ^ (randomState >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }

  private static final class Table implements VariableTable {
    private double[] values = {};

    @Override
    public double get(int variable) {
      return values[variable];
    }

    @Override
    public void set(int variable, double value) {
      values[variable] = value;
    }

    void grow(int first, int count) {
      if (count > values.length) {
        values = Arrays.copyOf(values, Math.max(count, first + first / 2));
      }
      Arrays.fill(values, first, count, 0);
    }

    void renumber(Renumbering renumbering) {
      for (int old = 0; old < renumbering.oldCount(); old++) {
        if (renumbering.newVariable(old) >= 0) {
          values[renumbering.newVariable(old)] = values[old];
        }
      }
    }
  }
}
