package org.keelsat.core.simplify;

import java.util.Arrays;
import org.keelsat.Status;
import org.keelsat.core.store.Counters;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;

/**
 * A plain clause-learning solver for the many tiny questions of sweeping and definitions, in the
 * role that Kitten has in Kissat. It has variables of its own, is emptied in time that follows its
 * last formula, and never restarts or forgets.
 */
final class SmallSolver {
  private static final int NONE = -1;

  private final Counters counters;
  private final SmallQueue queue = new SmallQueue();

  /** Each clause as its size and its literals, of which the first two are watched. */
  private final IntList words = new IntList();

  /** The learned clauses in the same form, units too, in the order of their derivation. */
  private final IntList lemmas = new IntList();

  private final IntList levelStarts = new IntList();
  private final IntList learned = new IntList();
  private final IntList met = new IntList();

  /** By literal. */
  private IntList[] watches = {};

  private byte[] values = {};

  /** By variable. */
  private byte[] signs = {};

  private boolean[] seen = {};
  private int[] levels = {};
  private int[] reasons = {};

  private int[] trail = {};
  private int assigned;
  private int propagated;
  private int variableCount;
  private boolean contradictory;
  private int failedAssumption;
  private long noise;

  SmallSolver(Counters counters) {
    this.counters = counters;
  }

  void clear() {
    queue.clear();
    words.clear();
    lemmas.clear();
    levelStarts.clear();
    assigned = 0;
    propagated = 0;
    variableCount = 0;
    contradictory = false;
  }

  /** Returns the positive literal of a new variable. */
  int newVariable() {
    if (variableCount == trail.length) {
      grow();
    }
    int literal = 2 * variableCount;
    for (int each = literal; each < literal + 2; each++) {
      values[each] = 0;
      watches[each].clear();
    }
    queue.add(variableCount++);
    return literal;
  }

  /** Adds a clause over distinct variables, and uses the list up. The last model is lost. */
  void add(IntList clause) {
    backtrack(0);
    counters.ticks++;
    int kept = 0;
    for (int i = 0; i < clause.size(); i++) {
      if (values[clause.get(i)] > 0) {
        return;
      } else if (values[clause.get(i)] == 0) {
        clause.set(kept++, clause.get(i));
      }
    }
    clause.resize(kept);
    if (kept == 0) {
      contradictory = true;
    } else if (kept == 1) {
      assign(clause.get(0), NONE);
    } else {
      store(clause);
    }
  }

  /** Solves from random values, so that each model is unlike the last. */
  Status solve(IntList assumptions, Allowance allowance) {
    backtrack(0);
    scrambleSigns();
    while (!contradictory) {
      int conflict = propagate();
      if (conflict != NONE && levelStarts.isEmpty()) {
        contradictory = true;
      } else if (conflict != NONE) {
        learn(conflict);
        if (allowance.isSpent()) {
          return Status.UNKNOWN;
        }
      } else if (levelStarts.size() < assumptions.size()) {
        failedAssumption = assumptions.get(levelStarts.size());
        if (values[failedAssumption] < 0) {
          return Status.UNSATISFIABLE;
        }
        decide(failedAssumption);
      } else if (assigned == variableCount) {
        return Status.SATISFIABLE;
      } else {
        int variable = queue.pick(values);
        decide(2 * variable + signs[variable]);
      }
    }
    return Status.UNSATISFIABLE;
  }

  boolean isTrue(int literal) {
    return values[literal] > 0;
  }

  IntList lemmas() {
    return lemmas;
  }

  /** Gives a variable its other value in the model, if that leaves every clause true. */
  boolean flip(int variable) {
    if (levels[variable] == 0) {
      return false;
    }
    int literal = 2 * variable + (isTrue(2 * variable) ? 0 : 1);
    IntList list = watches[literal];
    for (int i = list.size() - 1; i >= 0; i--) {
      int clause = list.get(i);
      counters.ticks++;
      if (!isTrue(partner(clause, literal))) {
        if (!rewatch(clause, literal)) {
          return false;
        }
        list.set(i, list.get(list.size() - 1));
        list.pop();
      }
    }
    values[literal] = -1;
    values[literal ^ 1] = 1;
    return true;
  }

  /** Lists the assumptions that a refutation rests on. The clauses alone must have a model. */
  void listCore(IntList core) {
    assert !contradictory;
    core.clear();
    core.add(failedAssumption);
    see(failedAssumption >> 1);
    for (int next = 0; next < met.size(); next++) {
      int variable = met.get(next);
      if (reasons[variable] == NONE) {
        core.add(2 * variable + (isTrue(2 * variable) ? 0 : 1));
      }
      for (int at = end(reasons[variable]) - 1; at > reasons[variable]; at--) {
        see(words.get(at) >> 1);
      }
    }
    forgetSeen();
  }

