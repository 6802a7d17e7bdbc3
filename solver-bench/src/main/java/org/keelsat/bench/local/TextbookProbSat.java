package org.keelsat.bench.local;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.keelsat.Cnf;

/**
 * probSAT as one would first write it, kept as a baseline: clause objects in lists, and break
 * counts recomputed at each step. It is not slowed on purpose: each clause counts its true
 * literals, the odds come from a table, and no step allocates.
 */
public final class TextbookProbSat {
  private static final class Clause {
    final int[] literals;
    int trueLiterals;

    /** Its index among the false clauses, while it is one. */
    int place;

    Clause(int[] literals) {
      this.literals = literals;
    }
  }

  private final SplittableRandom random;
  private final boolean[] values;
  private final List<List<Clause>> occurrences = new ArrayList<>();
  private final List<Clause> falseClauses = new ArrayList<>();
  private final double[] oddsOfBreaks = new double[128];
  private final double[] odds = new double[3];

  /** Takes clauses of up to three different variables. */
  public TextbookProbSat(Cnf formula, long seed) {
    random = new SplittableRandom(seed);
    values = new boolean[formula.variableCount() + 1];
    for (int variable = 0; variable < values.length; variable++) {
      values[variable] = random.nextBoolean();
      occurrences.add(new ArrayList<>());
      occurrences.add(new ArrayList<>());
    }
    for (int i = 0; i < formula.clauseCount(); i++) {
      Clause clause = new Clause(formula.clause(i).toDimacs());
      for (int literal : clause.literals) {
        clausesWith(literal).add(clause);
        clause.trueLiterals += isTrue(literal) ? 1 : 0;
      }
      if (clause.trueLiterals == 0) {
        addFalse(clause);
      }
    }
    for (int breaks = 0; breaks < oddsOfBreaks.length; breaks++) {
      oddsOfBreaks[breaks] = Math.pow(0.9 + breaks, -2.06);
    }
  }

  boolean isTrue(int literal) {
    return values[Math.abs(literal)] == (literal > 0);
  }

  /** Returns the number of flips, which is below the limit only if all clauses hold. */
  public long run(long mostFlips) {
    long flips = 0;
    for (; flips < mostFlips && !falseClauses.isEmpty(); flips++) {
      makeTrue(pick(falseClauses.get(random.nextInt(falseClauses.size())).literals));
    }
    return flips;
  }

  private int pick(int[] literals) {
    double total = 0;
    for (int i = 0; i < literals.length; i++) {
      int breaks = 0;
      for (Clause clause : clausesWith(-literals[i])) {
        if (clause.trueLiterals == 1) {
          breaks++;
        }
      }
      odds[i] = oddsOfBreaks[Math.min(breaks, oddsOfBreaks.length - 1)];
      total += odds[i];
    }
    double drawn = random.nextDouble() * total;
    int chosen = 0;
    while (chosen < literals.length - 1 && drawn >= odds[chosen]) {
      drawn -= odds[chosen++];
    }
    return literals[chosen];
  }

  private void makeTrue(int literal) {
    values[Math.abs(literal)] = literal > 0;
    for (Clause clause : clausesWith(literal)) {
      if (clause.trueLiterals++ == 0) {
        Clause last = falseClauses.remove(falseClauses.size() - 1);
        if (clause.place < falseClauses.size()) {
          last.place = clause.place;
          falseClauses.set(clause.place, last);
        }
      }
    }
    for (Clause clause : clausesWith(-literal)) {
      if (--clause.trueLiterals == 0) {
        addFalse(clause);
      }
    }
  }

  private void addFalse(Clause clause) {
    clause.place = falseClauses.size();
    falseClauses.add(clause);
  }

  private List<Clause> clausesWith(int literal) {
    return occurrences.get(2 * Math.abs(literal) + (literal < 0 ? 1 : 0));
  }
}
