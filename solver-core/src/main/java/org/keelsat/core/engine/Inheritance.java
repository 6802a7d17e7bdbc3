package org.keelsat.core.engine;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.EliminationStack;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.IntSlice;

/**
 * One engine's formula as simplification has left it, for new engines to start from. It never
 * changes, so any thread may read it.
 *
 * <p>An heir takes its clauses as given, so a proof must keep them for good.
 */
public final class Inheritance {
  private static final byte FREE = 0;
  private static final byte FIXED_TRUE = 1;
  private static final byte FIXED_FALSE = 2;
  private static final byte ELIMINATED = 3;
  private static final byte ADDED = 4;

  private static final int CLAUSES_BETWEEN_POLLS = 1 << 12;

  /** By external variable. */
  private final byte[] states;

  /** Each as its size and its external literals. */
  private final IntList clauses = new IntList();

  private final EliminationStack.Snapshot eliminated;
  private int copied;

  private Inheritance(ClauseStore store) {
    states = new byte[store.variables.externalCount()];
    eliminated = store.eliminated.snapshot();
  }

  /**
   * Copies a formula in a pause of its search, or returns null if the budget runs out first.
   *
   * @param spare fixed variables that are in no clause, and will get a new meaning
   */
  public static @Nullable Inheritance of(ClauseStore store, IntList spare) {
    Inheritance made = new Inheritance(store);
    Predicate<IntSlice> copy = clause -> made.copy(clause, store);
    if (!store.irredundant.forEachInArena(copy) || !store.irredundant.forEachWatchedBinary(copy)) {
      return null;
    }
    for (int external = 0; external < made.states.length; external++) {
      made.states[external] = stateOf(store, external);
    }
    for (int i = 0; i < spare.size(); i++) {
      made.states[spare.get(i)] = FREE;
    }
    return made;
  }

  public int variableCount() {
    return states.length;
  }

  /** Returns how many words the clauses take. */
  public int words() {
    return clauses.size();
  }

  /** Gives an heir its next external variable. */
  public void passVariable(ClauseStore heir, int userNumber) {
    byte state = states[heir.variables.externalCount()];
    if (state == FREE) {
      heir.addVariable(userNumber);
    } else if (state == ADDED) {
      heir.variables.markAdded(heir.variables.internal(heir.addVariable(userNumber)));
    } else if (state == ELIMINATED) {
      heir.variables.addEliminated(userNumber);
    } else {
      heir.variables.addFixed(userNumber, state == FIXED_TRUE);
    }
  }

  /** Gives an heir that has all variables the clauses of the eliminated ones. */
  public void passEliminated(ClauseStore heir) {
    heir.eliminated.restartFrom(eliminated);
  }

  /** Gives an heir about this many words of clauses from one on, and returns where they end. */
  public int passClauses(Engine heir, int from, int words) {
    return heir.addPart(clauses, from, words);
  }

  private static byte stateOf(ClauseStore store, int external) {
    Assignment assignment = store.assignment;
    int variable = store.variables.internal(external);
    if (variable == Variables.ELIMINATED) {
      return ELIMINATED;
    } else if (variable == Variables.FIXED) {
      return store.variables.isFixedTrue(2 * external) ? FIXED_TRUE : FIXED_FALSE;
    } else if (assignment.isFree(variable) || assignment.level(variable) > 0) {
      return store.variables.isAdded(variable) ? ADDED : FREE;
    }
    return assignment.value(2 * variable) > 0 ? FIXED_TRUE : FIXED_FALSE;
  }

  /** Tells whether the budget lets the copying go on. */
  private boolean copy(IntSlice clause, ClauseStore store) {
    clauses.add(clause.size());
    for (int i = 0; i < clause.size(); i++) {
      clauses.add(store.variables.externalLiteral(clause.get(i)));
    }
    return copied++ % CLAUSES_BETWEEN_POLLS != 0 || !store.budget.poll();
  }
}
