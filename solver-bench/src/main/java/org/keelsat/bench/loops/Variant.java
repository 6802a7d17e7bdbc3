package org.keelsat.bench.loops;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.bench.loops.job.Job;
import org.keelsat.bench.loops.job.Subject;
import org.keelsat.lab.generate.Generator;

/** What KeelSAT has been through between loading a formula and the loop's first round. */
enum Variant {
  FRESH,

  /** It has searched long enough to simplify, on a hard part that was then retired. */
  SIMPLIFIED;

  private static final int HOLES = 12;
  private static final int CONFLICTS = 3_000;

  /** The first elimination waits while sweeping finds equivalences, so it may take more calls. */
  private static final int MOST_CALLS = 4;

  void prepare(Subject subject, Job job, boolean eliminates) {
    if (this == FRESH) {
      return;
    }
    Solver solver = subject.keelsat();
    int guard = job.largestVariable() + 1;
    Cnf pigeons = Generator.pigeonhole(HOLES + 1, HOLES).toCnf();
    for (int i = 0; i < pigeons.clauseCount(); i++) {
      IntStream shifted =
          Arrays.stream(pigeons.clause(i).toDimacs())
              .map(literal -> literal + Integer.signum(literal) * guard);
      solver.add(IntStream.concat(shifted, IntStream.of(-guard)).toArray());
    }
    for (int calls = 0;
        calls < MOST_CALLS && !hasEliminated(solver) && (calls == 0 || eliminates);
        calls++) {
      solver.solve(Limits.conflicts(CONFLICTS), guard);
    }
    solver.add(-guard);
  }

  /** Fails if a solver with every technique on has come through {@link #prepare} unchanged. */
  void confirm(Subject subject) {
    if (this == SIMPLIFIED && !hasEliminated(subject.keelsat())) {
      throw new IllegalStateException("the hard part did not make the solver simplify");
    }
  }

  private static boolean hasEliminated(Solver solver) {
    return solver.statistics().counters().getOrDefault("eliminated-variables", 0L) > 0;
  }
}
