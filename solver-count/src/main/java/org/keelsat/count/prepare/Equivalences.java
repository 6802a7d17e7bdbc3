package org.keelsat.count.prepare;

import static org.keelsat.spi.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Index;

/** Finds the cycles among the implications of binary clauses, by Tarjan's (1972) algorithm. */
final class Equivalences {
  private static final int DONE = Integer.MAX_VALUE;

  private final int[][] implied;
  private final Budget budget;
  private final int[] representatives;

  /** By literal: when it was reached, from 1, and the earliest open literal that it reaches. */
  private final int[] reached;

  private final int[] lowest;
  private final int[] nextEdge;
  private final IntArrayList path = new IntArrayList();
  private final IntArrayList open = new IntArrayList();
  private int clock;

  private Equivalences(int[][] implied, Budget budget) {
    this.implied = implied;
    this.budget = budget;
    representatives = new int[implied.length];
    reached = new int[implied.length];
    lowest = new int[implied.length];
    nextEdge = new int[implied.length];
  }

  /** Returns for each literal of a satisfiable formula the least one on a cycle with it. */
  static int[] representatives(List<int[]> clauses, int variables, Budget budget) {
    Index implied = new Index(2 * variables);
    for (int[] clause : clauses) {
      if (clause.length == 2) {
        implied.add(not(clause[0]), clause[1]);
        implied.add(not(clause[1]), clause[0]);
      }
      budget.spend(1);
    }
    Equivalences search = new Equivalences(implied.build(), budget);
    for (int literal = 0; literal < 2 * variables; literal++) {
      if (search.reached[literal] == 0) {
        search.explore(literal);
      }
    }
    return search.representatives;
  }

  private void explore(int start) {
    enter(start);
    while (!path.isEmpty()) {
      int literal = path.topInt();
      if (nextEdge[literal] == implied[literal].length) {
        leave(path.popInt());
        continue;
      }
      int next = implied[literal][nextEdge[literal]];
      if (reached[next] == 0) {
        enter(next);
      } else {
        lowest[literal] = Math.min(lowest[literal], lowest[next]);
        nextEdge[literal]++;
      }
    }
  }

  private void enter(int literal) {
    reached[literal] = ++clock;
    lowest[literal] = clock;
    path.push(literal);
    open.push(literal);
    budget.spend(1 + implied[literal].length);
  }

  private void leave(int literal) {
    if (lowest[literal] != reached[literal]) {
      return;
    }
    int first = open.lastIndexOf(literal);
    int least = literal;
    for (int at = first; at < open.size(); at++) {
      least = Math.min(least, open.getInt(at));
    }
    while (open.size() > first) {
      int member = open.popInt();
      assert member != not(least) : "the formula is satisfiable";
      representatives[member] = least;
      lowest[member] = DONE;
    }
  }
}
