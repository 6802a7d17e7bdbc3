package org.keelsat.core.session;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Clause;
import org.keelsat.Model;
import org.keelsat.Propagator;
import org.keelsat.core.search.Theory;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongIntMap;
import org.keelsat.internal.kernel.ProjectedModel;

/**
 * A user's propagator as a theory. It translates the numbers, checks each answer, and keeps the
 * propagator silent outside its scope, whose selector joins each clause.
 */
final class UserTheory implements Theory {
  private static final int MOST_TRUE_IN_A_ROW = 10_000_000;
  private static final int FREE = 0;

  final Propagator user;
  final int depth;

  private final Workspace workspace;

  /** An external literal, or -1 outside all scopes. */
  private final int selector;

  private boolean selected;

  /** The user's numbers, ascending. */
  private int[] observed = {};

  /**
   * By observed number: 0 while it is free, and else its place among the true literals, from 1,
   * with the sign of its value.
   */
  private final LongIntMap places = new LongIntMap();

  private final IntList registered = new IntList();
  private int trueCount;
  private final Deque<Clause> waiting = new ArrayDeque<>();

  UserTheory(Propagator user, Workspace workspace) {
    this.user = user;
    this.workspace = workspace;
    depth = workspace.scopes.depth();
    selector = workspace.scopes.selector();
    selected = selector < 0;
  }

  /** Observes the variables of more DIMACS literals. */
  void observe(int[] literals) {
    IntStream more = Arrays.stream(literals).map(Math::abs);
    observed = IntStream.concat(Arrays.stream(observed), more).sorted().distinct().toArray();
    Arrays.stream(literals).forEach(literal -> places.addTo(Math.abs(literal), FREE));
    IntList externals = new IntList();
    translate(literals, externals);
    registered.addAll(externals);
    workspace.engine.addTheory(this, externals);
  }

  boolean observes(int number) {
    return places.containsKey(number);
  }

  void close() {
    workspace.engine.removeTheory(this, registered);
  }

  @Override
  public void onAssign(int literal) {
    if (literal >> 1 == selector >> 1) {
      selected = literal == selector;
    } else {
      int dimacs = dimacs(literal);
      places.put(Math.abs(dimacs), Integer.signum(dimacs) * ++trueCount);
      user.onAssign(dimacs);
    }
  }

  @Override
  public void onUnassign(int literal) {
    if (literal >> 1 == selector >> 1) {
      selected = false;
    } else {
      places.put(Math.abs(dimacs(literal)), FREE);
      trueCount--;
      user.onUnassign(dimacs(literal));
    }
  }

  @Override
  public int propagate() {
    for (int passed = 0; selected; passed++) {
      int dimacs = user.propagate();
      if (dimacs == 0) {
        break;
      } else if (place(dimacs, "propagated") <= 0) {
        return workspace.users.externalLiteral(dimacs);
      } else if (passed == MOST_TRUE_IN_A_ROW) {
        throw fault("keeps propagating literals that are true, such as " + dimacs);
      }
    }
    return NOTHING;
  }

  @Override
  public void explain(int literal, IntList falseLiterals) {
    int implied = dimacs(literal);
    Clause reason = present(user.reason(implied), "a reason");
    int latest = place(implied, "propagated") > 0 ? place(implied, "propagated") - 1 : trueCount;
    int[] literals = reason.toDimacs();
    if (Arrays.stream(literals).noneMatch(other -> other == implied)) {
      throw fault("gave the reason " + reason + ", which lacks " + implied);
    }
    int[] others = Arrays.stream(literals).filter(other -> other != implied).distinct().toArray();
    for (int other : others) {
      int falseSince = -place(other, "gave a reason with");
      if (falseSince <= 0 || falseSince > latest) {
        throw fault(
            "gave the reason "
                + reason
                + " for "
                + implied
                + ", but "
                + other
                + " was not false by then");
      }
    }
    translate(others, falseLiterals);
    export(literals);
  }

  @Override
  public boolean accepts(IntList falseClause) {
    List<Clause> clauses = selected ? present(user.veto(model()), "a veto") : List.of();
    if (clauses.isEmpty()) {
      return true;
    }
    enqueue(clauses);
    Clause vetoing =
        clauses.stream()
            .filter(
                clause ->
                    Arrays.stream(clause.toDimacs())
                        .allMatch(l -> place(l, "gave a clause with") < 0))
            .findFirst()
            .orElseThrow(
                () -> fault("vetoed a model without a clause that is false in it: " + clauses));
    translate(vetoing.toDimacs(), falseClause);
    return false;
  }

  @Override
  public boolean nextClause(IntList clause) {
    if (waiting.isEmpty() && selected) {
      enqueue(present(user.newClauses(), "new clauses"));
    }
    if (waiting.isEmpty()) {
      return false;
    }
    translate(waiting.remove().toDimacs(), clause);
    return true;
  }

  @Override
  public int decide() {
    int dimacs = selected ? user.decide() : 0;
    return dimacs != 0 && place(dimacs, "decided") == FREE
        ? workspace.users.externalLiteral(dimacs)
        : NOTHING;
  }

  private Model model() {
    long[] values = new long[(observed.length + 63) >> 6];
    for (int i = 0; i < observed.length; i++) {
      values[i >> 6] |= places.get(observed[i]) > 0 ? 1L << i : 0;
    }
    return new ProjectedModel(observed, values, /* refusesOthers= */ true);
  }

  private void enqueue(List<Clause> clauses) {
    for (Clause clause : clauses) {
      int[] literals = present(clause, "a clause").toDimacs();
      for (int literal : literals) {
        place(literal, "gave a clause with");
      }
      export(literals);
      waiting.add(clause);
    }
  }

  private void export(int[] literals) {
    if (workspace.engine.store.proof.isOn()) {
      IntList clause = new IntList();
      translate(literals, clause);
      workspace.scopes.record(clause);
    }
  }

  private void translate(int[] literals, IntList externals) {
    workspace.users.append(literals, externals);
    if (selector >= 0) {
      externals.add(selector ^ 1);
    }
  }

  /**
   * Returns a literal's place among the true ones, 0 if it is free, or minus that of its opposite.
   */
  private int place(int dimacs, String use) {
    if (!places.containsKey(Math.abs(dimacs))) {
      throw fault(use + " " + dimacs + ", whose variable it does not observe");
    }
    return Integer.signum(dimacs) * places.get(Math.abs(dimacs));
  }

  private int dimacs(int literal) {
    int number = workspace.engine.store.variables.userNumber(literal >> 1);
    return (literal & 1) == 0 ? number : -number;
  }

  private <T> T present(@Nullable T answer, String what) {
    if (answer == null) {
      throw fault("gave null as " + what);
    }
    return answer;
  }

  private IllegalStateException fault(String deed) {
    return new IllegalStateException(user.getClass().getName() + " " + deed);
  }
}
