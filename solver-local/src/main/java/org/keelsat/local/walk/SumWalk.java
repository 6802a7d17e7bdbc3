package org.keelsat.local.walk;

import java.util.List;
import org.keelsat.internal.kernel.Inequality;
import org.keelsat.local.problem.FastRandom;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.local.problem.TurnTaker;

/**
 * Local search with sums among the constraints, after LS-PBO (Lei, Cai, Luo and Hoos, 2021). The
 * objective is one more row, which asks for more than the best solution grants. Each row has a
 * price, and a step makes that literal of a violated row true which gains most at those prices.
 * Where none gains, the violated rows become dearer.
 */
public final class SumWalk implements TurnTaker {
  private static final int SAMPLES = 40;
  private static final int LEAST_TABU = 2;
  private static final int TABU_SPREAD = 3;
  private static final long TICKS_BETWEEN_CHECKS = 1 << 14;

  private final MaxSatJob job;
  private final MaxSatBudget budget;
  private final Rows rows;
  private final int objective;
  private final FastRandom dice;
  private final byte[] values;
  private final Best best;

  /** By row: what its true literals lack of its degree, which is negative if they have more. */
  private final long[] shortfalls;

  /** By row: the price of one unit of weight, and the step by which that rises. */
  private final double[] prices;

  private final double[] steps;
  private final int[] violated;
  private final int[] places;
  private int violatedCount;

  /** By variable: the step until which it rests. */
  private final long[] tabuUntil;

  private long flips;
  private long ticks;
  private long offeredVersion;
  private long knownVersion;

  /** Takes sums over the job's variables that always bind, and a job whose wishes are units. */
  public SumWalk(MaxSatJob job, List<Inequality> sums) {
    this.job = job;
    budget = job.budget();
    rows = new Rows(job.problem(), sums, budget);
    objective = rows.count - 1;
    dice = new FastRandom(job.seed());
    values = new byte[job.problem().variableCount];
    best = new Best(values);
    tabuUntil = new long[values.length];
    shortfalls = new long[rows.count];
    prices = new double[rows.count];
    steps = new double[rows.count];
    violated = new int[rows.count];
    places = new int[rows.count];
    for (int row = 0; row < rows.count; row++) {
      steps[row] = 1 / rows.meanWeight(row);
      prices[row] = steps[row];
      long lack = rows.degrees[row];
      for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
        lack -= FlatInstance.isTrue(rows.literals[term], values) ? rows.weights[term] : 0;
      }
      addShortfall(row, lack);
      budget.poll(rows.size(row));
    }
  }

  /** Searches for this many ticks, from the incumbent if another search has found a better one. */
  @Override
  public void takeTurn(long allowed) {
    long flipsBefore = flips;
    if (job.incumbent().version() != knownVersion) {
      moveTo(job.problem().valuesOf(job.incumbent().model()));
    }
    try {
      long nextOffer = 0;
      for (long spent = 0; spent < allowed; spent += ticks, ticks = 0) {
        budget.check();
        while (ticks < TICKS_BETWEEN_CHECKS) {
          step();
        }
        budget.charge(ticks, 0);
        if (spent >= nextOffer && offerBest()) {
          nextOffer = spent + 2L * rows.literals.length;
        }
      }
    } finally {
      budget.count("flips", flips - flipsBefore);
      offerBest();
    }
  }

  private void moveTo(byte[] target) {
    for (int variable = 0; variable < values.length; variable++) {
      if (values[variable] != target[variable]) {
        flip(variable);
      }
      budget.poll(1);
    }
    // With rounded weights, a better solution may look worse.
    addShortfall(objective, -shortfalls[objective]);
    knownVersion = job.incumbent().version();
  }

  private boolean offerBest() {
    if (best.version == offeredVersion) {
      return false;
    }
    offeredVersion = best.version;
    job.offer(best.values);
    knownVersion = job.incumbent().version();
    return true;
  }

  private void step() {
    ticks++;
    if (violatedCount == 0) {
      best.replace(values, 0, 0);
      addShortfall(objective, 1 - shortfalls[objective]);
      return;
    }
    int row = violated[dice.below(violatedCount)];
    int chosen = -1;
    double bestGain = Double.NEGATIVE_INFINITY;
    int size = rows.size(row);
    int position = size == 0 ? 0 : dice.below(size);
    int looked = 0;
    for (int found = 0; looked < size && found < SAMPLES; looked++, position++) {
      int literal =
          rows.literals[rows.starts[row] + (position < size ? position : position - size)];
      if (!FlatInstance.isTrue(literal, values) && tabuUntil[literal >> 1] <= flips) {
        found++;
        double gain = gainOf(literal);
        if (gain > bestGain || (gain == bestGain && tabuUntil[literal >> 1] < tabuUntil[chosen])) {
          bestGain = gain;
          chosen = literal >> 1;
        }
      }
    }
    ticks += looked / 4;
    if (bestGain <= 0) {
      raisePrices();
    }
    flips++;
    if (chosen >= 0) {
      flip(chosen);
      tabuUntil[chosen] = flips + LEAST_TABU + dice.below(TABU_SPREAD);
    }
  }

  /** A term counts with its whole weight, so that the prices compare worth with size. */
  private double gainOf(int literal) {
    double gain = 0;
    for (int use = rows.firstUses[literal]; use < rows.firstUses[literal + 1]; use++) {
      int row = rows.usedIn[use];
      if (row == objective || shortfalls[row] > 0) {
        gain += prices[row] * (double) rows.usedWeights[use];
      }
    }
    int lost = literal ^ 1;
    for (int use = rows.firstUses[lost]; use < rows.firstUses[lost + 1]; use++) {
      int row = rows.usedIn[use];
      if (row == objective || shortfalls[row] + rows.usedWeights[use] > 0) {
        gain -= prices[row] * (double) rows.usedWeights[use];
      }
    }
    ticks += 1 + usesOf(literal >> 1) / 2;
    return gain;
  }

  private void raisePrices() {
    for (int i = 0; i < violatedCount; i++) {
      prices[violated[i]] += steps[violated[i]];
    }
    ticks += violatedCount / 2;
  }

  private void flip(int variable) {
    int literal = 2 * variable + values[variable];
    values[variable] ^= 1;
    best.noteFlip(variable);
    for (int use = rows.firstUses[literal]; use < rows.firstUses[literal + 1]; use++) {
      addShortfall(rows.usedIn[use], -rows.usedWeights[use]);
    }
    for (int use = rows.firstUses[literal ^ 1]; use < rows.firstUses[(literal ^ 1) + 1]; use++) {
      addShortfall(rows.usedIn[use], rows.usedWeights[use]);
    }
    ticks += 1 + usesOf(variable);
  }

  private int usesOf(int variable) {
    return rows.firstUses[2 * variable + 2] - rows.firstUses[2 * variable];
  }

  private void addShortfall(int row, long more) {
    boolean wasViolated = shortfalls[row] > 0;
    shortfalls[row] += more;
    if (!wasViolated && shortfalls[row] > 0) {
      places[row] = violatedCount;
      violated[violatedCount++] = row;
    } else if (wasViolated && shortfalls[row] <= 0) {
      int last = violated[--violatedCount];
      violated[places[row]] = last;
      places[last] = places[row];
    }
  }
}
