package org.keelsat.core.session;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.keelsat.Model;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;

/** Finds a closed knight's tour by lazy cuts: solve, rule out each short cycle, solve again. */
final class KnightsTour {
  private record Move(int from, int to, int variable) {}

  private final List<Move> moves = new ArrayList<>();
  private final int squares;
  private final Solver solver;

  private KnightsTour(int side, SolverConfig config) {
    squares = side * side;
    solver = Solver.create(config);
    for (int from = 0; from < squares; from++) {
      for (int to = 0; to < from; to++) {
        if (Math.abs((from / side - to / side) * (from % side - to % side)) == 2) {
          moves.add(new Move(from, to, moves.size() + 1));
          moves.add(new Move(to, from, moves.size() + 1));
          solver.add(-moves.size(), 1 - moves.size());
        }
      }
    }
    IntStream.range(0, squares)
        .forEach(
            square ->
                solver
                    .addExactly(1, variables(move -> move.from == square))
                    .addExactly(1, variables(move -> move.to == square)));
  }

  static int rounds(int side, SolverConfig.Builder config) {
    KnightsTour tour = new KnightsTour(side, config.build());
    int rounds = 1;
    while (tour.cutCycles(tour.solver.solve().model())) {
      rounds++;
    }
    return rounds;
  }

  private boolean cutCycles(Model model) {
    int[] next = new int[squares];
    moves.stream().filter(move -> model.isTrue(move.variable)).forEach(m -> next[m.from] = m.to);
    BitSet visited = new BitSet();
    for (int start = 0; start < squares; start = visited.nextClearBit(start)) {
      BitSet cycle = new BitSet();
      for (int square = start; !cycle.get(square); square = next[square]) {
        cycle.set(square);
      }
      if (cycle.cardinality() == squares) {
        return false;
      }
      solver.add(variables(move -> cycle.get(move.from) && !cycle.get(move.to)));
      visited.or(cycle);
    }
    return true;
  }

  private int[] variables(Predicate<Move> chosen) {
    return moves.stream().filter(chosen).mapToInt(Move::variable).toArray();
  }
}
