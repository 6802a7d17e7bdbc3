package org.keelsat.heuristics.hints;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;

/**
 * RH, the randomised hint (Kalechstain's thesis, 6.2, Algorithm 5). It bumps no activity, since
 * that is the branching heuristic's own.
 */
final class RandomHint implements HintGenerator {
  private static final int[] NONE = {};

  /** Assignments are tried this many at a time, one in each bit of a word. */
  private static final int WIDTH = 30;

  private final SearchView search;
  private final int size;
  private final int samples;
  private boolean proposed;

  RandomHint(SearchView search, int size, int samples) {
    this.search = search;
    this.size = size;
    this.samples = samples;
  }

  @Override
  public int[] proposeHint() {
    if (proposed) {
      return NONE;
    }
    proposed = true;
    long[] grades = new long[2 * search.variableCount()];
    for (int left = samples; left > 0 && !search.shouldStop(); left -= WIDTH) {
      grade(Math.min(left, WIDTH), grades);
    }
    return best(grades);
  }

  private void grade(int assignments, long[] grades) {
    int all = (1 << assignments) - 1;
    search.charge(search.variableCount());
    int[] falseIn = new int[grades.length];
    for (int variable = 0; variable < search.variableCount(); variable++) {
      int values = search.randomInt(all + 1);
      falseIn[Literals.of(variable, false)] = values;
      falseIn[Literals.of(variable, true)] = values ^ all;
    }
    search.forEachClause(
        clause -> {
          int broken = all;
          for (int i = 0; i < clause.size(); i++) {
            broken &= falseIn[clause.get(i)];
          }
          for (int i = 0; i < clause.size(); i++) {
            grades[clause.get(i)] += Integer.bitCount(broken);
          }
        });
  }

  /** Takes free variables only, each once, so that the hint says something. */
  private int[] best(long[] grades) {
    PriorityQueue<Integer> kept = new PriorityQueue<>(Comparator.comparingLong(l -> grades[l]));
    for (int variable = 0; variable < search.variableCount(); variable++) {
      boolean value = grades[Literals.of(variable, true)] >= grades[Literals.of(variable, false)];
      int literal = Literals.of(variable, value);
      if (search.isFree(variable) && grades[literal] > 0) {
        kept.add(literal);
      }
      if (kept.size() > size) {
        kept.remove();
      }
    }
    return kept.stream().mapToInt(Integer::intValue).sorted().toArray();
  }
}
