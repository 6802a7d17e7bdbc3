package org.keelsat.local.walk;

import org.keelsat.local.problem.FastRandom;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.InvertedIndex;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;

/**
 * {@link ProbSat} where it is at home: on clauses of three literals that all count the same. The
 * rule is the same, but a flip is two short loops with almost no branch that depends on the data.
 */
public final class ThreeSatProbSat {
  private static final int LITERAL_BITS = 21;
  private static final int LITERAL_MASK = (1 << LITERAL_BITS) - 1;
  private static final int FLIPS_BETWEEN_CHECKS = 1024;

  private final MaxSatJob job;
  private final FastRandom dice;
  private final int[] occurrences;
  private final int[] occurrenceStarts;
  private final byte[] values;
  private final Best best;

  /** By clause: its three literals. */
  private final long[] triples;

  /**
   * By clause: the number of true literals in the low two bits. Above them lies the sum of their
   * variables, or for a false clause its place among the false ones.
   */
  private final int[] truth;

  /**
   * Counts the clauses by their {@link #truth}, so the entry at a variable's {@link #share} is its
   * break count. The other entries are never read: counting there is cheaper than a branch.
   */
  private final byte[] tally;

  /** By break count. */
  private final int[] odds = new int[Byte.MAX_VALUE + 1];

  /** Has a spare place, which each visit writes to. */
  private final int[] falseClauses;

  private int falseCount;

  /** Starts from a random assignment of a problem that {@link #fits}. */
  public ThreeSatProbSat(MaxSatJob job) {
    this.job = job;
    FlatInstance problem = job.problem();
    dice = new FastRandom(job.seed());
    occurrences = problem.occurrences().rows;
    occurrenceStarts = problem.occurrences().starts;
    values = dice.assignment(problem.variableCount);
    triples = new long[problem.clauseCount];
    truth = new int[problem.clauseCount];
    falseClauses = new int[problem.clauseCount + 1];
    tally = new byte[8 * Integer.highestOneBit(values.length)];
    for (int clause = 0; clause < truth.length; clause++) {
      load(clause, problem.literals);
      job.budget().poll(3);
    }
    for (int breaks = 0; breaks < odds.length; breaks++) {
      odds[breaks] = (int) (ProbSat.oddsOnThreeSat(breaks) * (1 << 28));
    }
    best = new Best(values);
    best.replace(values, 0, falseCount);
  }

  /** Tells whether a problem has the shape, and the sizes, that the packed tables need. */
  public static boolean fits(FlatInstance problem) {
    boolean fits = problem.clauseCount > 0 && 2L * problem.variableCount <= LITERAL_MASK;
    for (int clause = 0; fits && clause < problem.clauseCount; clause++) {
      fits = problem.size(clause) == 3 && problem.weights[clause] == problem.weights[0];
    }
    InvertedIndex lists = problem.occurrences();
    for (int literal = 0; fits && literal < 2 * problem.variableCount; literal++) {
      fits = lists.starts[literal + 1] - lists.starts[literal] <= Byte.MAX_VALUE;
    }
    return fits;
  }

  /** Searches until it is stopped. Each flip counts as a conflict. */
  public void run() {
    MaxSatBudget budget = job.budget();
    long ticksPerFlip = 7L + occurrences.length / values.length;
    long flips = 0;
    long nextOffer = 0;
    long offered = 0;
    try {
      while (true) {
        if (best.version != offered && (budget.ticks() >= nextOffer || falseCount == 0)) {
          nextOffer = budget.ticks() + 2L * occurrences.length;
          offered = best.version;
          job.offer(best.values);
        }
        budget.check();
        long allowed = Math.min(budget.conflictsLeft(), budget.ticksLeft() / ticksPerFlip + 1);
        int done = walk((int) Math.min(FLIPS_BETWEEN_CHECKS, allowed));
        budget.charge(done * ticksPerFlip, done);
        flips += done;
      }
    } finally {
      budget.count("flips", flips);
      job.offer(best.values);
    }
  }

