package org.keelsat.heuristics.hints;

import java.util.Arrays;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/** AFB, avoiding failing branches (Kalechstain's thesis, 6.1, Algorithms 3 and 4). */
final class FailingBranches implements HintGenerator {
  private static final int[] NONE = {};

  private final SearchView search;
  private final double alpha;
  private final int after;
  private final int longer;

  /** By variable: its part in conflicts since it got its value, or since the last restart. */
  private final VariableTable scores;

  private int[] chosen = new int[16];

  /** The parameters are the thesis's alpha, x and y. */
  FailingBranches(SearchView search, double alpha, int after, int longer) {
    this.search = search;
    this.alpha = alpha;
    this.after = after;
    this.longer = longer;
    scores = search.newTable();
  }

  @Override
  public int[] proposeHint() {
    if (search.conflicts() <= after) {
      return NONE;
    }
    double threshold = alpha * (double) search.conflicts();
    IntSlice trail = search.trail();
    search.charge(trail.size() / 8);
    int size = 0;
    for (int i = 0; i < trail.size(); i++) {
      int variable = Literals.variable(trail.get(i));
      if (scores.get(variable) > threshold && isDecision(variable)) {
        if (size == chosen.length) {
          chosen = Arrays.copyOf(chosen, 2 * size);
        }
        chosen[size++] = Literals.not(trail.get(i));
      }
      scores.set(variable, 0);
    }
    return size > longer ? Arrays.copyOf(chosen, size) : NONE;
  }

  @Override
  public void onConflict(Conflict conflict) {
    IntSlice learned = conflict.learned();
    search.charge(2 * learned.size());
    for (int i = 0; i < learned.size(); i++) {
      int variable = Literals.variable(learned.get(i));
      IntSlice reason = search.reason(variable);
      if (reason.size() == 0) {
        raise(variable);
      }
      for (int at = 0; at < reason.size(); at++) {
        raise(Literals.variable(reason.get(at)));
      }
    }
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    search.charge(literals.size() / 16);
    for (int i = 0; i < literals.size(); i++) {
      scores.set(Literals.variable(literals.get(i)), 0);
    }
  }

  private boolean isDecision(int variable) {
    return search.level(variable) > 0 && search.reason(variable).size() == 0;
  }

  private void raise(int variable) {
    scores.set(variable, scores.get(variable) + 1);
  }
}
