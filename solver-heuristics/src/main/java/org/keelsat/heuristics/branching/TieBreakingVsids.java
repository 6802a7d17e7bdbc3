package org.keelsat.heuristics.branching;

import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.SearchView;

/** TBVSIDS1 and TBVSIDS2: VSIDS over the resolved variables, and a bonus (Moon's thesis, 4.2.2). */
final class TieBreakingVsids extends TieBreaking {
  TieBreakingVsids(SearchView search, Bonus bonus, double decay) {
    super(search, bonus, decay);
  }

  @Override
  public void onConflict(Conflict conflict) {
    IntSlice involved = conflict.involved();
    for (int i = 0; i < involved.size(); i++) {
      ranking.setScore(involved.get(i), ranking.score(involved.get(i)) + recency());
    }
    reward(conflict, recency());
    decay(true);
  }
}
