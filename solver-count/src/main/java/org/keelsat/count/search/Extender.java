package org.keelsat.count.search;

import static org.keelsat.spi.Literals.isPositive;
import static org.keelsat.spi.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.spi.Literals;

/**
 * Searches for values of some components that go with the present assignment. It never undoes a
 * level that it did not open, and asserts at the caller's level what belongs to a lower one.
 */
public final class Extender {
  private static final int RESTART_UNIT = 10;

  private final Propagation state;
  private final Activity activity;
  private final Learner learner;
  private final boolean[] model;
  private final boolean[] phases;

  /** By variable: the last call that had it in the queue. */
  private final long[] queuedIn;

  private long call;

  /** Starts from the problem's model, which it keeps up to date for the variables of each call. */
  public Extender(Problem problem, Propagation state, Activity activity, Budget budget) {
    this.state = state;
    this.activity = activity;
    model = Arrays.copyOf(problem.model(), problem.constrained());
    learner = new Learner(state, activity, model.length, budget);
    phases = new boolean[model.length];
    queuedIn = new long[model.length];
  }

  /** Returns the literal of a variable that its component's latest model has. */
  public int modelLiteral(int variable) {
    return Literals.of(variable, model[variable]);
  }

  /** Decides a literal, and tells whether that went without a conflict. It learns from one. */
  public boolean decide(int literal) {
    boolean consistent = state.decide(literal);
    if (!consistent) {
      learner.learn();
    }
    return consistent;
  }

  /**
   * Tells whether the variables, which must be whole components, have a model. The level is then as
   * it was, but may have more literals. After a no, the caller must undo it.
   */
  public boolean extend(IntList variables) {
    call++;
    int floor = state.level();
    boolean extended = followsModel(variables) || search(variables, floor);
    if (extended) {
      for (int i = 0; i < variables.size(); i++) {
        int variable = variables.getInt(i);
        assert !state.isOpen(variable);
        model[variable] = state.isTrue(Literals.of(variable, true));
      }
      state.backtrack(floor);
    }
    return extended;
  }

  /** Most calls meet no conflict, and so need no queue. */
  private boolean followsModel(IntList variables) {
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.getInt(i);
      if (state.isOpen(variable) && !state.decide(modelLiteral(variable))) {
        return false;
      }
    }
    return true;
  }

  /** Starts at a conflict. Restarts follow Knuth's reluctant doubling. */
  private boolean search(IntList variables, int floor) {
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.getInt(i);
      phases[variable] = model[variable];
      queuedIn[variable] = call;
      activity.offer(variable);
    }
    long run = 1;
    long length = 1;
    long conflicts = 0;
    boolean consistent = recover(floor);
    for (int variable = activity.poll(); variable != 0; variable = activity.poll()) {
      if (!consistent || !state.isOpen(variable)) {
        continue;
      }
      if (!state.decide(Literals.of(variable, phases[variable]))) {
        consistent = recover(floor);
        if (consistent && ++conflicts == RESTART_UNIT * length) {
          conflicts = 0;
          boolean runEnds = (run & -run) == length;
          run += runEnds ? 1 : 0;
          length = runEnds ? 1 : 2 * length;
          backtrack(floor);
        }
      }
    }
    return consistent;
  }

  /** Learns and steps back until there is no conflict, or one that needs no decision of its own. */
  private boolean recover(int floor) {
    do {
      int id = learner.learn();
      if (state.level() == floor) {
        return false;
      }
      int[] clause = state.clause(id);
      backtrack(Math.max(floor, state.levelOf(clause[1])));
      state.assign(clause[0], id);
    } while (!state.propagate());
    return true;
  }

  private void backtrack(int level) {
    for (int index = state.endOf(level); index < state.assigned(); index++) {
      int literal = state.trail(index);
      if (queuedIn[variable(literal)] == call) {
        phases[variable(literal)] = isPositive(literal);
        activity.offer(variable(literal));
      }
    }
    state.backtrack(level);
  }
}
