package org.keelsat.core.parallel;

import java.util.Random;
import org.keelsat.core.util.LongIntMap;

/**
 * Counts the workers' visits to the cells of the search space, and sends them on to cells with few
 * (Moon's thesis, 6.3, 6.4 and 7.1). The variables form blocks, and a cell says, for each block, in
 * which section its share of true phases lies. The caller keeps the threads apart.
 */
final class HistoryMap {
  /** The thesis's T: the weight of a cell without visits, where one visit gives 1. */
  private static final double UNVISITED_WEIGHT = 10;

  /** The part of a cell's areas that may be left unseen. */
  private static final double UNSEEN = 0.2;

  private final int blocks;
  private final int sections;
  private final int workers;
  private final long interval;
  private final LongIntMap visits = new LongIntMap();

  /** Each worker is to visit once in an interval of conflicts. */
  HistoryMap(int blocks, int sections, int workers, long interval) {
    this.blocks = blocks;
    this.sections = sections;
    this.workers = workers;
    this.interval = interval;
  }

  int blocks() {
    return blocks;
  }

  long interval() {
    return interval;
  }

  /** Returns the thesis's PSSI for each block's share of true phases. */
  int cellOf(double[] shares) {
    int cell = 0;
    for (int block = blocks - 1; block >= 0; block--) {
      cell = cell * sections + Math.min(sections - 1, (int) (shares[block] * sections));
    }
    return cell;
  }

  /** Returns the share in the middle of a cell's section for a block. */
  double shareOf(int cell, int block) {
    return (sectionOf(cell, block) + 0.5) / sections;
  }

  int sectionOf(int cell, int block) {
    return cell / weightOf(block) % sections;
  }

  /** Counts a visit, and returns where to go: the same cell, or one that differs in one block. */
  int visit(int cell, Random random) {
    return visits.addTo(cell, 1) + 1 < threshold(cell) ? cell : walk(cell, random);
  }

  /**
   * Returns the visits after which most of a cell's areas are likely seen, as for a collector of
   * coupons (7.1.2). An area is an assignment to the fewest variables that tell the sections apart.
   */
  double threshold(int cell) {
    long areas = 1;
    for (int block = 0; block < blocks; block++) {
      for (int chosen = 1; chosen <= sectionOf(cell, block); chosen++) {
        areas = areas * (sections - chosen) / chosen;
      }
    }
    double draws = 0;
    for (long unseen = areas; unseen > (long) (UNSEEN * (double) areas); unseen--) {
      draws += (double) areas / (double) unseen;
    }
    return Math.max(workers, draws / (double) interval);
  }

  /** Draws a cell with a chance inverse to its visits (7.1.1), in one pass. */
  private int walk(int cell, Random random) {
    int chosen = cell;
    double total = attraction(cell);
    for (int block = 0; block < blocks; block++) {
      for (int section = 0; section < sections; section++) {
        int neighbour = cell + (section - sectionOf(cell, block)) * weightOf(block);
        if (neighbour != cell) {
          total += attraction(neighbour);
          chosen = random.nextDouble() * total < attraction(neighbour) ? neighbour : chosen;
        }
      }
    }
    return chosen;
  }

  private double attraction(int cell) {
    int count = visits.get(cell);
    return count == 0 ? UNVISITED_WEIGHT : 1.0 / count;
  }

  private int weightOf(int block) {
    int weight = 1;
    for (int i = 0; i < block; i++) {
      weight *= sections;
    }
    return weight;
  }
}
