package org.keelsat.heuristics.phase;

import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.LiteralTable;
import org.keelsat.spi.Literals;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.SearchView;

/**
 * Tries the more active of a variable's two literals (Shaw and Meel 2020). A literal gains a little
 * in each learned clause, and more whenever it stops being true. All gains decay.
 */
final class Lsids implements PhaseSelector {
  private static final double LEARNED_GAIN = 0.5;
  private static final double UNDONE_GAIN = 2;
  private static final double RESCALE_ABOVE = 1e100;

  private final SearchView search;
  private final LiteralTable activity;
  private final double growth;
  private double increment = 1;

  Lsids(SearchView search, double decay) {
    this.search = search;
    activity = search.newLiteralTable();
    growth = 1 / decay;
  }

  @Override
  public boolean pickValue(int variable) {
    return activity.get(Literals.of(variable, true)) > activity.get(Literals.of(variable, false));
  }

  @Override
  public void onConflict(Conflict conflict) {
    bump(conflict.learned(), LEARNED_GAIN * increment);
    increment *= growth;
    if (increment > RESCALE_ABOVE) {
      for (int literal = 0; literal < 2 * search.variableCount(); literal++) {
        activity.set(literal, activity.get(literal) / increment);
      }
      search.charge(search.variableCount() / 4);
      increment = 1;
    }
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    bump(literals, UNDONE_GAIN * increment);
  }

  private void bump(IntSlice literals, double gain) {
    for (int i = 0; i < literals.size(); i++) {
      activity.set(literals.get(i), activity.get(literals.get(i)) + gain);
    }
    search.charge(literals.size() / 4);
  }
}
