package org.keelsat.heuristics.phase;

import java.util.Arrays;
import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;

/**
 * Mends phases before a walk: takes each variable's phase in turn, and propagates it without regard
 * to conflicts (Cai, Zhang, Fleury and Biere 2022). Flips are slow to follow a chain of
 * implications.
 */
final class WarmStart {
  private final FreeClauses clauses;

  /** By clause: its literals that are not known to be false. */
  private final int[] open;

  private final boolean[] isTrue;
  private final int[] trail;
  private int size;

  private WarmStart(FreeClauses clauses, int variables) {
    this.clauses = clauses;
    open = new int[clauses.count];
    Arrays.setAll(open, clause -> clauses.starts[clause + 1] - clauses.starts[clause]);
    isTrue = new boolean[2 * variables];
    trail = new int[variables];
  }

  /** Returns false, and leaves the phases half mended, if the call must stop. */
  static boolean mend(PhaseRecord phases, FreeClauses clauses, SearchView search) {
    WarmStart start = new WarmStart(clauses, search.variableCount());
    search.charge(clauses.literalCount() / 4);
    for (int next = 0, variable = 0; next < search.variableCount(); next++) {
      for (; next == start.size; variable++) {
        start.assign(Literals.of(variable, phases.value(variable) > 0));
      }
      if (next % FreeClauses.CLAUSES_BETWEEN_POLLS == 0 && search.shouldStop()) {
        return false;
      }
      int literal = start.trail[next];
      phases.set(Literals.variable(literal), Literals.isPositive(literal));
      start.propagate(Literals.not(literal));
    }
    return true;
  }

  private void propagate(int falsified) {
    for (int at = clauses.firsts[falsified]; at < clauses.firsts[falsified + 1]; at++) {
      int clause = clauses.occurrences[at];
      if (--open[clause] == 1) {
        for (int i = clauses.starts[clause]; i < clauses.starts[clause + 1]; i++) {
          assign(clauses.literals[i]);
        }
      }
    }
  }

  private void assign(int literal) {
    if (!isTrue[literal] && !isTrue[Literals.not(literal)]) {
      isTrue[literal] = true;
      trail[size++] = literal;
    }
  }
}
