package org.keelsat.core.engine;

import java.util.Arrays;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.BulkAdder;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.Loops;

/**
 * Turns external literals into internal ones. It drops duplicates and what is fixed, and brings an
 * eliminated variable back, with its clauses, as soon as it is named.
 */
public final class Importer {
  private final Formula formula;
  private final Variables variables;
  private final Assignment assignment;
  private final Attacher attacher;
  private final Arena arena;
  private final IntList clause = new IntList();

  /** Clauses on their way back, each as its size and its external literals. */
  private final IntList restored = new IntList();

  /** By internal literal; all false between calls. */
  private boolean[] marked = {};

  /** By internal variable: a stamp of the last clause that it was met in. */
  private int[] metIn = {};

  private int clausesMet;

  public Importer(Formula formula, Attacher attacher) {
    this.formula = formula;
    this.attacher = attacher;
    arena = formula.arena;
    variables = formula.variables;
    assignment = formula.assignment;
  }

  /** Adds a user's clause, at level 0. */
  public void add(int[] externals, int from, int size) {
    for (int i = from; i < from + size && !formula.eliminated.isEmpty(); i++) {
      if (variables.internal(externals[i] >> 1) == Variables.ELIMINATED) {
        restore(externals[i] >> 1);
      }
    }
    addActive(externals, from, size);
  }

  /** Adds a user's clauses, each as its size and its literals, at level 0. */
  public void addAll(int[] words, int from, int to) {
    attacher.expectClauses();
    reserveMet();
    for (int at = from; at < to && !formula.isContradictory(); ) {
      int next = addPlain(words, at, to);
      if (next == at) {
        add(words, at + 1, words[at]);
        next += words[at] + 1;
      }
      at = next;
    }
  }

  /** Adds a user's formula at level 0. It takes what a {@link BulkAdder} takes. */
  void addAll(int[] dimacs, int[] starts, int[] entries) {
    attacher.expectClauses();
    reserveMet();
    BulkAdder adder = new BulkAdder(formula, dimacs, starts, entries);
    IntList externals = new IntList();
    int count = starts.length - 1;
    for (int next = 0; next < count && !formula.isContradictory(); next++) {
      next = adder.addFrom(next, metIn);
      if (next < count) {
        externals.clear();
        for (int i = starts[next]; i < starts[next + 1]; i++) {
          externals.add(2 * (entries[Math.abs(dimacs[i])] - 1) + (dimacs[i] >>> 31));
        }
        add(externals.array(), 0, externals.size());
      }
    }
  }

  /** At level 0, brings back a variable, and each eliminated one that its clauses have. */
  void restore(int external) {
    restored.clear();
    reactivate(external);
    for (int at = 0; at < restored.size(); at += restored.get(at) + 1) {
      for (int i = 1; i <= restored.get(at); i++) {
        if (variables.internal(restored.get(at + i) >> 1) == Variables.ELIMINATED) {
          reactivate(restored.get(at + i) >> 1);
        }
      }
      addActive(restored.array(), at + 1, restored.get(at));
    }
  }

  /**
   * Lists the distinct internal literals of assumptions, none of them eliminated. Returns the index
   * of one that is fixed to false, or -1.
   */
  public int importAssumptions(IntList externals, IntList internals) {
    reserveMarks();
    internals.clear();
    int refuted = -1;
    for (int i = 0; i < externals.size() && refuted < 0; i++) {
      int literal = internalLiteral(externals.get(i));
      if (literal < 0) {
        refuted = variables.isFixedTrue(externals.get(i)) ? -1 : i;
      } else if (!marked[literal]) {
        marked[literal] = true;
        internals.add(literal);
      }
    }
    setMarks(internals, false);
    return refuted;
  }

