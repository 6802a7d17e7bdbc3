package org.keelsat.internal.encode;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.keelsat.internal.kernel.Inequality;
import org.keelsat.internal.kernel.Kernel;

/** Where a constraint goes, in a kernel's numbering, and perhaps under a guard. */
public final class Output {
  /** The guard of a constraint that always holds. */
  public static final int ALWAYS = 0;

  private final int guard;
  private final int owner;
  private final IntSupplier helpers;
  private final Consumer<int[]> clauses;
  private final Consumer<Inequality> sums;

  /** The constraint must hold whenever the literal {@code guard} does. */
  public Output(Kernel kernel, int guard) {
    this(kernel, guard, Kernel.NO_OWNER);
  }

  /** The same for a constraint that binds only under an owner, and goes with it. */
  public Output(Kernel kernel, int guard, int owner) {
    this.guard = guard;
    this.owner = owner;
    helpers = () -> kernel.newHelper(owner);
    clauses = clause -> kernel.addUnder(owner, clause);
    sums = kernel::addSum;
  }

  /** The same for a taker of clauses alone, which sees to any owner itself. */
  Output(int guard, IntSupplier helpers, Consumer<int[]> clauses) {
    this.guard = guard;
    this.helpers = helpers;
    this.clauses = clauses;
    owner = Kernel.NO_OWNER;
    sums = sum -> Encoding.of(sum).write(helpers, clauses);
  }

  /** Adds a clause that restricts the constraint's inputs, and so needs the guard. */
  public void require(int... clause) {
    if (guard == ALWAYS) {
      define(clause);
    } else {
      int[] guarded = Arrays.copyOf(clause, clause.length + 1);
      guarded[clause.length] = -guard;
      define(guarded);
    }
  }

  /** Requires that the true terms reach a degree, which no weight exceeds. */
  void requireAtLeast(Terms terms, long degree) {
    sums.accept(new Inequality(terms.literals, terms.weights, degree, guard, owner));
  }

  /** Adds a clause that the helpers can satisfy whatever the inputs are. */
  void define(int... clause) {
    clauses.accept(clause);
  }

  int helper() {
    return helpers.getAsInt();
  }

  int[] helpers(int count) {
    int[] made = new int[count];
    Arrays.setAll(made, i -> helper());
    return made;
  }
}
