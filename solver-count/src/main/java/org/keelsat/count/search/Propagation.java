package org.keelsat.count.search;

import static org.keelsat.spi.Literals.not;
import static org.keelsat.spi.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;

/** A partial assignment in levels, and unit propagation with two watched literals. */
public final class Propagation {
  static final int NO_CLAUSE = -1;
  private static final int[] NONE = {};
  private static final int BYTES_PER_VARIABLE = 300;

  private final Budget budget;
  private final List<int[]> clauses = new ArrayList<>();
  private final IntArrayList freeIds = new IntArrayList();

  /** By literal: pairs of another literal and a clause's id, which a binary clause complements. */
  private final int[][] watches;

  private final int[] watchEnds;

  /** By literal: 1 if it is true, -1 if it is false. */
  private final byte[] values;

  private final int[] levels;
  private final int[] reasons;
  private final int[] trail;
  private final IntArrayList levelStarts = new IntArrayList();
  private int assigned;
  private int propagated;
  private int conflict = NO_CLAUSE;

  /** Starts at level 0, with the units of the satisfiable clauses propagated. */
  public Propagation(List<int[]> formula, int variables, Budget budget) {
    this.budget = budget;
    budget.claim((long) BYTES_PER_VARIABLE * variables);
    watches = new int[2 * variables][];
    Arrays.fill(watches, NONE);
    watchEnds = new int[2 * variables];
    values = new byte[2 * variables];
    levels = new int[variables];
    reasons = new int[variables];
    trail = new int[variables];
    assign(Problem.TRUE, NO_CLAUSE);
    for (int[] clause : formula) {
      if (clause.length > 1) {
        attach(clause.clone());
      } else if (!isTrue(clause[0])) {
        assign(clause[0], NO_CLAUSE);
      }
      budget.spend(clause.length);
    }
    boolean consistent = propagate();
    assert consistent;
  }

  public boolean isTrue(int literal) {
    return values[literal] > 0;
  }

  public boolean isOpen(int variable) {
    return values[2 * variable] == 0;
  }

  public int level() {
    return levelStarts.size();
  }

  /** Returns how many literals are true. */
  public int assigned() {
    return assigned;
  }

  /** Returns a true literal, in the order in which they became true. */
  public int trail(int index) {
    return trail[index];
  }

  /** Opens a level with a literal, and tells whether its propagation ends without a conflict. */
  public boolean decide(int literal) {
    assert propagated == assigned;
    levelStarts.add(assigned);
    assign(literal, NO_CLAUSE);
    return propagate();
  }

  /** Undoes all levels above this one. */
  public void backtrack(int level) {
    int start = endOf(level);
    while (assigned > start) {
      int literal = trail[--assigned];
      values[literal] = 0;
      values[not(literal)] = 0;
    }
    propagated = Math.min(propagated, start);
    levelStarts.size(level);
  }

  /** Returns the place on the trail after a level's last literal. */
  int endOf(int level) {
    return level == level() ? assigned : levelStarts.getInt(level);
  }

  int levelOf(int literal) {
    return levels[variable(literal)];
  }

  int reasonOf(int literal) {
    return reasons[variable(literal)];
  }

  int[] clause(int id) {
    return clauses.get(id);
  }

  /** Returns the clause that the last failed propagation made false. */
  int conflict() {
    return conflict;
  }

  void assign(int literal, int reason) {
    assert values[literal] == 0;
    values[literal] = 1;
    values[not(literal)] = -1;
    levels[variable(literal)] = level();
    reasons[variable(literal)] = reason;
    trail[assigned++] = literal;
  }

  /** Takes a clause over, watches its first two literals, and returns its id. */
  int attach(int[] clause) {
    int id = freeIds.isEmpty() ? clauses.size() : freeIds.popInt();
    if (id == clauses.size()) {
      clauses.add(clause);
    } else {
      clauses.set(id, clause);
    }
    int reference = clause.length == 2 ? ~id : id;
    watch(clause[0], clause[1], reference);
    watch(clause[1], clause[0], reference);
    return id;
  }

  /** Tells whether a clause of three or more literals is the reason of a true literal. */
  boolean isReason(int id) {
    int first = clauses.get(id)[0];
    return isTrue(first) && reasonOf(first) == id;
  }

  /** Drops clauses of three or more literals that are no reasons. */
  void detach(IntList ids) {
    BitSet dropped = new BitSet();
    BitSet watching = new BitSet();
    for (int i = 0; i < ids.size(); i++) {
      int[] clause = clauses.set(ids.getInt(i), NONE);
      dropped.set(ids.getInt(i));
      watching.set(clause[0]);
      watching.set(clause[1]);
    }
    freeIds.addAll(ids);
    watching.stream().forEach(literal -> unwatch(literal, dropped));
  }

  private void unwatch(int literal, BitSet dropped) {
    int[] list = watches[literal];
    int kept = 0;
    for (int at = 0; at < watchEnds[literal]; at += 2) {
      if (list[at + 1] < 0 || !dropped.get(list[at + 1])) {
        list[kept++] = list[at];
        list[kept++] = list[at + 1];
      }
    }
    watchEnds[literal] = kept;
  }

  private void watch(int literal, int other, int reference) {
    int end = watchEnds[literal];
    if (end == watches[literal].length) {
      watches[literal] = Arrays.copyOf(watches[literal], 2 * end + 4);
    }
    watches[literal][end] = other;
    watches[literal][end + 1] = reference;
    watchEnds[literal] = end + 2;
  }

  /** Tells whether it ends without a conflict. */
  boolean propagate() {
    conflict = NO_CLAUSE;
    while (propagated < assigned && conflict == NO_CLAUSE) {
      int falsified = not(trail[propagated++]);
      budget.spend(1 + (watchEnds[falsified] >> 2));
      visitWatches(falsified);
    }
    return conflict == NO_CLAUSE;
  }

  private void visitWatches(int falsified) {
    int[] list = watches[falsified];
    int end = watchEnds[falsified];
    int kept = 0;
    int at = 0;
    while (at < end && conflict == NO_CLAUSE) {
      int other = list[at++];
      int reference = list[at++];
      if (values[other] <= 0) {
        if (reference >= 0) {
          int[] clause = clauses.get(reference);
          other = clause[0] ^ clause[1] ^ falsified;
          if (values[other] <= 0 && moveWatch(clause, other, falsified, reference)) {
            continue;
          }
        }
        int id = reference < 0 ? ~reference : reference;
        if (values[other] == 0) {
          assign(other, id);
        } else if (values[other] < 0) {
          conflict = id;
        }
      }
      list[kept++] = other;
      list[kept++] = reference;
    }
    if (at < end) {
      System.arraycopy(list, at, list, kept, end - at);
    }
    watchEnds[falsified] = kept + end - at;
  }

  /** Puts the other watched literal first, and tells whether a new second one was found. */
  private boolean moveWatch(int[] clause, int other, int falsified, int id) {
    clause[0] = other;
    for (int i = 2; i < clause.length; i++) {
      int literal = clause[i];
      if (values[literal] >= 0) {
        clause[1] = literal;
        clause[i] = falsified;
        watch(literal, other, id);
        return true;
      }
    }
    clause[1] = falsified;
    return false;
  }
}
