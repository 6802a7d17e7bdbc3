package org.keelsat.core.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoryMapTest {
  private final Random random = new Random(1);

  /** Moon's thesis, 6.3.1. */
  @Test
  void givesTheWorkedIndices() {
    HistoryMap map = new HistoryMap(4, 2, 2, 1);
    assertThat(map.cellOf(new double[] {0.3, 0.7, 0, 1})).isEqualTo(10);
    assertThat(map.cellOf(new double[] {0.6, 0.7, 1, 0.2})).isEqualTo(7);
  }

  @Test
  void theSharesOfACellLeadBackToIt() {
    HistoryMap map = new HistoryMap(3, 4, 2, 1);
    for (int cell = 0; cell < 64; cell++) {
      double[] shares = {map.shareOf(cell, 0), map.shareOf(cell, 1), map.shareOf(cell, 2)};
      assertThat(map.cellOf(shares)).isEqualTo(cell);
    }
  }

  /** Sections 1 and 2 of 4 have three areas each, and 9 (H9 - H1) draws see all but one of nine. */
  @Test
  void aCellIsKeptUntilMostOfItsAreasAreLikelySeen() {
    HistoryMap map = new HistoryMap(2, 4, 2, 2);
    assertThat(map.threshold(1 + 4 * 2)).isCloseTo(9 * (7129.0 / 2520 - 1) / 2, within(1e-9));
    assertThat(map.threshold(0)).as("once for each worker at least").isEqualTo(2);
    assertThat(IntStream.range(0, 8).map(visit -> map.visit(9, random))).containsOnly(9);
    assertThat(map.visit(9, random)).isIn(1, 5, 13, 8, 10, 11);
  }

  /** The densities of the thesis's example in 7.1.1: 1, 2, 3 and 0. */
  @Test
  void theWalkPrefersSparseCellsInInverseProportion() {
    int draws = 40_000;
    int[] chosen = new int[4];
    for (int draw = 0; draw < draws; draw++) {
      HistoryMap map = new HistoryMap(1, 4, 1, 1000);
      IntStream.of(1, 1, 2, 2, 2).forEach(cell -> map.visit(cell, random));
      chosen[map.visit(0, random)]++;
    }
    double[] weights = {1, 1.0 / 2, 1.0 / 3, 10};
    for (int cell = 0; cell < 4; cell++) {
      double expected = weights[cell] / Arrays.stream(weights).sum();
      assertThat((double) chosen[cell] / draws).isCloseTo(expected, within(0.005));
    }
  }
}
