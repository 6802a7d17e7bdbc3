package org.keelsat.heuristics.phase;

import java.util.Arrays;
import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;

/**
 * Local search that takes a false clause and flips one of its variables, the likelier the fewer
 * clauses that breaks (Balint and Schöning 2012). Break counts are kept up to date: the exclusive
 * or of a clause's true variables names the one that it hangs on.
 */
final class PhaseProbSat {
  private static final int MAX_WEIGHED_BREAKS = 63;

  /** The base of the weights by mean clause size, from that paper. */
  private static final double[] BASES = {2, 2, 2, 2.5, 2.85, 3.7, 5.1, 7.4};

  private final SearchView search;
  private final FreeClauses clauses;
  private final double[] weights = new double[MAX_WEIGHED_BREAKS + 1];

  /** By variable: its true literal now, and in the best assignment. */
  private int[] current = {};

  private int[] best = {};
  private int[] breaks = {};

  /** By clause, side by side: the number of its true literals and the xor of their variables. */
  private int[] support = {};

  private int[] broken = {};
  private int[] brokenAt = {};
  private int brokenCount;
  private int leastBroken;

  /** The variables flipped since the best assignment, each once. */
  private int[] changed = {};

  private boolean[] isChanged = {};
  private int changedCount;
  private long ticks;

  PhaseProbSat(SearchView search, FreeClauses clauses) {
    this.search = search;
    this.clauses = clauses;
  }

  /** Starts from these phases, on the clauses as last loaded; false if the call must stop. */
  boolean start(PhaseRecord phases) {
    reserve(search.variableCount(), clauses.count);
    for (int variable = 0; variable < search.variableCount(); variable++) {
      current[variable] = Literals.of(variable, phases.value(variable) > 0);
      best[variable] = current[variable];
    }
    Arrays.fill(breaks, 0);
    Arrays.fill(isChanged, false);
    changedCount = 0;
    brokenCount = 0;
    for (int clause = 0; clause < clauses.count; clause++) {
      if ((clause + 1) % FreeClauses.CLAUSES_BETWEEN_POLLS == 0 && search.shouldStop()) {
        return false;
      }
      countSupport(clause);
    }
    leastBroken = brokenCount;
    ticks = 0;
    weigh((double) clauses.literalCount() / Math.max(1, clauses.count));
    return true;
  }

  boolean isSolved() {
    return brokenCount == 0;
  }

  int leastBroken() {
    return leastBroken;
  }

  long ticks() {
    return ticks;
  }

  int bestLiteral(int variable) {
    return best[variable];
  }

  /** Flips up to this often, and returns how often it did. */
  int walk(int maxFlips) {
    int flips = 0;
    for (; flips < maxFlips && brokenCount > 0; flips++) {
      flip(pick(broken[search.randomInt(brokenCount)]));
      if (brokenCount < leastBroken) {
        keepAsBest();
      }
    }
    return flips;
  }

  private int pick(int clause) {
    int[] literals = clauses.literals;
    int from = clauses.starts[clause];
    int last = clauses.starts[clause + 1] - 1;
    double sum = 0;
    for (int at = from; at <= last; at++) {
      sum += weight(literals[at]);
    }
    double threshold = sum * search.randomDouble();
    int at = from;
    for (; at < last; at++) {
      threshold -= weight(literals[at]);
      if (threshold < 0) {
        break;
      }
    }
    ticks += (last - from) >> 2;
    return literals[at];
  }

  private double weight(int literal) {
    return weights[Math.min(MAX_WEIGHED_BREAKS, breaks[Literals.variable(literal)])];
  }

  private void flip(int literal) {
    int variable = Literals.variable(literal);
    current[variable] = literal;
    if (!isChanged[variable]) {
      isChanged[variable] = true;
      changed[changedCount++] = variable;
    }
    int[] firsts = clauses.firsts;
    gain(variable, firsts[literal], firsts[literal + 1]);
    lose(variable, firsts[Literals.not(literal)], firsts[Literals.not(literal) + 1]);
    ticks += 2 + ((firsts[2 * variable + 2] - firsts[2 * variable]) >> 1);
  }

  private void gain(int variable, int from, int to) {
    int[] occurrences = clauses.occurrences;
    for (int at = from; at < to; at++) {
      int clause = occurrences[at];
      int before = support[2 * clause]++;
      int others = support[2 * clause + 1];
      support[2 * clause + 1] = others ^ variable;
      if (before == 0) {
        assert broken[brokenAt[clause]] == clause;
        int moved = broken[--brokenCount];
        broken[brokenAt[clause]] = moved;
        brokenAt[moved] = brokenAt[clause];
        breaks[variable]++;
      } else {
        // Without a branch, which no processor could predict: adds -1 if one was true, else 0.
        int sole = (before - 2) >> 31;
        breaks[others & sole] += sole;
      }
    }
  }

  private void lose(int variable, int from, int to) {
    int[] occurrences = clauses.occurrences;
    for (int at = from; at < to; at++) {
      int clause = occurrences[at];
      int after = --support[2 * clause];
      int others = support[2 * clause + 1] ^ variable;
      support[2 * clause + 1] = others;
      if (after == 0) {
        addBroken(clause);
        breaks[variable]--;
      } else {
        int sole = (after - 2) >> 31;
        breaks[others & sole] -= sole;
      }
    }
  }

  private void addBroken(int clause) {
    brokenAt[clause] = brokenCount;
    broken[brokenCount++] = clause;
  }

  private void keepAsBest() {
    leastBroken = brokenCount;
    while (changedCount > 0) {
      int variable = changed[--changedCount];
      isChanged[variable] = false;
      best[variable] = current[variable];
    }
  }

  private void countSupport(int clause) {
    int count = 0;
    int variables = 0;
    for (int at = clauses.starts[clause]; at < clauses.starts[clause + 1]; at++) {
      int literal = clauses.literals[at];
      if (current[Literals.variable(literal)] == literal) {
        count++;
        variables ^= Literals.variable(literal);
      }
    }
    support[2 * clause] = count;
    support[2 * clause + 1] = variables;
    if (count == 0) {
      addBroken(clause);
    } else if (count == 1) {
      breaks[variables]++;
    }
  }

  private void weigh(double meanSize) {
    int size = Math.min(BASES.length - 2, (int) meanSize);
    double base = BASES[size] + Math.min(1, meanSize - size) * (BASES[size + 1] - BASES[size]);
    weights[0] = 1;
    for (int count = 1; count < weights.length; count++) {
      weights[count] = weights[count - 1] / base;
    }
  }

  private void reserve(int variables, int clauseCount) {
    if (current.length < variables) {
      current = new int[variables];
      best = new int[variables];
      breaks = new int[variables];
      changed = new int[variables];
      isChanged = new boolean[variables];
    }
    if (broken.length < clauseCount) {
      broken = new int[clauses.starts.length];
      brokenAt = new int[broken.length];
      support = new int[2 * broken.length];
    }
  }
}
