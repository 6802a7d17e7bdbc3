package org.keelsat.core.session;

import java.util.List;
import org.keelsat.Clause;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.engine.Numbering;
import org.keelsat.core.engine.Question;
import org.keelsat.core.util.IntList;

/** Answers requests: puts their clauses in force, and finds the best model in their order. */
final class Requests {
  private static final int[] NONE_PASSED = {};

  private final Workspace workspace;
  private final Scopes scopes;
  private final UserVariables users;

  /**
   * The owner of the last request's clauses, if it needed one. After a refutation with a proof it
   * stays until the next solve or pop, because the export must have those clauses in force.
   */
  private int guard = Owners.NONE;

  Requests(Workspace workspace, Scopes scopes, UserVariables users) {
    this.workspace = workspace;
    this.scopes = scopes;
    this.users = users;
  }

  int guard() {
    return guard;
  }

  void dropClauses() {
    if (guard != Owners.NONE) {
      scopes.remove(guard);
      guard = Owners.NONE;
    }
  }

  Result solve(Request request) {
    dropClauses();
    int[] passed = request.assumptions();
    List<Clause> clauses = request.clauses();
    IntList assumptions = new IntList();
    scopes.listAssumptions(assumptions, true);
    int[] preferences = request.preferences();
    // Assuming one literal of a clause would come before the preferences.
    boolean guarded = clauses.size() > (preferences.length == 0 ? 1 : 0);
    if (guarded) {
      guard = scopes.newGuard();
      clauses.forEach(clause -> scopes.add(externals(clause.toDimacs()), guard));
      assumptions.add(2 * guard);
    }
    users.append(passed, assumptions);
    IntList clause = guarded || clauses.isEmpty() ? null : externals(clauses.get(0).toDimacs());
    IntList order = externals(preferences);
    IntList phases = externals(request.phases());
    Result result =
        solve(new Question(assumptions, clause), order, phases, passed, users.snapshot());
    if (guard != Owners.NONE
        && !(result.isUnsatisfiable() && workspace.engine.store.proof.isOn())) {
      dropClauses();
      workspace.engine.dropPopped();
    }
    return result;
  }

  /** Takes what {@link Engine#solveInOrder} takes, and always answers. */
  Result solve(
      Question question, IntList order, IntList phases, int[] passed, Numbering numbering) {
    if (order.isEmpty() && phases.isEmpty()) {
      return workspace.solve(question, passed, numbering);
    }
    Result steered = workspace.solveInOrder(question.copy(), order, phases, passed, numbering);
    if (steered != null) {
      return steered;
    }
    Result any = workspace.solve(question.copy(), passed, numbering);
    return any.isSatisfiable() ? improve(any, question, order, numbering) : any;
  }

  /**
   * A fixed order of decisions can make an easy formula hard. So this settles the preferences one
   * by one with free searches, and tries the fixed order for the rest after ever more of those.
   */
  private Result improve(Result first, Question settled, IntList order, Numbering numbering) {
    Result best = first;
    IntList assumptions = settled.assumptions();
    int solves = 0;
    for (int i = 0; i < order.size(); i++) {
      assumptions.add(order.get(i));
      if (Engine.holds(best.model(), order.get(i))) {
        continue;
      }
      Result tried = workspace.solve(settled.copy(), NONE_PASSED, numbering);
      if (tried.isSatisfiable()) {
        best = tried;
      } else if (tried.isUnsatisfiable()) {
        assumptions.add(assumptions.pop() ^ 1);
      } else {
        return tried;
      }
      Result rest =
          Integer.bitCount(++solves) == 1
              ? workspace.solveInOrder(settled.copy(), order, new IntList(), NONE_PASSED, numbering)
              : null;
      if (rest != null) {
        return rest;
      }
    }
    return best;
  }

  private IntList externals(int[] dimacs) {
    return users.append(dimacs, new IntList(dimacs.length));
  }
}