  private int propagate() {
    while (propagated < assigned) {
      int falsified = trail[propagated++] ^ 1;
      IntList list = watches[falsified];
      int[] clauses = list.array();
      counters.ticks += 1 + (list.size() >> 1);
      for (int i = list.size() - 1; i >= 0; i--) {
        int clause = clauses[i];
        int other = partner(clause, falsified);
        if (values[other] > 0) {
          continue;
        }
        if (rewatch(clause, falsified)) {
          clauses[i] = list.pop();
        } else if (values[other] == 0) {
          assign(other, clause);
        } else {
          return clause;
        }
      }
    }
    return NONE;
  }

  private int partner(int clause, int watched) {
    return words.get(clause + 1) ^ words.get(clause + 2) ^ watched;
  }

  /** Lets a literal that is not false watch in another's place. The caller drops the old watch. */
  private boolean rewatch(int clause, int watched) {
    int[] literals = words.array();
    for (int at = clause + literals[clause]; at > clause + 2; at--) {
      int literal = literals[at];
      if (values[literal] >= 0) {
        literals[clause + 1] = partner(clause, watched);
        literals[clause + 2] = literal;
        literals[at] = watched;
        watches[literal].add(clause);
        return true;
      }
    }
    return false;
  }

  /** Learns the clause of the first unique implication point, steps back and asserts it. */
  private void learn(int conflict) {
    learned.resize(1);
    int open = meet(conflict);
    int position = assigned;
    while (true) {
      int literal = trail[--position];
      if (seen[literal >> 1]) {
        if (--open == 0) {
          learned.set(0, literal ^ 1);
          break;
        }
        open += meet(reasons[literal >> 1]);
      }
    }
    for (int i = met.size() - 1; i >= 0; i--) {
      queue.bump(met.get(i));
    }
    forgetSeen();
    for (int i = 2; i < learned.size(); i++) {
      if (levels[learned.get(i) >> 1] > levels[learned.get(1) >> 1]) {
        learned.swap(1, i);
      }
    }
    lemmas.add(learned.size());
    lemmas.addAll(learned.array(), 0, learned.size());
    backtrack(learned.size() == 1 ? 0 : levels[learned.get(1) >> 1]);
    assign(learned.get(0), learned.size() == 1 ? NONE : store(learned));
  }

  /** Returns how many of the clause's new variables are of the current level. */
  private int meet(int clause) {
    int open = 0;
    for (int at = end(clause) - 1; at > clause; at--) {
      int literal = words.get(at);
      if (see(literal >> 1)) {
        if (levels[literal >> 1] == levelStarts.size()) {
          open++;
        } else {
          learned.add(literal);
        }
      }
    }
    return open;
  }

  private int end(int clause) {
    return clause == NONE ? NONE : clause + words.get(clause) + 1;
  }

  private boolean see(int variable) {
    if (seen[variable] || levels[variable] == 0) {
      return false;
    }
    seen[variable] = true;
    met.add(variable);
    return true;
  }

  private void forgetSeen() {
    counters.ticks += met.size();
    while (!met.isEmpty()) {
      seen[met.pop()] = false;
    }
  }

  private int store(IntList clause) {
    int start = words.size();
    words.add(clause.size());
    words.addAll(clause.array(), 0, clause.size());
    watches[clause.get(0)].add(start);
    watches[clause.get(1)].add(start);
    return start;
  }

  /** An assumption that holds already takes a level too. */
  private void decide(int literal) {
    levelStarts.add(assigned);
    if (values[literal] == 0) {
      assign(literal, NONE);
    }
  }

  private void assign(int literal, int reason) {
    values[literal] = 1;
    values[literal ^ 1] = -1;
    levels[literal >> 1] = levelStarts.size();
    reasons[literal >> 1] = reason;
    trail[assigned++] = literal;
  }

  private void backtrack(int level) {
    if (level < levelStarts.size()) {
      propagated = levelStarts.get(level);
      levelStarts.resize(level);
      while (assigned > propagated) {
        int literal = trail[--assigned];
        values[literal] = 0;
        values[literal ^ 1] = 0;
        signs[literal >> 1] = (byte) (literal & 1);
        queue.onUnassign(literal >> 1);
      }
    }
  }

  private void scrambleSigns() {
    for (int variable = 0; variable < variableCount; variable++) {
      noise = noise * 6364136223846793005L + 1442695040888963407L;
      signs[variable] = (byte) (noise >>> 63);
    }
  }

  private void grow() {
    int capacity = Capacity.atLeast(variableCount + 1L);
    watches = Arrays.copyOf(watches, 2 * capacity);
    for (int literal = 2 * variableCount; literal < watches.length; literal++) {
      watches[literal] = new IntList();
    }
    values = Arrays.copyOf(values, 2 * capacity);
    signs = new byte[capacity];
    seen = new boolean[capacity];
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    trail = Arrays.copyOf(trail, capacity);
  }
}
