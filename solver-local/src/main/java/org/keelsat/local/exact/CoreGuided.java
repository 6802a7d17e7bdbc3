package org.keelsat.local.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.Level;
import org.keelsat.local.problem.TurnTaker;

/**
 * Raises the lower bound by cores, level after level. It starts from a greedy solution, so that
 * there is an answer early, and terms can be hardened.
 */
public final class CoreGuided implements TurnTaker {
  private final Oracle oracle;
  private final Incumbent incumbent;
  private final Notes notes;
  private final int[] firstPhases;
  private boolean triedGreedily;
  private @Nullable Strata strata;
  private int levelsOpened;

  /** The phases, in the problem's numbering, come first in the first solution. */
  public CoreGuided(Oracle oracle, Notes notes, int... firstPhases) {
    this.oracle = oracle;
    this.notes = notes;
    this.firstPhases = firstPhases;
    incumbent = oracle.incumbent;
  }

  @Override
  public void takeTurn(long ticks) {
    oracle.takeTurn(ticks, this::step);
  }

  private void step(long ticks) {
    if (!incumbent.exists()) {
      int[] phases = triedGreedily ? new int[0] : greedyOrder();
      triedGreedily = true;
      oracle.offer(oracle.solveTowards(phases, ticks, Long.MAX_VALUE));
    } else if (strata == null) {
      List<Notes.Step> earlier = notes.take(levelsOpened);
      Reformulation reformulation = new Reformulation(levelsOpened++, oracle, notes);
      new Replay(reformulation, oracle).run(earlier);
      strata = new Strata(reformulation, oracle);
    } else if (strata.reformulation.isSettled()) {
      strata.reformulation.close();
      strata = null;
    } else {
      strata.step(ticks);
    }
  }

  /** Lists the wishes by importance, but first those that the last search could grant. */
  private int[] greedyOrder() {
    Model last = notes.best();
    IntArrayList granted = new IntArrayList();
    IntArrayList others = new IntArrayList();
    for (int phase : firstPhases) {
      granted.add(oracle.literal(phase));
    }
    for (Level level : incumbent.objective().levels()) {
      for (int wish = 0; wish < level.size(); wish++) {
        int lone = level.loneLiteral(wish);
        if (lone != 0) {
          (last != null && last.isTrue(lone) ? granted : others).add(oracle.literal(lone));
        }
      }
    }
    granted.addAll(others);
    return granted.toIntArray();
  }
}
