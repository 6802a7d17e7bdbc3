package org.keelsat.internal.encode;

import java.util.Arrays;
import org.keelsat.internal.kernel.Kernel;

/** Where a constraint's clauses go: into a kernel, in its numbering, and perhaps under a guard. */
public final class Output {
  /** The guard of a constraint that always holds. */
  public static final int ALWAYS = 0;

  private final Kernel kernel;
  private final int guard;
  private final int owner;

  /** The constraint must hold whenever the literal {@code guard} does. */
  public Output(Kernel kernel, int guard) {
    this(kernel, guard, Kernel.NO_OWNER);
  }

  /** The same for a constraint that binds only under an owner, and goes with it. */
  public Output(Kernel kernel, int guard, int owner) {
    this.owner = owner;
    this.kernel = kernel;
    this.guard = guard;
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

  /** Adds a clause that the helpers can satisfy whatever the inputs are. */
  void define(int... clause) {
    kernel.addUnder(owner, clause);
  }

  int helper() {
    return kernel.newHelper(owner);
  }

  int[] helpers(int count) {
    int[] helpers = new int[count];
    Arrays.setAll(helpers, i -> helper());
    return helpers;
  }
}
