package org.keelsat.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Second opinions that owe nothing to the engine. */
public final class Oracle {
  private Oracle() {}

  /** Asks a fresh Sat4j, with the variables renumbered densely and the assumptions as units. */
  public static boolean isSatisfiable(List<int[]> clauses, int... assumptions) {
    ISolver sat4j = SolverFactory.newDefault();
    sat4j.setTimeoutOnConflicts(Integer.MAX_VALUE);
    Map<Integer, Integer> dense = new HashMap<>();
    try {
      for (int[] clause : clauses) {
        sat4j.addClause(renumber(clause, dense));
      }
      for (int literal : assumptions) {
        sat4j.addClause(renumber(new int[] {literal}, dense));
      }
      return sat4j.isSatisfiable();
    } catch (ContradictionException contradiction) {
      return false;
    } catch (TimeoutException timeout) {
      throw new AssertionError(timeout);
    }
  }

  /** Returns each literal or its opposite, as the best model in their order has it. */
  public static int[] best(List<int[]> clauses, int[] order) {
    List<int[]> settled = new ArrayList<>(clauses);
    int[] best = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      best[i] = isSatisfiable(settled, order[i]) ? order[i] : -order[i];
      settled.add(new int[] {best[i]});
    }
    return best;
  }

  /**
   * Returns what unit propagation makes true, by ascending variable, unless it finds a conflict.
   */
  public static Optional<List<Literal>> propagate(List<int[]> clauses, int... assumptions) {
    List<int[]> all = new ArrayList<>(clauses);
    Arrays.stream(assumptions).forEach(literal -> all.add(new int[] {literal}));
    Set<Integer> holds = new HashSet<>();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int[] clause : all) {
        int[] open = Arrays.stream(clause).filter(l -> !holds.contains(-l)).distinct().toArray();
        if (open.length == 0) {
          return Optional.empty();
        }
        changed |= open.length == 1 && holds.add(open[0]);
      }
    }
    return Optional.of(
        holds.stream().sorted(Comparator.comparing(Math::abs)).map(Literal::of).toList());
  }

  public static void assertSatisfies(Model model, List<int[]> clauses) {
    for (int[] clause : clauses) {
      if (Arrays.stream(clause).noneMatch(model::isTrue)) {
        throw new AssertionError("the model falsifies " + Arrays.toString(clause));
      }
    }
  }

  private static VecInt renumber(int[] clause, Map<Integer, Integer> dense) {
    VecInt literals = new VecInt();
    for (int literal : clause) {
      dense.putIfAbsent(Math.abs(literal), dense.size() + 1);
      literals.push(Integer.signum(literal) * dense.get(Math.abs(literal)));
    }
    return literals;
  }
}
