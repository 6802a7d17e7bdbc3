package org.keelsat.heuristics.branching;

import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/**
 * Conflict-history branching (Liang, Ganesh, Poupart and Czarnecki 2016): each assignment earns a
 * reward, the higher the more recently the variable was in a conflict. With a bonus it is TBCHB1 or
 * TBCHB2 (Moon's thesis, 4.2.3).
 */
final class Chb extends TieBreaking {
  private static final double REWARD_WITHOUT_CONFLICT = 0.9;
  private static final double TIE_SCORE_DECAY = 0.95;

  private final StepSize step;
  private final TrailReader reader;
  private final VariableTable lastConflict;
  private double conflicts;

  /** The largest rise of a score since the last conflict: the unit of TBCHB2's bonus. */
  private double largestGain;

  Chb(SearchView search, Bonus bonus, double step) {
    super(search, bonus, TIE_SCORE_DECAY);
    this.step = new StepSize(step);
    reader = new TrailReader(search);
    lastConflict = search.newTable();
  }

  @Override
  public int pickVariable() {
    rewardAssignments(REWARD_WITHOUT_CONFLICT);
    return super.pickVariable();
  }

  @Override
  public void onConflict(Conflict conflict) {
    rewardAssignments(1);
    conflicts++;
    step.shrink();
    IntSlice involved = conflict.involved();
    for (int i = 0; i < involved.size(); i++) {
      lastConflict.set(involved.get(i), conflicts);
    }
    reward(conflict, largestGain);
    largestGain = 0;
    decay(false);
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    super.onBacktrack(literals);
    for (int i = 0; i < literals.size(); i++) {
      reader.forget(Literals.variable(literals.get(i)));
    }
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    reader.rewind();
    super.onRenumber(renumbering);
  }

  @Override
  public void onActivate() {
    super.onActivate();
    reader.rewind();
  }

  private void rewardAssignments(double multiplier) {
    IntSlice trail = search.trail();
    for (int next = reader.next(trail); next != TrailReader.END; next = reader.next(trail)) {
      double before = ranking.score(next);
      double after = step.blend(before, multiplier / (conflicts - lastConflict.get(next) + 1));
      ranking.setScore(next, after);
      largestGain = Math.max(largestGain, after - before);
    }
  }
}
