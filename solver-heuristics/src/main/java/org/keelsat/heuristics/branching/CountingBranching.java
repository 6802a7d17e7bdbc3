package org.keelsat.heuristics.branching;

import org.keelsat.heuristics.support.ClauseIndex;
import org.keelsat.heuristics.support.VariableSet;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.ScoredBranching;
import org.keelsat.spi.SearchView;

/**
 * Branches by a tally of what is left of the formula: its clauses that are not yet true, each sized
 * by its free literals. The tally catches up before each pick, and only with the variables whose
 * values then differ from those that it has counted.
 */
final class CountingBranching extends ScoredBranching {
  private static final int WORK_BETWEEN_POLLS = 1 << 16;
  private static final int WORK_PER_TICK = 2;

  private final LiteralTally tally;
  private final ClauseIndex clauses;
  private final VariableSet maybeChanged = new VariableSet();
  private final VariableSet unscored = new VariableSet();

  /** By variable: the value that the counts reflect, as {@link SearchView#value} gives it. */
  private byte[] counted = {};

  /** By clause: its true literals, and those that are not false. */
  private int[] trueLiterals = {};

  private int[] sizes = {};

  /** The clauses in the tally so far, or -1 if it belongs to another formula. */
  private int tallied = -1;

  /** Each variable on the trail before this position is counted, or listed as maybe changed. */
  private int trailPosition;

  private long work;

  CountingBranching(SearchView search, LiteralTally tally) {
    super(search);
    this.tally = tally;
    clauses = new ClauseIndex(search);
  }

  /** If the call must stop, any free variable will do, and the next pick finishes the work. */
  @Override
  public int pickVariable() {
    if (tallyFormula() && followTrail()) {
      while (unscored.size() > 0 && mayGoOn()) {
        int variable = unscored.pop();
        if (counted[variable] == 0) {
          setScore(variable, tally.score(variable));
        }
      }
    }
    chargeWork();
    return super.pickVariable();
  }

  /** A score holds only under the present assignment, so a restart keeps nothing. */
  @Override
  public boolean outranks(int variable, int other) {
    return false;
  }

  @Override
  public void onVariablesAdded(int first) {
    super.onVariablesAdded(first);
    maybeChanged.reserve(search().variableCount());
    unscored.reserve(search().variableCount());
  }

  @Override
  public void onActivate() {
    super.onActivate();
    for (int variable = 0; variable < search().variableCount(); variable++) {
      maybeChanged.add(variable);
    }
    trailPosition = 0;
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    super.onBacktrack(literals);
    for (int i = 0; i < literals.size(); i++) {
      maybeChanged.add(Literals.variable(literals.get(i)));
    }
    // Literals of lower levels may have slid forward, but by no more than this.
    trailPosition = Math.max(0, trailPosition - literals.size());
  }

  private boolean tallyFormula() {
    if (!clauses.isCurrent()) {
      tallied = -1;
      if (!clauses.refresh()) {
        return false;
      }
    }
    if (tallied < 0) {
      reset();
    }
    for (; tallied < clauses.clauseCount() && mayGoOn(); tallied++) {
      sizes[tallied] = clauses.clauseStart(tallied + 1) - clauses.clauseStart(tallied);
      count(tallied, 1);
    }
    return tallied == clauses.clauseCount();
  }

  private void reset() {
    counted = new byte[search().variableCount()];
    trueLiterals = new int[clauses.clauseCount()];
    sizes = new int[clauses.clauseCount()];
    tally.reset(counted.length);
    maybeChanged.clear();
    unscored.clear();
    for (int variable = 0; variable < counted.length; variable++) {
      unscored.add(variable);
    }
    tallied = 0;
    trailPosition = 0;
  }

  private boolean followTrail() {
    IntSlice trail = search().trail();
    for (; trailPosition < trail.size(); trailPosition++) {
      maybeChanged.add(Literals.variable(trail.get(trailPosition)));
    }
    while (maybeChanged.size() > 0 && mayGoOn()) {
      recount(maybeChanged.pop());
    }
    return maybeChanged.size() == 0;
  }

  private void recount(int variable) {
    int value = search().value(Literals.of(variable, true));
    if (value != counted[variable]) {
      if (counted[variable] != 0) {
        assign(Literals.of(variable, counted[variable] > 0), -1);
      }
      if (value != 0) {
        assign(Literals.of(variable, value > 0), 1);
      }
      counted[variable] = (byte) value;
      unscored.add(variable);
    }
  }

  /** Counts a literal as true for a direction of 1, and takes that back for -1. */
  private void assign(int literal, int direction) {
    int end = clauses.occurrenceStart(literal + 1);
    for (int at = clauses.occurrenceStart(literal); at < end; at++) {
      int clause = clauses.clauseAt(at);
      int before = trueLiterals[clause];
      trueLiterals[clause] += direction;
      if (before == 0 || trueLiterals[clause] == 0) {
        count(clause, -direction);
      }
      work++;
    }
    int falsified = Literals.not(literal);
    end = clauses.occurrenceStart(falsified + 1);
    for (int at = clauses.occurrenceStart(falsified); at < end; at++) {
      resize(clauses.clauseAt(at), -direction);
      work++;
    }
  }

  private void resize(int clause, int change) {
    int size = sizes[clause];
    if (trueLiterals[clause] > 0 || tally.sizeClass(size) == tally.sizeClass(size + change)) {
      sizes[clause] += change;
    } else {
      count(clause, -1);
      sizes[clause] += change;
      count(clause, 1);
    }
  }

  private void count(int clause, int times) {
    int sizeClass = tally.sizeClass(sizes[clause]);
    int end = clauses.clauseStart(clause + 1);
    for (int at = clauses.clauseStart(clause); at < end; at++) {
      tally.add(clauses.literalAt(at), sizeClass, times);
      unscored.add(Literals.variable(clauses.literalAt(at)));
    }
    work += end - clauses.clauseStart(clause);
  }

  private boolean mayGoOn() {
    if (++work < WORK_BETWEEN_POLLS) {
      return true;
    }
    chargeWork();
    return !search().shouldStop();
  }

  private void chargeWork() {
    search().charge((int) Math.min(Integer.MAX_VALUE, work / WORK_PER_TICK));
    work %= WORK_PER_TICK;
  }
}
