package org.keelsat.core.engine;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.EliminationStack;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Variables;
import org.keelsat.core.store.Watches;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;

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

  private static final int STEPS_BETWEEN_POLLS = 1 << 12;

  /** By external variable. */
  private final byte[] states;

  /** Each as its size and its external literals. */
  private final IntList clauses = new IntList();

  private final EliminationStack.Snapshot eliminated;

  private Inheritance(Formula formula) {
    states = new byte[formula.variables.externalCount()];
    eliminated = formula.eliminated.snapshot();
  }

  /**
   * Copies a formula in a pause of its search, or returns null if the budget runs out first.
   *
   * @param spare fixed variables that are in no clause, and will get a new meaning
   */
  public static @Nullable Inheritance of(Formula formula, IntList spare) {
    Inheritance made = new Inheritance(formula);
    if (!made.copyLongClauses(formula) || !made.copyBinaryClauses(formula)) {
      return null;
    }
    for (int external = 0; external < made.states.length; external++) {
      made.states[external] = stateOf(formula, external);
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
  public void passVariable(Formula heir, int userNumber) {
    byte state = states[heir.variables.externalCount()];
    if (state == FREE) {
      heir.addVariable(userNumber);
    } else if (state == ELIMINATED) {
      heir.variables.addEliminated(userNumber);
    } else {
      heir.variables.addFixed(userNumber, state == FIXED_TRUE);
    }
  }

  /** Gives an heir that has all variables the clauses of the eliminated ones. */
  public void passEliminated(Formula heir) {
    heir.eliminated.restartFrom(eliminated);
  }

  /** Gives an heir about this many words of clauses from one on, and returns where they end. */
  public int passClauses(Engine heir, int from, int words) {
    return heir.addPart(clauses, from, words);
  }

  private static byte stateOf(Formula formula, int external) {
    Assignment assignment = formula.assignment;
    int variable = formula.variables.internal(external);
    if (variable == Variables.ELIMINATED) {
      return ELIMINATED;
    } else if (variable == Variables.FIXED) {
      return formula.variables.isFixedTrue(2 * external) ? FIXED_TRUE : FIXED_FALSE;
    } else if (assignment.isFree(variable) || assignment.level(variable) > 0) {
      return FREE;
    }
    return assignment.value(2 * variable) > 0 ? FIXED_TRUE : FIXED_FALSE;
  }

  private boolean copyLongClauses(Formula formula) {
    Arena arena = formula.arena;
    for (int i = 0; i < arena.clauses().size(); i++) {
      if (i % STEPS_BETWEEN_POLLS == 0 && formula.budget.poll()) {
        return false;
      } else if (arena.isIrredundant(arena.clauses().get(i))) {
        copyClause(formula, arena.clauses().get(i));
      }
    }
    return true;
  }

  private void copyClause(Formula formula, int clause) {
    int size = formula.arena.size(clause);
    clauses.add(size);
    for (int index = 0; index < size; index++) {
      clauses.add(formula.variables.externalLiteral(formula.arena.literal(clause, index)));
    }
  }

  private boolean copyBinaryClauses(Formula formula) {
    for (int literal = 0; literal < 2 * formula.assignment.variableCount(); literal++) {
      if (literal % STEPS_BETWEEN_POLLS == 0 && formula.budget.poll()) {
        return false;
      }
      copyBinaryClausesOf(formula, literal);
    }
    return true;
  }

  private void copyBinaryClausesOf(Formula formula, int literal) {
    ListPool lists = formula.watches.lists();
    for (int at = lists.start(literal); at < lists.end(literal); at += 2) {
      if (lists.at(at + 1) == Watches.BINARY && lists.at(at) > literal) {
        clauses.add(2);
        clauses.add(formula.variables.externalLiteral(literal));
        clauses.add(formula.variables.externalLiteral(lists.at(at)));
      }
    }
  }
}
