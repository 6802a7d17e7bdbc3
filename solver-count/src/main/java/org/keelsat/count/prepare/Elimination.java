package org.keelsat.count.prepare;

import static org.keelsat.spi.Literals.not;
import static org.keelsat.spi.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.spi.Literals;

/**
 * Resolves hidden variables away where the formula hardly grows, and drops what is subsumed (Eén
 * and Biere, 2005). Resolution on a variable is the same as projecting it away.
 */
final class Elimination {
  private static final long TICKS = 100_000_000;
  private static final int MOST_PAIRS = 10_000;

  /** The resolvents may have this many literals more than the clauses that they replace. */
  private static final int SPARE_LITERALS = 16;

  private final List<int[]> clauses = new ArrayList<>();
  private final BitSet removed = new BitSet();
  private final IntArrayList[] occurrences;
  private final boolean[] marked;

  /** By variable: whether its clauses have changed since it was last tried. */
  private final boolean[] touched;

  private final Budget budget;
  private final long tickLimit;

  /** The clauses before this one have been tried as subsumers. */
  private int subsumers;

  private Elimination(int variables, Budget budget) {
    this.budget = budget;
    tickLimit = budget.ticks() + TICKS;
    occurrences = new IntArrayList[2 * variables];
    Arrays.setAll(occurrences, literal -> new IntArrayList());
    marked = new boolean[2 * variables];
    touched = new boolean[variables];
  }

  static List<int[]> run(List<int[]> clauses, int variables, boolean[] counted, Budget budget) {
    Elimination elimination = new Elimination(variables, budget);
    clauses.forEach(elimination::add);
    boolean changed = true;
    while (changed && elimination.mayGoOn()) {
      changed = elimination.round(counted);
    }
    return IntStream.range(0, elimination.clauses.size())
        .filter(id -> !elimination.removed.get(id))
        .mapToObj(elimination.clauses::get)
        .toList();
  }

  private boolean mayGoOn() {
    return budget.ticks() < tickLimit;
  }

  private boolean round(boolean[] counted) {
    subsume();
    long[] cheapestFirst =
        IntStream.range(1, touched.length)
            .filter(variable -> touched[variable] && !counted[variable])
            .mapToLong(variable -> (Math.min(pairs(variable), Integer.MAX_VALUE) << 32) | variable)
            .sorted()
            .toArray();
    budget.spend(touched.length);
    for (int i = 0; i < cheapestFirst.length && mayGoOn(); i++) {
      eliminate((int) cheapestFirst[i]);
      subsume();
    }
    return cheapestFirst.length > 0;
  }

  private long pairs(int variable) {
    return (long) live(Literals.of(variable, true)).length
        * live(Literals.of(variable, false)).length;
  }

  private void eliminate(int variable) {
    touched[variable] = false;
    int[] positive = live(Literals.of(variable, true));
    int[] negative = live(Literals.of(variable, false));
    if ((long) positive.length * negative.length > MOST_PAIRS) {
      return;
    }
    long room = literalsOf(positive) + literalsOf(negative) + SPARE_LITERALS;
    List<int[]> resolvents = new ArrayList<>();
    for (int first : positive) {
      for (int second : negative) {
        int[] resolvent = resolve(clauses.get(first), clauses.get(second), variable);
        if (resolvent != null) {
          resolvents.add(resolvent);
          room -= resolvent.length;
        }
        if (room < 0 || resolvents.size() > positive.length + negative.length) {
          return;
        }
      }
    }
    Arrays.stream(positive).forEach(this::remove);
    Arrays.stream(negative).forEach(this::remove);
    resolvents.forEach(this::add);
    touched[variable] = false;
  }

  private long literalsOf(int[] ids) {
    return Arrays.stream(ids).mapToLong(id -> clauses.get(id).length).sum();
  }

  /** Returns null for a tautology. */
  private int @Nullable [] resolve(int[] first, int[] second, int pivot) {
    IntArrayList resolvent = new IntArrayList(first.length + second.length);
    for (int literal : first) {
      if (variable(literal) != pivot) {
        resolvent.add(literal);
      }
    }
    mark(first, true);
    boolean tautology = false;
    for (int literal : second) {
      if (variable(literal) != pivot && !marked[literal]) {
        tautology |= marked[not(literal)];
        resolvent.add(literal);
      }
    }
    mark(first, false);
    budget.spend(first.length + second.length);
    return tautology ? null : resolvent.toIntArray();
  }

  private void subsume() {
    for (; subsumers < clauses.size() && mayGoOn(); subsumers++) {
      if (!removed.get(subsumers)) {
        int[] clause = clauses.get(subsumers);
        int rarest = clause[0];
        for (int literal : clause) {
          rarest = frequency(literal) < frequency(rarest) ? literal : rarest;
        }
        mark(clause, true);
        for (int literal : new int[] {rarest, not(rarest)}) {
          for (int other : live(literal)) {
            if (other != subsumers) {
              shorten(other, clause.length);
            }
          }
        }
        mark(clause, false);
      }
    }
  }

  private int frequency(int literal) {
    return occurrences[literal].size() + occurrences[not(literal)].size();
  }

  /** Removes a clause that has all marked literals, or the one literal whose opposite is marked. */
  private void shorten(int id, int markedCount) {
    int[] clause = clauses.get(id);
    int shared = 0;
    int opposed = Problem.FALSE;
    for (int literal : clause) {
      shared += marked[literal] ? 1 : 0;
      opposed = marked[not(literal)] ? literal : opposed;
    }
    budget.spend(clause.length);
    if (shared == markedCount) {
      remove(id);
    } else if (shared == markedCount - 1 && opposed != Problem.FALSE) {
      int needless = opposed;
      remove(id);
      add(Arrays.stream(clause).filter(literal -> literal != needless).toArray());
    }
  }

  private void mark(int[] clause, boolean value) {
    for (int literal : clause) {
      marked[literal] = value;
    }
  }

  private int[] live(int literal) {
    budget.spend(1 + occurrences[literal].size());
    occurrences[literal].removeIf((IntPredicate) removed::get);
    return occurrences[literal].toIntArray();
  }

  private void add(int[] clause) {
    assert clause.length > 0 : "the formula is satisfiable";
    for (int literal : clause) {
      occurrences[literal].add(clauses.size());
      touched[variable(literal)] = true;
    }
    clauses.add(clause);
    budget.spend(clause.length);
  }

  private void remove(int id) {
    removed.set(id);
    for (int literal : clauses.get(id)) {
      touched[variable(literal)] = true;
    }
  }
}
