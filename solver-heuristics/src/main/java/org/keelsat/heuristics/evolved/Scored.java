package org.keelsat.heuristics.evolved;

import static org.keelsat.heuristics.evolved.Symbol.CONFLICTS;
import static org.keelsat.heuristics.evolved.Symbol.DECAY;
import static org.keelsat.heuristics.evolved.Symbol.HALVED;
import static org.keelsat.heuristics.evolved.Symbol.INCREMENT;
import static org.keelsat.heuristics.evolved.Symbol.INVERSE_LBD;
import static org.keelsat.heuristics.evolved.Symbol.LBD;
import static org.keelsat.heuristics.evolved.Symbol.POWER;
import static org.keelsat.heuristics.evolved.Symbol.SCORE;
import static org.keelsat.heuristics.evolved.Symbol.SIZE;

import java.util.List;

/** What a formula scores, which settles what it can read. */
public enum Scored {
  VARIABLES,
  CLAUSES;

  /** Returns the leaves that have a name. */
  public List<Symbol> terminals() {
    return this == VARIABLES
        ? List.of(SCORE, CONFLICTS, DECAY, INCREMENT, HALVED)
        : List.of(SCORE, CONFLICTS, POWER, LBD, INVERSE_LBD, SIZE);
  }
}
