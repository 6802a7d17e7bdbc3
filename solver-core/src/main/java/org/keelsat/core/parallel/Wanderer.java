package org.keelsat.core.parallel;

import java.util.Random;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;

/** One worker's walk over the history map (SaSS; Moon's thesis, Algorithm 6). */
final class Wanderer {
  private static final int NOWHERE = -1;

  private final HistoryMap map;
  private final long interval;
  private final Random random;
  private long nextVisit;
  private int cell = NOWHERE;
  private int target = NOWHERE;

  Wanderer(HistoryMap map, Pace pace, long seed) {
    interval = pace.of((double) map.interval());
    this.map = map;
    random = new Random(seed);
    nextVisit = interval;
  }

  /** Finds the cell of the engine's phases, once the worker has had enough conflicts. */
  void locate(Engine engine, long conflicts) {
    if (conflicts < nextVisit) {
      return;
    }
    nextVisit = conflicts + interval;
    double[] shares = new double[map.blocks()];
    for (int block = 0; block < shares.length; block++) {
      shares[block] = trueShare(engine.store, block);
    }
    cell = map.cellOf(shares);
    target = NOWHERE;
  }

  /** Reports a new location. This alone touches what the workers share. */
  void visit() {
    if (cell != NOWHERE && target == NOWHERE) {
      target = map.visit(cell, random);
    }
  }

  /** Draws the phases of one block afresh if the map said to move, and tells whether it did. */
  boolean move(Engine engine) {
    boolean moving = target != NOWHERE && target != cell;
    for (int block = 0; moving && block < map.blocks(); block++) {
      if (map.sectionOf(target, block) != map.sectionOf(cell, block)) {
        int end = start(engine.store, block + 1);
        double share = map.shareOf(target, block);
        for (int external = start(engine.store, block); external < end; external++) {
          engine.setPhase(external, random.nextDouble() < share);
        }
      }
    }
    cell = NOWHERE;
    target = NOWHERE;
    return moving;
  }

  private double trueShare(ClauseStore store, int block) {
    Assignment assignment = store.assignment;
    int counted = 0;
    int positive = 0;
    int end = start(store, block + 1);
    for (int external = start(store, block); external < end; external++) {
      int variable = store.variables.internal(external);
      if (variable >= 0) {
        counted++;
        int value = assignment.value(2 * variable);
        positive += value > 0 || (value == 0 && assignment.savedValue(variable)) ? 1 : 0;
      }
    }
    return (double) positive / Math.max(1, counted);
  }

  /** Blocks are runs of external variables, which all workers number alike. */
  private int start(ClauseStore store, int block) {
    return (int) ((long) store.variables.externalCount() * block / map.blocks());
  }
}
