package org.keelsat.core.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.Slice;

/**
 * Why each variable has its value. A reason is a clause of the arena, a binary clause, or lazy: an
 * {@link Explainer} gives that one when it is first read. A conflict is read as a reason is.
 *
 * <p>Callers hold a reason as an int, until the next step back. Its literals are false, but for the
 * implied one, which may or may not be among them.
 */
public final class Reasons {
  /** The reason of a decision and of everything at level 0. The arena's clauses lie above it. */
  static final int NONE = -1;

  /** Binary reasons lie above this one. Below it lie those in the list of explanations. */
  static final int LAZY = -(1 << 30);

  private final Assignment assignment;
  private final Arena arena;

  /** Each as its size and its literals. */
  private final IntList explanations = new IntList();

  private final IntList explainedVariables = new IntList();
  private final IntList scratch = new IntList();
  private @Nullable Explainer explainer;

  Reasons(Assignment assignment, Arena arena) {
    this.assignment = assignment;
    this.arena = arena;
  }

  /** Encodes a binary reason by its false literal. It is its own inverse. */
  static int binary(int other) {
    return -2 - other;
  }

  /** Tells whether a reason is a clause that the arena can be asked about. */
  public static boolean isInArena(int reason) {
    return reason > NONE;
  }

  /** Tells whether an assigned variable is neither a decision nor of level 0. */
  public boolean exists(int variable) {
    return assignment.reason(variable) != NONE;
  }

  /** Returns the reason of a variable that has one. */
  public int of(int variable) {
    int reason = assignment.reason(variable);
    return reason == LAZY ? explain(variable) : reason;
  }

  public int size(int reason) {
    return reason > NONE ? arena.size(reason) : sizeOutsideArena(reason);
  }

  public int literal(int reason, int index) {
    return reason > NONE ? arena.literal(reason, index) : literalOutsideArena(reason, index);
  }

  public int highestLevel(int conflict) {
    int level = 0;
    for (int index = 0; index < size(conflict); index++) {
      level = Math.max(level, assignment.level(literal(conflict, index) >> 1));
    }
    return level;
  }

  /** Points a slice at the whole clause behind a variable's value, which is empty for none. */
  public Slice show(int variable, Slice slice) {
    int reason = assignment.isFree(variable) ? NONE : of(variable);
    if (reason > NONE || reason < LAZY) {
      return showConflict(reason, slice);
    }
    scratch.clear();
    if (reason != NONE) {
      scratch.add(trueLiteral(variable));
      scratch.add(binary(reason));
    }
    return slice.of(scratch);
  }

  /** Points a slice at a clause of the arena or one that is held, as each conflict is. */
  public Slice showConflict(int conflict, Slice slice) {
    return conflict > NONE
        ? arena.show(conflict, slice)
        : slice.of(explanations.array(), offset(conflict) + 1, size(conflict));
  }

  public void explainBy(Explainer newExplainer) {
    explainer = newExplainer;
  }

  /** Must precede each step back from a level that has a lazy reason or a held conflict. */
  public void forgetExplanations() {
    while (!explainedVariables.isEmpty()) {
      assignment.setReason(explainedVariables.pop(), LAZY);
    }
    explanations.clear();
  }

  private int sizeOutsideArena(int reason) {
    assert reason != NONE;
    return reason > LAZY ? 1 : explanations.get(offset(reason));
  }

  private int literalOutsideArena(int reason, int index) {
    return reason > LAZY ? binary(reason) : explanations.get(offset(reason) + 1 + index);
  }

  private int explain(int variable) {
    int literal = trueLiteral(variable);
    scratch.clear();
    scratch.add(literal);
    Objects.requireNonNull(explainer).explain(literal, scratch);
    int reason = hold(scratch);
    assert implies(reason, literal) : "an explanation does not fit the trail";
    assignment.setReason(variable, reason);
    explainedVariables.add(variable);
    return reason;
  }

  /** Holds a clause that is not the store's, and returns it as a reason or a conflict. */
  public int hold(IntList literals) {
    if (explanations.size() >= offset(LAZY)) {
      throw new IllegalStateException("the explanations of one conflict are too long to hold");
    }
    int reason = Integer.MIN_VALUE + explanations.size();
    explanations.add(literals.size());
    explanations.addAll(literals.array(), 0, literals.size());
    return reason;
  }

  private static int offset(int explanation) {
    return explanation - Integer.MIN_VALUE;
  }

  private int trueLiteral(int variable) {
    return assignment.trail()[assignment.position(variable)];
  }

  /** Tells whether the other literals of a reason are false, earlier, and on no higher level. */
  boolean implies(int reason, int literal) {
    for (int index = 0; index < size(reason); index++) {
      int other = literal(reason, index);
      if (other != literal
          && (assignment.value(other) >= 0
              || assignment.position(other >> 1) > assignment.position(literal >> 1)
              || assignment.level(other >> 1) > assignment.level(literal >> 1))) {
        return false;
      }
    }
    return true;
  }
}
