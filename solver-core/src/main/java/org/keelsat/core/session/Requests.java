package org.keelsat.core.session;

import java.util.List;
import org.keelsat.Clause;
import org.keelsat.Request;
import org.keelsat.Result;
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
    Result result = solve(new Question(assumptions, clause), passed, preferences, request.phases());
    if (guard != Owners.NONE
        && !(result.isUnsatisfiable() && workspace.engine.store.proof.isOn())) {
      dropClauses();
      workspace.engine.dropPopped();
    }
    return result;
  }

  private Result solve(Question question, int[] passed, int[] preferences, int[] phases) {
    if (preferences.length + phases.length == 0) {
      return workspace.solve(question, passed, users.snapshot());
    }
    IntList order = externals(preferences);
    Result steered = workspace.solveInOrder(copy(question), order, externals(phases), passed);
    if (steered != null) {
      return steered;
    }
    Result any = workspace.solve(copy(question), passed, users.snapshot());
    return any.isSatisfiable() ? improve(any, question, preferences, order) : any;
  }

  /**
   * A fixed order of decisions can make an easy formula hard. So this settles the preferences one
   * by one with free searches, and tries the fixed order for the rest after ever more of those.
   */
  private Result improve(Result first, Question settled, int[] preferences, IntList order) {
    Result best = first;
    IntList assumptions = settled.assumptions();
    int solves = 0;
    for (int i = 0; i < preferences.length; i++) {
      assumptions.add(order.get(i));
      if (best.model().isTrue(preferences[i])) {
        continue;
      }
      Result tried = workspace.solve(copy(settled), NONE_PASSED, users.snapshot());
      if (tried.isSatisfiable()) {
        best = tried;
      } else if (tried.isUnsatisfiable()) {
        assumptions.add(assumptions.pop() ^ 1);
      } else {
        return tried;
      }
      Result rest =
          Integer.bitCount(++solves) == 1
              ? workspace.solveInOrder(copy(settled), order, new IntList(), NONE_PASSED)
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

  private static Question copy(Question question) {
    return new Question(question.assumptions().copy(), question.clause());
  }
}
