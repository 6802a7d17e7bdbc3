package org.keelsat.core.session;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.keelsat.core.cutting.CuttingPlanes;
import org.keelsat.core.cutting.Groups;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongIntMap;

/**
 * Keeps a cutting-planes search in step with the given clauses and sums, without their encodings,
 * and passes short clauses between it and the engine. It takes the open scopes' selectors as true,
 * so a pop ends it, and what it gives the engine gets them back.
 */
final class CuttingLink {
  final CuttingPlanes search;

  private final Engine engine;
  private final ClauseStore store;
  private final Scopes scopes;
  private final long generation;
  private final Set<GivenSums.Entry> sumsTaken = new HashSet<>();

  /** Hashes of the short clauses that both have. A collision only keeps one from being shared. */
  private final LongIntMap known = new LongIntMap();

  private final IntList selectors = new IntList();
  private final BitSet selected = new BitSet();
  private final IntList clause = new IntList();
  private int wordsTaken;

  CuttingLink(Engine engine, Scopes scopes, Pace pace) {
    this.engine = engine;
    this.scopes = scopes;
    store = engine.store;
    generation = scopes.generation();
    search = new CuttingPlanes(store.counters, store.budget, pace);
  }

  boolean isStale() {
    return generation != scopes.generation();
  }

  /** Passes on what is new, and tells whether the budget has lasted for all of it. */
  boolean catchUp(Set<GivenSums.Entry> sums) {
    search.reach(store.variables.externalCount());
    scopes.listAssumptions(selectors, false);
    for (int i = 0; i < selectors.size(); i++) {
      selected.set(selectors.get(i) >> 1);
      search.add(new int[] {selectors.get(i)}, null, 1);
    }
    sumsTaken.retainAll(sums);
    for (GivenSums.Entry entry : sums) {
      if (!store.budget.isSpent() && sumsTaken.add(entry)) {
        search.add(entry.row.literals, entry.row.weights, entry.row.degree);
      }
    }
    Groups groups = new Groups(store.counters);
    IntList given = scopes.clauses();
    for (;
        wordsTaken < given.size() && !store.budget.isSpent();
        wordsTaken += given.get(wordsTaken) + 1) {
      takeGiven(given, groups);
    }
    groups.passTo(group -> search.add(group, null, group.length - 1L));
    takeLearned();
    return !store.budget.poll();
  }

  /** Gives the engine the search's short clauses, except those that would undo an elimination. */
  void shareShortClauses() {
    IntList learned = search.takeShortClauses();
    for (int at = 0; at < learned.size(); at += learned.get(at) + 1) {
      clause.clear();
      clause.addAll(learned.array(), at + 1, learned.get(at));
      if (isNew()
          && literals()
              .allMatch(
                  literal ->
                      store.variables.internal(literal >> 1) >= 0 && !selected.get(literal >> 1))) {
        store.counters.count(Counter.CUTTING_SHARED_CLAUSES);
        giveClause();
      }
    }
  }

  /** Gives the engine the clause against the search's core. */
  void shareCore() {
    clause.clear();
    for (int i = 0; i < search.core().size(); i++) {
      clause.add(search.core().get(i) ^ 1);
    }
    giveClause();
  }

  private void takeGiven(IntList given, Groups groups) {
    store.counters.ticks++;
    clause.clear();
    for (int at = wordsTaken + given.get(wordsTaken); at > wordsTaken; at--) {
      int variable = given.get(at) >> 1;
      if (scopes.isEncoding(variable)) {
        return;
      } else if (!selected.get(variable)) {
        clause.add(given.get(at));
      }
    }
    if (clause.size() == 2) {
      groups.addClause(clause.get(0), clause.get(1));
    } else {
      search.add(literals().toArray(), null, 1);
    }
  }

  private void takeLearned() {
    Variables variables = store.variables;
    store.counters.ticks +=
        variables.externalCount() / 4 + store.arena.clauses().size() - store.arena.learnedFrom();
    for (int external = 0; external < variables.externalCount(); external++) {
      int variable = variables.internal(external);
      boolean fixed =
          variable >= 0
              && !store.assignment.isFree(variable)
              && store.assignment.level(variable) == 0;
      if (fixed || variable == Variables.FIXED) {
        boolean value =
            fixed ? store.assignment.value(2 * variable) > 0 : variables.isFixedTrue(2 * external);
        clause.clear();
        clause.add(2 * external + (value ? 0 : 1));
        takeIfNew();
      }
    }
    for (int i = store.arena.learnedFrom(); i < store.arena.clauses().size(); i++) {
      int learned = store.arena.clauses().get(i);
      if (store.arena.isLearned(learned)
          && !store.arena.isGarbage(learned)
          && store.arena.size(learned) <= CuttingPlanes.SHORT) {
        store.arena.copy(learned, clause);
        for (int at = 0; at < clause.size(); at++) {
          clause.set(at, variables.externalLiteral(clause.get(at)));
        }
        takeIfNew();
      }
    }
  }

  private void takeIfNew() {
    if (literals().allMatch(literal -> search.knows(literal >> 1)) && isNew()) {
      search.add(literals().toArray(), null, 1);
    }
  }

  private void giveClause() {
    IntList words = new IntList();
    words.add(clause.size() + selectors.size());
    words.addAll(clause);
    for (int i = 0; i < selectors.size(); i++) {
      words.add(selectors.get(i) ^ 1);
    }
    engine.addAll(words.array(), 0, words.size());
  }

  private boolean isNew() {
    return known.put(literals().mapToLong(literal -> LongIntMap.scramble(literal + 1L)).sum(), 1)
        == 0;
  }

  private IntStream literals() {
    return Arrays.stream(clause.array(), 0, clause.size());
  }
}
