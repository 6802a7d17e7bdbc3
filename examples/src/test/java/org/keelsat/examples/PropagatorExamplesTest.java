package org.keelsat.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelsat.Clause;
import org.keelsat.Solver;
import org.keelsat.examples.JobShop.Task;

class PropagatorExamplesTest {
  @Test
  void theKnightVisitsEachSquareOnceAndReturns() throws ReflectiveOperationException {
    List<Integer> moves =
        Console.outputOf(HamiltonianCycle.class).stream()
            .flatMap(row -> Stream.of(row.substring(1, row.length() - 1).split(", ")))
            .map(Integer::valueOf)
            .toList();

    assertThat(moves).hasSize(64).doesNotHaveDuplicates();
    for (int move = 0; move < 64; move++) {
      int from = moves.indexOf(move);
      int to = moves.indexOf((move + 1) % 64);
      assertThat(Math.abs((from / 8 - to / 8) * (from % 8 - to % 8))).isEqualTo(2);
    }
  }

  /** Schwenk (1991) lists the boards that have a closed tour. */
  @Test
  void onlySomeBoardsHaveATour() {
    assertThat(HamiltonianCycle.ofKnight(3, 8).find(Solver.create())).isEmpty();
    assertThat(HamiltonianCycle.ofKnight(4, 6).find(Solver.create())).isEmpty();
    assertThat(HamiltonianCycle.ofKnight(3, 10).find(Solver.create())).isPresent();
  }

  @Test
  void thePropagatorNeedsAtMostTwiceTheTicksOfALoopOfCuts() {
    long byPropagator = 0;
    long byLoop = 0;
    for (int side = 16; side <= 24; side += 2) {
      HamiltonianCycle graph = HamiltonianCycle.ofKnight(side, side);
      Solver solver = Solver.create();
      assertThat(graph.find(solver)).isPresent();
      byPropagator += solver.statistics().ticks();
      Solver loop = graph.addDegrees(Solver.create());
      List<Clause> cuts;
      do {
        cuts = graph.cuts(loop.solve().model());
        cuts.forEach(loop::add);
      } while (!cuts.isEmpty());
      byLoop += loop.statistics().ticks();
    }
    assertThat(byPropagator).isLessThanOrEqualTo(2 * byLoop);
  }

  @Test
  void theJobShopReachesItsPublishedOptimum() throws ReflectiveOperationException {
    JobShop shop = new JobShop(JobShop.SIX_BY_SIX);
    int[] starts = shop.shortest();

    assertThat(Console.outputOf(JobShop.class)).startsWith("length 55");
    for (int later = 0; later < starts.length; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        Task one = shop.tasks.get(earlier);
        Task other = shop.tasks.get(later);
        boolean inOrder = starts[earlier] + one.duration() <= starts[later];
        boolean reversed = starts[later] + other.duration() <= starts[earlier];
        assertThat(
                inOrder
                    || (one.job() != other.job() && (reversed || one.machine() != other.machine())))
            .isTrue();
      }
    }
  }
}
