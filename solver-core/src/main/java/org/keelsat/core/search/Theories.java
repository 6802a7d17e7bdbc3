package org.keelsat.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Explainer;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;

/** Asks the theories once the clauses have been propagated, and translates their answers. */
final class Theories implements Explainer {
  /** In place of a conflict: a clause has been added, and propagation must begin again. */
  static final int UNFINISHED = -2;

  private final ClauseStore store;
  private final Assignment assignment;
  private final Backtracker backtracker;
  private final Injector injector;
  private final List<TheoryLink> links = new ArrayList<>();
  private final IntList externals = new IntList();
  private final IntList clause = new IntList();

  /** By variable, while it has a lazy reason: the index of the link whose theory implied it. */
  private final IntList authors = new IntList();

  Theories(ClauseStore store, Backtracker backtracker, Injector injector) {
    this.store = store;
    this.injector = injector;
    this.backtracker = backtracker;
    assignment = store.assignment;
    store.reasons.explainBy(this);
  }

  boolean isEmpty() {
    return links.isEmpty();
  }

  /** Lets a theory, which may be new, observe the variables of some external literals once more. */
  void observe(Theory theory, IntList literals) {
    assert assignment.decisionLevel() == 0;
    if (find(theory).isEmpty()) {
      links.add(new TheoryLink(store, theory));
    }
    find(theory).orElseThrow().observe(literals);
  }

  /** Undoes one such call. A theory that observes nothing any more is gone. */
  void release(Theory theory, IntList literals) {
    assert assignment.decisionLevel() == 0;
    TheoryLink link = find(theory).orElseThrow();
    if (link.release(literals)) {
      link.startAfresh();
      links.remove(link);
    }
  }

  private Optional<TheoryLink> find(Theory theory) {
    return links.stream().filter(known -> known.theory.equals(theory)).findFirst();
  }

  /**
   * Propagates theories and clauses in turn, and lets the theories check a full assignment. Returns
   * a conflict or none. A theory's conflict has its two latest levels first, and is of the current
   * level.
   */
  int propagate() {
    for (int next = 0; next < links.size(); ) {
      TheoryLink link = links.get(next);
      link.catchUp();
      int literal = link.theory.propagate();
      if (literal == Theory.NOTHING) {
        if (addsClause(link.theory)) {
          return UNFINISHED;
        }
        next++;
        continue;
      }
      assert link.observes(literal) : "a theory implied a variable that is not its own";
      int conflict = imply(literal, next);
      if (conflict != Propagator.NO_CONFLICT) {
        return conflict;
      }
      next = 0;
    }
    return assignment.isComplete() ? checkModel() : Propagator.NO_CONFLICT;
  }

  /** After propagation, makes a theory's decision, or returns false. */
  boolean decide() {
    for (int i = 0; i < links.size(); i++) {
      int external = links.get(i).theory.decide();
      if (external != Theory.NOTHING) {
        store.counters.decisions++;
        assignment.decide(store.variables.internalLiteral(external));
        return true;
      }
    }
    return false;
  }

  /** Must precede each step back. */
  void onBacktrack(int level) {
    store.reasons.forgetExplanations();
    for (int i = 0; i < links.size(); i++) {
      links.get(i).takeBackFrom(assignment.levelStart(level + 1));
    }
  }

  void onRenumber() {
    links.forEach(TheoryLink::startAfresh);
  }

  @Override
  public void explain(int literal, IntList falseLiterals) {
    ask(authors.get(literal >> 1), store.variables.externalLiteral(literal));
    translate(falseLiterals);
  }

  private int imply(int external, int author) {
    store.counters.ticks++;
    int variable = store.variables.internal(external >> 1);
    if (variable == Variables.FIXED || !assignment.isFree(variable)) {
      ask(author, external);
      externals.add(external);
      return conflict();
    }
    int literal = 2 * variable + (external & 1);
    if (assignment.decisionLevel() > 0) {
      authors.resize(assignment.variableCount());
      authors.set(variable, author);
      store.propagator.implyLazily(literal);
    } else {
      if (store.proof.isOn()) {
        // No analysis will ask, and the unit follows only from the clause that the theory gives.
        ask(author, external);
      }
      store.fix(literal);
    }
    return store.propagator.propagate();
  }

  private boolean addsClause(Theory theory) {
    externals.clear();
    if (!theory.nextClause(externals)) {
      return false;
    }
    store.counters.ticks += 1 + (externals.size() >> 2);
    externals.sortDistinct();
    clause.clear();
    for (int i = 0; i < externals.size(); i++) {
      int external = externals.get(i);
      int literal = store.variables.internalLiteral(external);
      if (literal < 0
          ? store.variables.isFixedTrue(external)
          : i > 0 && externals.get(i - 1) == (external ^ 1)) {
        return true;
      } else if (literal >= 0) {
        clause.add(literal);
      }
    }
    injector.inject(clause, Injector.FOR_GOOD);
    return true;
  }

  private void ask(int author, int external) {
    externals.clear();
    links.get(author).theory.explain(external, externals);
  }

  private int checkModel() {
    for (int i = 0; i < links.size(); i++) {
      externals.clear();
      if (!links.get(i).theory.accepts(externals)) {
        return conflict();
      }
    }
    return Propagator.NO_CONFLICT;
  }

  /** Makes a conflict of the external literals. */
  private int conflict() {
    clause.clear();
    translate(clause);
    clause.sortDistinct();
    Injector.orderWatches(clause, assignment);
    backtracker.backtrack(clause.isEmpty() ? 0 : assignment.level(clause.get(0) >> 1));
    return store.reasons.hold(clause);
  }

  /** Appends the internal literals of the external ones, without those that are false for good. */
  private void translate(IntList internals) {
    for (int i = 0; i < externals.size(); i++) {
      int external = externals.get(i);
      int variable = store.variables.internal(external >> 1);
      int literal = 2 * variable + (external & 1);
      assert variable == Variables.FIXED
              ? !store.variables.isFixedTrue(external)
              : assignment.value(literal) < 0
          : "a theory gave a literal that is not false";
      if (variable != Variables.FIXED && assignment.level(variable) > 0) {
        internals.add(literal);
      }
    }
  }
}
