package org.keelsat.core.store;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.util.IntList;

/**
 * The changes that can be made to the clauses, each keeping the arena, the watches, the variables'
 * marks and the proof in step.
 *
 * <p>Every clause here follows from the user's, and from the definitions of the helpers that
 * variable addition has made. A clause is <em>attached</em> when it is watched. New and simplified
 * clauses wait detached at the end of the arena, binary ones too, until the {@link Attacher} takes
 * them; propagation needs all of them attached. No garbage clause is watched.
 */
public final class ClauseStore {
  public final Counters counters = new Counters();
  public final GlueUses glueUses = new GlueUses();
  public final Budget budget = new Budget(counters);
  public final Assignment assignment = new Assignment();
  public final Arena arena = new Arena();
  public final Watches watches = new Watches();
  public final Variables variables = new Variables();
  public final ProofLog proof = new ProofLog(variables);
  public final EliminationStack eliminated = new EliminationStack();
  public final Reasons reasons = new Reasons(assignment, arena);
  public final IrredundantClauses irredundant = new IrredundantClauses(this);
  public final Attacher attacher = new Attacher(this);
  public final Propagator propagator = new Propagator(this);

  private boolean contradictory;
  private long version;
  private @Nullable Outbox outbox;

  public ClauseStore() {
    watches.lists().reserveLists(2 * variables.capacity());
  }

  /** Offers what is learned from now on to other engines, or to none for null. */
  public void shareThrough(@Nullable Outbox newOutbox) {
    outbox = newOutbox;
  }

  /** While other engines run, none may add a variable to the formula. */
  public boolean mayAddVariables() {
    return outbox == null;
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

  /** Makes room for this many more variables, so that each table grows once. */
  public void reserveVariables(int count) {
    variables.reserveExternals(count);
    reserveInternals(count);
  }

  /** Gives an external variable that has none a new internal one. */
  public void activate(int external) {
    reserveInternals(1);
    variables.bind(external, assignment.variableCount());
    assignment.addVariable();
    version++;
  }

  /** Closes the open entry of the elimination stack, and takes its variable out of the search. */
  public void eliminate(int variable) {
    assert attacher.isDetached() && !variables.isFrozen(variable);
    eliminated.close(variables.external(variable));
    variables.eliminate(variable);
    assignment.assign(2 * variable, 0, Reasons.NONE);
    version++;
  }

  /**
   * Renumbers the variables at level 0. All clauses are detached, and have none that is dropped.
   */
  public void renumber(int[] newVariables, int newCount) {
    assert attacher.isDetached();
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
    assert assignment.value(literal) == 0 || assignment.level(literal >> 1) == 0;
    if (assignment.value(literal) <= 0) {
      proof.addUnit(literal);
      assignUnit(literal);
      if (outbox != null) {
        outbox.offerUnit(literal);
      }
    }
  }

  /**
   * At level 0, adds the arena's draft of distinct free literals as a detached clause.
   *
   * @param shortened whether it lacks literals of the clause that the proof has
   */
  public void addDraft(int draft, int size, boolean shortened) {
    assert assignment.decisionLevel() == 0;
    version++;
    if (shortened && size > 0) {
      proof.add(arena.words(), draft, size);
    }
    if (size > 1) {
      attacher.expectClause();
      arena.close(draft, size);
      markGained(draft);
    } else if (size == 1) {
      assignUnit(arena.literal(draft, 0));
    } else {
      contradict();
    }
  }

  /** Derives a detached clause of two or more distinct literals that is never forgotten. */
  public int derive(IntList literals) {
    assert attacher.isDetached() && literals.size() >= 2;
    proof.add(literals);
    if (outbox != null && literals.size() == 2) {
      outbox.offer(literals, 1);
    }
    int clause = arena.addIrredundant(literals.array(), literals.size());
    markGained(clause);
    return clause;
  }

  /**
   * Derives an attached clause of two or more literals, and returns it as the reason of its first.
   * A binary clause is never forgotten.
   */
  public int learn(IntList literals, int glue) {
    assert attacher.isAttached();
    proof.add(literals);
    if (outbox != null) {
      outbox.offer(literals, glue);
    }
    int first = literals.get(0);
    int second = literals.get(1);
    if (literals.size() == 2) {
      addBinary(first, second);
      return Reasons.binary(second);
    }
    int clause = arena.addLearned(literals.array(), literals.size(), glue);
    watches.add(clause, first, second);
    return clause;
  }

  /** Does as {@link #learn} does with a clause that the proof has, and that is never forgotten. */
  public int require(IntList literals) {
    version++;
    if (literals.size() == 2) {
      return learn(literals, 1);
    }
    proof.add(literals);
    int clause = arena.addIrredundant(literals.array(), literals.size());
    watches.add(clause, literals.get(0), literals.get(1));
    markGained(clause);
    return clause;
  }

  /** Deletes a clause that is detached, or whose watches the caller will drop in bulk. */
  public void delete(int clause) {
    proof.delete(arena.words(), clause, arena.size(clause));
    withdraw(clause);
  }

  /** Takes a detached clause out but leaves it in the proof, because it may be restored. */
  public void withdraw(int clause) {
    assert !arena.isGarbage(clause);
    markLost(clause);
    arena.markGarbage(clause);
  }

  /** Deletes an attached clause that is no reason. */
  public void deleteAttached(int clause) {
    assert impliedBy(clause) < 0;
    unwatch(clause);
    delete(clause);
  }

  /** At level 0, deletes an attached binary clause. */
  public void deleteBinary(int first, int second) {
    counters.ticks += 1 + ((watches.count(first) + watches.count(second)) >> 3);
    watches.removeBinary(first, second);
    watches.removeBinary(second, first);
    proof.delete(new int[] {first, second}, 0, 2);
    variables.markLostClause(first >> 1);
    variables.markLostClause(second >> 1);
  }

  /** Replaces a detached clause's literals by at most as many distinct ones, at level 0. */
  public void replace(int clause, IntList literals) {
    assert !arena.isGarbage(clause) && literals.size() <= arena.size(clause);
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

  /** Returns the values of the fixed variables and those on the trail. All others are false. */
  public Valuation valuation() {
    long[] bits = variables.copyFixedValues();
    int[] trail = assignment.trail();
    for (int i = 0; i < assignment.size(); i++) {
      int external = variables.external(trail[i] >> 1);
      if (external >= 0) {
        Valuation.write(bits, external >> 6, external, trail[i]);
      }
    }
    return Valuation.of(bits);
  }

  private void reserveInternals(int count) {
    if (count > variables.capacity() - assignment.variableCount()) {
      variables.growInternals((long) assignment.variableCount() + count);
      assignment.grow(variables.capacity());
      watches.lists().reserveLists(2 * variables.capacity());
    }
  }

  private void assignUnit(int literal) {
    if (assignment.value(literal) < 0) {
      contradict();
    } else {
      assignment.assign(literal, 0, Reasons.NONE);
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
      for (int index = 0; index < arena.size(clause); index++) {
        variables.markGainedClause(arena.literal(clause, index) >> 1);
      }
    }
  }

  private void markLost(int clause) {
    if (!arena.isLearned(clause)) {
      for (int index = 0; index < arena.size(clause); index++) {
        variables.markLostClause(arena.literal(clause, index) >> 1);
      }
    }
  }
}
