package org.keelsat.lab.analyze;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.local.MaxSatResult;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;

/** The best assignments of independent runs of AdaptG2WSAT, as in Chen (2018, 3.1.2). */
final class LocalOptima {
  private static final int FEWEST_RUNS = 2;
  private static final int MOST_RUNS = 10;

  /** Each run reads the formula, which ticks do not count. This also bounds the work on pairs. */
  private static final double LITERALS_READ = 1.6e7;

  private static final double TICKS_PER_RUN = 1.5e7;
  private static final double TICKS_PER_LITERAL = 200;
  private static final double DESCENT_VISITS = 6e8;

  /** For each run, the variables that are true. */
  final BitSet[] values;

  final int[] falseClauses;
  final boolean ranOut;

  LocalOptima(
      Cnf formula, DenseClauses clauses, ClausesByLiteral occurrences, long seed, double effort) {
    double literals = 1.0 + clauses.literals.length;
    double affordable = LITERALS_READ * effort / literals;
    int runs = (int) Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, affordable));
    double ticks = effort * Math.min(TICKS_PER_RUN, TICKS_PER_LITERAL * literals);
    Wcnf instance = Wcnf.allSoft(formula);
    long empty =
        IntStream.range(0, formula.clauseCount()).filter(c -> formula.clauseSize(c) == 0).count();
    Random seeds = new Random(seed);
    values = new BitSet[runs];
    falseClauses = new int[runs];
    boolean cutShort = runs < MOST_RUNS;
    for (int run = 0; run < runs; run++) {
      MaxSatResult walk =
          MaxSatSolver.create("adaptg2wsat")
              .seed(seeds.nextLong())
              .solve(instance, Limits.ticks(1 + (long) ticks));
      // Only an interrupt leaves no model.
      values[run] = walk.hasModel() ? trueIn(walk.model(), clauses.names) : new BitSet();
      VisitBudget budget = new VisitBudget(DESCENT_VISITS * effort / runs);
      falseClauses[run] =
          (int) empty + GreedyDescent.improve(values[run], clauses, occurrences, budget);
      cutShort |= budget.ranOut();
    }
    ranOut = cutShort;
  }

  private static BitSet trueIn(Model model, int[] names) {
    BitSet values = new BitSet(names.length);
    for (int variable = 0; variable < names.length; variable++) {
      values.set(variable, model.isTrue(names[variable]));
    }
    return values;
  }
}
