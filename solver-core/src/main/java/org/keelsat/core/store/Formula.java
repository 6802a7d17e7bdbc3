package org.keelsat.core.store;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;

/**
 * The changes that can be made to the clauses, each keeping the arena, the watches, the variables'
 * marks and the proof in step.
 *
 * <p>Every clause here follows from the user's. A clause is <em>attached</em> when it is watched.
 * New and simplified clauses wait detached at the end of the arena, binary ones too, until the
 * {@link Attacher} takes them; propagation needs all of them attached. No garbage clause is
 * watched.
 */
public final class Formula {
  public final Counters counters = new Counters();
  public final Budget budget = new Budget(counters);
  public final Assignment assignment = new Assignment();
  public final Arena arena = new Arena();
  public final Watches watches = new Watches();
  public final Variables variables = new Variables();
  public final ProofLog proof = new ProofLog(variables);
  public final EliminationStack eliminated = new EliminationStack();

  private boolean contradictory;
  private long version;
  private @Nullable Outbox outbox;

  /** Offers what is learned from now on to other engines, or to none for null. */
  public void shareThrough(@Nullable Outbox newOutbox) {
    outbox = newOutbox;
  }

  /** Tells whether the empty clause has been derived. */
  public boolean isContradictory() {
    return contradictory;
  }

  /** Changes whenever the variables, or the models over them, may have. */
  public long version() {
    return version;
  }

  /** Creates an external variable with an internal one, and returns the external. */
  public int addVariable(int userNumber) {
    int external = variables.addExternal(userNumber);
    activate(external);
    return external;
  }

  /** Does the same for the first numbers of an array. */
  public void addVariables(int[] userNumbers, int count) {
    if (count > 0) {
      int capacity = variables.addBound(userNumbers, count, assignment.variableCount());
      assignment.addVariables(count, capacity);
      watches.lists().reserveLists(2 * capacity);
      version++;
    }
  }

  /** Gives an external variable that has none a new internal one. */
  public void activate(int external) {
    int capacity = variables.bind(external, assignment.variableCount());
    assignment.addVariables(1, capacity);
    watches.lists().reserveLists(2 * capacity);
    version++;
  }

  /** Closes the open entry of the elimination stack, and takes its variable out of the search. */
  public void eliminate(int variable) {
    eliminated.close(variables.external(variable));
    variables.eliminate(variable);
    assignment.assign(2 * variable, 0, Assignment.NO_REASON);
    version++;
  }

  /**
   * Renumbers the variables at level 0. All clauses are detached, and have none that is dropped.
   */
  public void renumber(int[] newVariables, int newCount) {
    IntList clauses = arena.clauses();
    for (int i = 0; i < clauses.size(); i++) {
      renumberClause(clauses.get(i), newVariables);
    }
    variables.renumber(newVariables, assignment);
    assignment.renumber(newVariables, newCount);
    version++;
  }

  private void renumberClause(int clause, int[] newVariables) {
    if (!arena.isGarbage(clause)) {
      int[] words = arena.words();
      for (int at = clause + arena.size(clause) - 1; at >= clause; at--) {
        words[at] = 2 * newVariables[words[at] >> 1] + (words[at] & 1);
      }
    }
  }

  /** Derives the empty clause. */
  public void contradict() {
    if (!contradictory) {
      contradictory = true;
      proof.addEmpty();
    }
  }

  /** Derives a unit, which is free or has its value at level 0. It is not propagated yet. */
  public void fix(int literal) {
    if (assignment.value(literal) <= 0) {
      proof.addUnit(literal);
      assignUnit(literal);
      if (outbox != null) {
        outbox.offerUnit(literal);
      }
    }
  }

  /** Adds a detached clause of distinct free literals at level 0, which the proof has already. */
  public void addGiven(IntList literals) {
    version++;
    if (literals.size() > 1) {
      markGained(arena.addIrredundant(literals.array(), literals.size()));
    } else if (literals.size() == 1) {
      assignUnit(literals.get(0));
    } else {
      contradict();
    }
  }

  /** Does the same for one literal. */
  void addUnit(int literal) {
    version++;
    assignUnit(literal);
  }

  /** Does the same for two or more literals that were written where the arena opened a clause. */
  public void addOpened(int size) {
    version++;
    markGained(arena.close(size));
  }

  /** Does the same for those that extend the arena's list to a size, and its words to a top. */
  void addWritten(int count, int top) {
    int first = arena.clauses().size();
    version += count - first;
    arena.extendTo(count, top);
    for (int i = variables.haveAllGainedClauses() ? count : first; i < count; i++) {
      markGained(arena.clauses().get(i));
    }
  }

  /** Derives a detached clause of two or more distinct literals that is never forgotten. */
  public int derive(IntList literals) {
    proof.add(literals);
    int clause = arena.addIrredundant(literals.array(), literals.size());
    markGained(clause);
    return clause;
  }

