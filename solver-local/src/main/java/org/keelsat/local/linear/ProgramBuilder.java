package org.keelsat.local.linear;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2LongSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelsat.internal.kernel.Inequality;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * Makes a {@link Program} of inequalities and costs over a kernel's literals. Fixed literals drop
 * out, and bounds on the same sum become one row.
 */
public final class ProgramBuilder {
  /** Up to here, every cost and every bound on it is exact as a double. */
  public static final int COST_BITS = 52;

  private record Shape(IntArrayList columns, LongArrayList weights) {}

  private final MaxSatBudget budget;
  private final IntSet fixed;
  private final Int2IntOpenHashMap columns = new Int2IntOpenHashMap();
  private final IntArrayList variables = new IntArrayList();
  private final LongArrayList costs = new LongArrayList();
  private final Map<Shape, Program.Row> rows = new LinkedHashMap<>();
  private long constant;

  /** Takes what must hold, and literals that are assumed. */
  public ProgramBuilder(List<Inequality> constraints, int[] assumed, MaxSatBudget budget) {
    this.budget = budget;
    fixed = new IntOpenHashSet(assumed);
    for (Inequality constraint : constraints) {
      if (constraint.literals().length == 1) {
        fixed.add(constraint.literals()[0]);
      }
    }
    constraints.forEach(this::add);
  }

  /** Charges a weight where a literal is false. All weights together keep to {@link #COST_BITS}. */
  public void addWish(int literal, long weight) {
    if (fixed.contains(literal)) {
      return;
    }
    constant += literal > 0 || fixed.contains(-literal) ? weight : 0;
    if (!fixed.contains(-literal)) {
      int column = columnOf(literal);
      costs.set(column, costs.getLong(column) + (literal > 0 ? -weight : weight));
    }
  }

  /** Returns the program, whose cost has this much more. */
  public Program build(long more) {
    return new Program(
        List.copyOf(rows.values()), costs.toLongArray(), constant + more, variables.toIntArray());
  }

  private void add(Inequality constraint) {
    int[] literals = constraint.literals();
    budget.spend(2L + literals.length);
    long missing = constraint.degree();
    for (int i = 0; i < literals.length; i++) {
      missing -= fixed.contains(literals[i]) ? constraint.weights()[i] : 0;
    }
    if (missing <= 0) {
      return;
    }
    long least = missing;
    Int2LongSortedMap terms = new Int2LongAVLTreeMap();
    for (int i = 0; i < literals.length; i++) {
      if (!fixed.contains(literals[i]) && !fixed.contains(-literals[i])) {
        long weight = Math.min(missing, constraint.weights()[i]);
        int column = columnOf(literals[i]);
        terms.put(column, terms.get(column) + (literals[i] > 0 ? weight : -weight));
        least -= literals[i] > 0 ? 0 : weight;
      }
    }
    addRow(terms, least);
  }

  /** The first weight is made positive, so that the two halves of an equation meet. */
  private void addRow(Int2LongSortedMap terms, long least) {
    int[] used = terms.keySet().toIntArray();
    long[] weights = terms.values().toLongArray();
    long sign = weights.length > 0 && weights[0] < 0 ? -1 : 1;
    long lowest = 0;
    long highest = 0;
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= sign;
      lowest += Math.min(0, weights[i]);
      highest += Math.max(0, weights[i]);
    }
    Program.Row row =
        sign > 0
            ? new Program.Row(used, weights, Math.max(lowest, least), highest)
            : new Program.Row(used, weights, lowest, Math.min(highest, -least));
    rows.merge(
        new Shape(IntArrayList.wrap(used), LongArrayList.wrap(weights)),
        row,
        (one, other) ->
            new Program.Row(
                used,
                weights,
                Math.max(one.least(), other.least()),
                Math.min(one.most(), other.most())));
  }

  private int columnOf(int literal) {
    int column = columns.getOrDefault(Math.abs(literal), variables.size());
    if (column == variables.size()) {
      columns.put(Math.abs(literal), column);
      variables.add(Math.abs(literal));
      costs.add(0);
    }
    return column;
  }
}