  /** Returns the number of flips, which is lower only if all clauses hold. */
  int walk(int mostFlips) {
    int flips = 0;
    for (; flips < mostFlips && falseCount > 0; flips++) {
      step();
      if (falseCount < best.cost) {
        best.replace(values, 0, falseCount);
      }
    }
    return flips;
  }

  byte[] values() {
    return values;
  }

  int falseCount() {
    return falseCount;
  }

  int breaks(int variable) {
    return tally[share(variable) & (tally.length - 1)];
  }

  /** Returns what a true literal of this variable adds to a clause's {@link #truth}. */
  private static int share(int variable) {
    return 4 * variable + 1;
  }

  private void step() {
    int place = dice.below(falseCount);
    int clause = falseClauses[place];
    int literal = draw(triples[clause]);
    int share = share(literal >> 1);
    // Read this early, the second loop's bounds do not wait for the first loop's exit.
    int lostStart = occurrenceStarts[literal ^ 1];
    int lostEnd = occurrenceStarts[(literal ^ 1) + 1];
    values[literal >> 1] = (byte) (~literal & 1);
    best.noteFlip(literal >> 1);
    // This clause is sure to become true. Hiding it makes the branch for the others a rare one.
    removeFalse(place);
    truth[clause] = 2;
    int made = 1 + gain(literal, share);
    truth[clause] = share;
    lose(lostStart, lostEnd, share);
    tally[share & (tally.length - 1)] = (byte) made;
  }

  /** The sign bits tell how many of the first two literals the draw has passed. */
  private int draw(long triple) {
    int first = oddsOf(triple);
    int firstTwo = first + oddsOf(triple >> LITERAL_BITS);
    int drawn = dice.below(firstTwo + oddsOf(triple >> (2 * LITERAL_BITS))) + 1;
    int passed = ((first - drawn) >>> 31) + ((firstTwo - drawn) >>> 31);
    return (int) (triple >> (passed * LITERAL_BITS)) & LITERAL_MASK;
  }

  private int oddsOf(long literalInLowBits) {
    return odds[breaks(((int) literalInLowBits & LITERAL_MASK) >> 1)];
  }

  /** Returns the number of clauses that become true. */
  private int gain(int literal, int share) {
    int[] truths = truth;
    byte[] counts = tally;
    int made = 0;
    for (int i = occurrenceStarts[literal], end = occurrenceStarts[literal + 1]; i != end; i++) {
      int clause = occurrences[i];
      int before = truths[clause];
      if ((before & 3) == 0) {
        removeFalse(before >> 2);
        before = 0;
        made++;
      }
      truths[clause] = before + share;
      counts[before & (counts.length - 1)]--;
    }
    return made;
  }

  private void lose(int start, int end, int share) {
    int[] truths = truth;
    byte[] counts = tally;
    int[] clauses = occurrences;
    int[] list = falseClauses;
    int count = falseCount;
    for (int i = start; i != end; i++) {
      int clause = clauses[i];
      int after = truths[clause] - share;
      counts[after & (counts.length - 1)]++;
      int allOnesIfFalse = (after - 1) >> 31;
      truths[clause] = after | ((count << 2) & allOnesIfFalse);
      list[count] = clause;
      count -= allOnesIfFalse;
    }
    falseCount = count;
  }

  private void removeFalse(int place) {
    int last = falseClauses[--falseCount];
    falseClauses[place] = last;
    truth[last] = place << 2;
  }

  private void load(int clause, int[] literals) {
    for (int i = 0; i < 3; i++) {
      int literal = literals[3 * clause + i];
      triples[clause] |= (long) literal << (i * LITERAL_BITS);
      truth[clause] += FlatInstance.isTrue(literal, values) ? share(literal >> 1) : 0;
    }
    tally[truth[clause] & (tally.length - 1)]++;
    if (truth[clause] == 0) {
      truth[clause] = falseCount << 2;
      falseClauses[falseCount++] = clause;
    }
  }
}