  /**
   * Derives an attached clause of two or more literals, and returns it as the reason of its first.
   * A binary clause is never forgotten.
   */
  public int learn(IntList literals, int glue) {
    proof.add(literals);
    if (outbox != null) {
      outbox.offer(literals, glue);
    }
    int first = literals.get(0);
    int second = literals.get(1);
    if (literals.size() == 2) {
      addBinary(first, second);
      return Assignment.binaryReason(second);
    }
    int clause = arena.addLearned(literals.array(), literals.size(), glue);
    watches.add(clause, first, second);
    return clause;
  }

  /** Deletes a clause that is detached, or whose watches the caller will drop in bulk. */
  public void delete(int clause) {
    proof.delete(arena.words(), clause, arena.size(clause));
    withdraw(clause);
  }

  /** Takes a detached clause out but leaves it in the proof, because it may be restored. */
  public void withdraw(int clause) {
    markLost(clause);
    arena.markGarbage(clause);
  }

  /** Deletes an attached clause that is no reason. */
  public void deleteAttached(int clause) {
    unwatch(clause);
    delete(clause);
  }

  /** Replaces a detached clause's literals by at most as many distinct ones, at level 0. */
  public void replace(int clause, IntList literals) {
    if (literals.size() < 2) {
      if (literals.isEmpty()) {
        contradict();
      } else {
        fix(literals.get(0));
      }
      delete(clause);
      return;
    }
    proof.add(literals);
    proof.delete(arena.words(), clause, arena.size(clause));
    markLost(clause);
    arena.rewrite(clause, literals.array(), literals.size());
    arena.lowerGlue(clause, literals.size() - 1);
    markGained(clause);
  }

  /** Replaces an attached clause's literals by two or more of them, and watches the first two. */
  public void replaceAttached(int clause, IntList literals) {
    unwatch(clause);
    replace(clause, literals);
    if (outbox != null && (literals.size() == 2 || arena.isLearned(clause))) {
      outbox.offer(literals, literals.size() == 2 ? 1 : arena.glue(clause));
    }
    if (literals.size() == 2) {
      arena.markGarbage(clause);
      addBinary(literals.get(0), literals.get(1));
    } else {
      watches.add(clause, literals.get(0), literals.get(1));
    }
  }

  /** Swaps a literal of an attached long clause into watch position 0 or 1. */
  public void moveToWatch(int clause, int watch, int index) {
    int[] words = arena.words();
    int old = words[clause + watch];
    int literal = words[clause + index];
    words[clause + index] = old;
    words[clause + watch] = literal;
    if (index > 1) {
      watches.remove(old, clause);
      watches.lists().add(literal, words[clause + (watch ^ 1)], clause);
    }
  }

  /** Returns the literal that an attached clause is the reason of, or -1. */
  public int impliedBy(int clause) {
    for (int index = 0; index < 2; index++) {
      int literal = arena.literal(clause, index);
      if (assignment.value(literal) > 0 && assignment.reason(literal >> 1) == clause) {
        return literal;
      }
    }
    return -1;
  }

  /** Writes the trail from a position on into a bit set over the external variables. */
  public long[] overlayTrail(long[] model, int from) {
    for (int i = from; i < assignment.size(); i += Capacity.STRIDE) {
      overlay(model, i, Math.min(assignment.size(), i + Capacity.STRIDE));
    }
    return model;
  }

  private void overlay(long[] model, int from, int to) {
    int[] trail = assignment.trail();
    for (int i = from; i != to; i++) {
      int external = variables.external(trail[i] >> 1);
      if (external >= 0) {
        long bit = 1L << external;
        model[external >> 6] = (model[external >> 6] | bit) ^ (-(trail[i] & 1) & bit);
      }
    }
  }

  private void assignUnit(int literal) {
    if (assignment.value(literal) < 0) {
      contradict();
    } else {
      assignment.assign(literal, 0, Assignment.NO_REASON);
      assignment.lower(literal >> 1, 0);
      counters.count(Counter.FIXED_VARIABLES);
    }
  }

  private void addBinary(int first, int second) {
    watches.addBinary(first, second);
    variables.markGainedClause(first >> 1);
    variables.markGainedClause(second >> 1);
  }

  private void unwatch(int clause) {
    watches.remove(arena.literal(clause, 0), clause);
    watches.remove(arena.literal(clause, 1), clause);
  }

  private void markGained(int clause) {
    if (!variables.haveAllGainedClauses() && !arena.isLearned(clause)) {
      int[] words = arena.words();
      for (int at = clause + words[clause + Arena.SIZE] - 1; at >= clause; at--) {
        variables.markGainedClause(words[at] >> 1);
      }
    }
  }

  private void markLost(int clause) {
    if (!arena.isLearned(clause)) {
      int[] words = arena.words();
      for (int at = clause + words[clause + Arena.SIZE] - 1; at >= clause; at--) {
        variables.markLostClause(words[at] >> 1);
      }
    }
  }
}
