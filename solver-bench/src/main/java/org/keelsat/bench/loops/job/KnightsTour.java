package org.keelsat.bench.loops.job;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Finds a closed knight's tour: gives each square a successor, and cuts off the short cycles. */
final class KnightsTour implements Job {
  private static final int[][] JUMPS = {{1, 2}, {2, 1}, {1, -2}, {2, -1}};

  private record Move(int variable, int from, int to) {}

  private final List<List<Move>> leaving = new ArrayList<>();
  private final List<List<Move>> entering = new ArrayList<>();
  private final List<int[]> formula = new ArrayList<>();
  private int moves;

  /** A board of six or more rows, an even number, and five or more columns has a closed tour. */
  KnightsTour(int squares, Random random) {
    int rows = 2 * Math.max(3, (int) Math.sqrt(squares) / 2);
    int columns = Math.max(5, squares / rows);
    List<int[]> jumps = new ArrayList<>();
    for (int square = 0; square < rows * columns; square++) {
      leaving.add(new ArrayList<>());
      entering.add(new ArrayList<>());
      for (int[] jump : JUMPS) {
        int row = square / columns + jump[0];
        int column = square % columns + jump[1];
        if (row < rows && column >= 0 && column < columns) {
          jumps.add(new int[] {square, row * columns + column});
        }
      }
    }
    Collections.shuffle(jumps, random);
    for (int[] ends : jumps) {
      formula.add(new int[] {-addMove(ends[0], ends[1]), -addMove(ends[1], ends[0])});
    }
    for (List<List<Move>> side : List.of(leaving, entering)) {
      for (List<Move> choices : side) {
        formula.addAll(Clauses.exactlyOne(choices.stream().mapToInt(Move::variable).toArray()));
      }
    }
  }

  private int addMove(int from, int to) {
    Move move = new Move(++moves, from, to);
    leaving.get(from).add(move);
    entering.get(to).add(move);
    return move.variable();
  }

  @Override
  public int largestVariable() {
    return moves;
  }

  @Override
  public void load(Subject solver) {
    solver.load(moves, formula);
  }

  @Override
  public long run(Subject solver) {
    while (true) {
      solver.findModel();
      List<BitSet> cycles = cycles(solver);
      if (cycles.size() == 1) {
        return cycles.get(0).cardinality();
      }
      for (BitSet cycle : cycles) {
        solver.add(crossing(cycle, leaving));
        solver.add(crossing(cycle, entering));
      }
    }
  }

  private List<BitSet> cycles(Subject solver) {
    List<BitSet> cycles = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int start = 0; start < leaving.size(); start = seen.nextClearBit(start)) {
      BitSet cycle = new BitSet();
      int square = start;
      for (; !seen.get(square); square = successor(square, solver)) {
        seen.set(square);
        cycle.set(square);
      }
      WrongAnswer.unless(square == start, "a model enters a square twice");
      cycles.add(cycle);
    }
    return cycles;
  }

  private int successor(int square, Subject solver) {
    int next = -1;
    for (Move move : leaving.get(square)) {
      if (solver.holds(move.variable())) {
        next = move.to();
      }
    }
    WrongAnswer.unless(next >= 0, "a model never leaves a square");
    return next;
  }

  private static int[] crossing(BitSet cycle, List<List<Move>> side) {
    return cycle.stream()
        .mapToObj(side::get)
        .flatMap(List::stream)
        .filter(move -> cycle.get(move.from()) != cycle.get(move.to()))
        .mapToInt(Move::variable)
        .toArray();
  }
}
