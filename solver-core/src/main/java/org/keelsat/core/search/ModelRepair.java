package org.keelsat.core.search;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Formula;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;

/**
 * Answers a query by mending an earlier model of the same formula, in time that follows the change
 * and not the formula.
 *
 * <p>Free variables are read as that <em>base</em> model has them. Each long clause is filed under
 * one literal that the base makes true, so only the clauses under literals that have become false
 * can be broken; each gets a decision that satisfies it. Propagation does the same for binary
 * clauses, and learned clauses follow from the rest.
 */
final class ModelRepair {
  static final int MENDED = -1;

  private final Formula formula;
  private final Assignment assignment;
  private final Arena arena;

  /** The base, as a bit set over the external variables. Nothing writes to it. */
  private long[] base = {};

  private long baseVersion = -1;
  private long searchedTicks;
  private boolean filed;

  /** By literal: the clauses filed under it, copied as size and literals. */
  private final ListPool supported = new ListPool();

  private int trailPosition;
  private int listOffset;

  ModelRepair(Formula formula) {
    this.formula = formula;
    assignment = formula.assignment;
    arena = formula.arena;
  }

  /** Offers a model that a full search has found, and what that cost. */
  void offer(long[] model, long ticks) {
    if (baseVersion != formula.version()) {
      baseVersion = formula.version();
      filed = false;
      searchedTicks = 0;
    }
    if (!filed) {
      base = model;
      searchedTicks += ticks;
    }
  }

  /** Tells whether there is a base. Filing waits until full searches have cost as much as it. */
  boolean prepare() {
    if (!isCurrent()) {
      return false;
    }
    if (!filed && searchedTicks >= arena.clauses().size()) {
      fileClauses();
    }
    rescan();
    return filed;
  }

  boolean isCurrent() {
    return baseVersion == formula.version();
  }

  /** Must follow any backtracking. What holds at level 0 holds in the base too. */
  void rescan() {
    trailPosition = -1;
    listOffset = 0;
  }

  /** After propagation, returns a literal to decide, or {@link #MENDED}. */
  int nextDecision() {
    trailPosition = Math.max(trailPosition, firstDecisionPosition());
    int[] trail = assignment.trail();
    for (; trailPosition < assignment.size(); trailPosition++, listOffset = 0) {
      int falsified = trail[trailPosition] ^ 1;
      while (listOffset < supported.size(falsified)) {
        int clause = supported.start(falsified) + listOffset;
        listOffset += supported.at(clause) + 1;
        formula.counters.ticks++;
        int literal = literalToSatisfy(clause);
        if (literal != MENDED) {
          return literal;
        }
      }
    }
    return MENDED;
  }

  long[] copyBase() {
    return base.clone();
  }

  int firstDecisionPosition() {
    return assignment.decisionLevel() == 0 ? assignment.size() : assignment.levelStart(1);
  }

  /** Prefers a literal that agrees with the base, since that breaks nothing by itself. */
  private int literalToSatisfy(int clause) {
    int choice = MENDED;
    for (int at = clause + supported.at(clause); at > clause; at--) {
      int literal = supported.at(at);
      int value = assignment.value(literal);
      if (value > 0) {
        return MENDED;
      } else if (value == 0 && (choice == MENDED || holdsInBase(literal))) {
        choice = literal;
      }
    }
    return choice;
  }

  private boolean holdsInBase(int literal) {
    int external = formula.variables.external(literal >> 1);
    return ((base[external >> 6] >>> external) & 1) != (literal & 1);
  }

  private void fileClauses() {
    supported.clear();
    supported.reserveLists(2 * assignment.variableCount());
    IntList clauses = arena.clauses();
    for (int i = 0; i < clauses.size(); i++) {
      if (arena.isIrredundant(clauses.get(i))) {
        file(clauses.get(i));
      }
    }
    formula.counters.ticks += clauses.size();
    filed = true;
  }

  private void file(int clause) {
    int support = 0;
    while (!holdsInBase(arena.literal(clause, support))) {
      support++;
    }
    int literal = arena.literal(clause, support);
    supported.add(literal, arena.size(clause));
    for (int index = 0; index < arena.size(clause); index++) {
      supported.add(literal, arena.literal(clause, index));
    }
  }
}
