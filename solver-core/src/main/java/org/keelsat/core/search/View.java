package org.keelsat.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Variables;
import org.keelsat.core.store.Watches;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.ListPool;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/** What strategies read. Nothing that it hands out can change the formula or the assignment. */
final class View implements SearchView {
  private final Formula formula;
  private final Assignment assignment;
  private final Arena arena;
  private final Slice trail = new Slice();
  private final Slice reason = new Slice();
  private final int[] binaryReason = new int[2];
  private final List<Table> tables = new ArrayList<>();
  private long randomState;

  /** The variables that strategies have been told of. */
  private int variableCount;

  View(Formula formula, long seed) {
    this.formula = formula;
    assignment = formula.assignment;
    arena = formula.arena;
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
    variableCount = assignment.variableCount();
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
    int external = formula.variables.external(Objects.checkIndex(variable, variableCount));
    return external == Variables.ELIMINATED ? 0 : formula.variables.userNumber(external);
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
    int clause = assignment.isFree(variable) ? Assignment.NO_REASON : assignment.reason(variable);
    if (clause > Assignment.NO_REASON) {
      return reason.of(arena.words(), clause, arena.size(clause));
    }
    binaryReason[0] = assignment.trail()[assignment.position(variable)];
    binaryReason[1] = Assignment.binaryReason(clause);
    return reason.of(binaryReason, 0, clause == Assignment.NO_REASON ? 0 : 2);
  }

  @Override
  public void forEachClause(Consumer<IntSlice> visitor) {
    Slice slice = new Slice();
    int[] binary = new int[2];
    for (int literal = 0; literal < 2 * variableCount && !formula.watches.isLent(); literal++) {
      visitBinaries(literal, binary, slice, visitor);
    }
    int count = arena.clauses().size();
    for (int i = 0; i < count; i += Capacity.STRIDE) {
      visitStored(i, Math.min(count, i + Capacity.STRIDE), slice, visitor);
    }
  }

  private void visitBinaries(int literal, int[] binary, Slice slice, Consumer<IntSlice> visitor) {
    ListPool lists = formula.watches.lists();
    for (int at = lists.start(literal); at < lists.end(literal); at += 2) {
      if (lists.at(at + 1) == Watches.BINARY && lists.at(at) > literal) {
        binary[0] = literal;
        binary[1] = lists.at(at);
        visitor.accept(slice.of(binary, 0, 2));
      }
    }
  }

  private void visitStored(int from, int to, Slice slice, Consumer<IntSlice> visitor) {
    for (int i = from; i != to; i++) {
      int clause = arena.clauses().get(i);
      if (arena.isIrredundant(clause)) {
        visitor.accept(slice.of(arena.words(), clause, arena.size(clause)));
      }
    }
  }

  @Override
  public long formulaVersion() {
    return formula.version() + formula.counters.simplificationTicks;
  }

  @Override
  public long conflicts() {
    return formula.counters.conflicts;
  }

  @Override
  public long decisions() {
    return formula.counters.decisions;
  }

  @Override
  public long ticks() {
    return formula.counters.searchTicks();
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
    return formula.budget.poll();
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