  /** Lists a derived clause's internal literals, unless it holds or has an eliminated variable. */
  boolean importLearned(int[] externals, int from, int size, IntList internals) {
    internals.clear();
    for (int i = from; i < from + size; i++) {
      int literal = internalLiteral(externals[i]);
      if (literal >= 0) {
        internals.add(literal);
      } else if (variables.internal(externals[i] >> 1) == Variables.ELIMINATED
          || variables.isFixedTrue(externals[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Replaces the external literals by the index at which each of the internal ones first stands.
   */
  void keepIndicesOf(IntList internals, IntList externals) {
    setMarks(internals, true);
    int kept = 0;
    for (int i = 0; i < externals.size(); i++) {
      int literal = internalLiteral(externals.get(i));
      if (literal >= 0 && marked[literal]) {
        marked[literal] = false;
        externals.set(kept++, i);
      }
    }
    externals.resize(kept);
  }

  /**
   * Adds a few clauses, without what is fixed. It stops before one that would be left with fewer
   * than two literals, repeats a variable, has one that is not searched, or needs a step in the
   * proof.
   */
  // All reasons to stop are sign bits of one int. A branch for each would be a recompilation when
  // first taken.
  private int addPlain(int[] externals, int from, int to) {
    int[] internals = variables.internals();
    byte[] values = assignment.values();
    int[] met = metIn;
    int proving = formula.proof.isOn() ? -1 : 0;
    int at = from;
    for (int left = Capacity.STRIDE; left != 0 && at != to; left = Loops.previous(left)) {
      int end = at + externals[at];
      int start = arena.open(end - at);
      int[] words = arena.words();
      int number = ++clausesMet;
      int stop = 0;
      int satisfied = 0;
      int size = 0;
      for (int i = at; i != end; i = Loops.next(i)) {
        int external = externals[i + 1];
        int variable = internals[external >> 1];
        stop |= variable;
        variable &= ~(variable >> 31);
        int age = number - met[variable];
        stop |= (age - 1) & ~age;
        met[variable] = number;
        int literal = 2 * variable + (external & 1);
        words[start + size] = literal;
        satisfied |= -values[literal];
        size += ~values[literal] & 1;
      }
      if ((stop | (~satisfied & ((size - 2) | (proving & (size - end + at))))) < 0) {
        break;
      } else if (satisfied >= 0) {
        formula.addOpened(size);
      }
      at = end + 1;
    }
    return at;
  }

  private void addActive(int[] externals, int from, int size) {
    reserveMarks();
    clause.resize(size);
    int[] literals = clause.array();
    byte[] values = assignment.values();
    int kept = 0;
    boolean satisfied = formula.isContradictory();
    for (int i = from; i != from + size && !satisfied; i++) {
      int literal = internalLiteral(externals[i]);
      if (literal < 0) {
        satisfied = variables.isFixedTrue(externals[i]);
      } else if (values[literal] > 0 || marked[literal ^ 1]) {
        satisfied = true;
      } else if (values[literal] == 0 && !marked[literal]) {
        marked[literal] = true;
        literals[kept++] = literal;
      }
    }
    for (int i = 0; i != kept; i++) {
      marked[literals[i]] = false;
    }
    clause.resize(kept);
    if (!satisfied) {
      if (clause.size() < size && !clause.isEmpty()) {
        formula.proof.add(clause);
      }
      attacher.expectClauses();
      formula.addGiven(clause);
    }
  }

  /** Negative if the variable is fixed and has no internal one. */
  private int internalLiteral(int externalLiteral) {
    return 2 * variables.internal(externalLiteral >> 1) + (externalLiteral & 1);
  }

  private void reactivate(int external) {
    formula.activate(external);
    reserveMet();
    formula.eliminated.restore(external, restored);
    formula.counters.count(Counter.RESTORED_VARIABLES);
  }

  private void reserveMarks() {
    if (marked.length < 2 * assignment.variableCount()) {
      marked = Arrays.copyOf(marked, Capacity.atLeast(2L * assignment.variableCount() + 16));
    }
  }

  private void reserveMet() {
    if (metIn.length < assignment.trail().length) {
      metIn = new int[assignment.trail().length];
    }
  }

  private void setMarks(IntList literals, boolean mark) {
    for (int i = 0; i < literals.size(); i++) {
      marked[literals.get(i)] = mark;
    }
  }
}
