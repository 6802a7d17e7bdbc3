package org.keelsat.examples;

import java.util.stream.IntStream;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;

/** Shows that seven pigeons do not fit six holes, with and without {@link ShortClauses}. */
public final class OwnHeuristic {
  private static final int HOLES = 6;

  private OwnHeuristic() {}

  /** Selects the heuristic by its constructor, then by its text name. */
  public static void main(String[] args) {
    solve("default", SolverConfig.builder().build());
    solve("by constructor", SolverConfig.builder().branching(ShortClauses::new).build());
    solve("by name", SolverConfig.builder().branching("short-clauses").build());
  }

  private static void solve(String label, SolverConfig config) {
    try (Solver solver = Solver.create(config)) {
      for (int pigeon = 0; pigeon <= HOLES; pigeon++) {
        solver.add(IntStream.range(sits(pigeon, 0), sits(pigeon, HOLES)).toArray());
        for (int other = 0; other < pigeon; other++) {
          for (int hole = 0; hole < HOLES; hole++) {
            solver.add(-sits(pigeon, hole), -sits(other, hole));
          }
        }
      }
      Result result = solver.solve();
      long decisions = solver.statistics().decisions();
      System.out.println(label + ": " + result.status() + " after " + decisions + " decisions");
    }
  }

  private static int sits(int pigeon, int hole) {
    return pigeon * HOLES + hole + 1;
  }
}
