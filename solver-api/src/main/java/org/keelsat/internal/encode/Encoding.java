package org.keelsat.internal.encode;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.keelsat.internal.kernel.Inequality;

/** The clauses that can stand for a sum: which kind suits its size, and about how many they are. */
public final class Encoding {
  /** No encoding of more clauses than about this is chosen for its better propagation. */
  private static final double MAX_CLAUSES = 10_000_000;

  /** The same for weighted sums. */
  private static final double MAX_WEIGHTED_CLAUSES = 1_000_000;

  /** So many clauses are always worth complete propagation. */
  private static final double FEW_CLAUSES = 2_000;

  /** From the best propagation to the worst. */
  public enum Kind {
    AT_MOST_ONE,
    UNARY,
    WATCHDOG,
    ADDER
  }

  private final int guard;

  /**
   * The weight of these that are true may be the bound at most, which is the excess less than all.
   */
  private final Terms terms;

  private final long bound;
  private final long excess;
  private final Kind kind;
  private final double cost;

  private Encoding(Inequality sum) {
    guard = sum.guard();
    terms = new Terms(sum.literals(), sum.weights()).negated();
    excess = sum.degree();
    bound = terms.total - excess;
    assert excess > 1 && Arrays.stream(terms.weights).allMatch(weight -> weight <= bound);
    if (bound == 1) {
      kind = Kind.AT_MOST_ONE;
      cost = 2.0 * terms.size();
      return;
    }
    double unary = UnaryCounter.weighCost(terms.weights, limit());
    double watchdog = Watchdog.cost(terms, bound);
    double affordable =
        terms.isUnweighted()
            ? MAX_CLAUSES
            : Math.min(MAX_WEIGHTED_CLAUSES, FEW_CLAUSES + 2 * watchdog);
    kind =
        unary <= affordable
            ? Kind.UNARY
            : watchdog <= MAX_WEIGHTED_CLAUSES ? Kind.WATCHDOG : Kind.ADDER;
    cost =
        kind == Kind.UNARY ? unary : kind == Kind.WATCHDOG ? watchdog : Adder.cost(terms.weights);
  }

  /** Takes a sum that is no clause, and forces no literal by itself. */
  public static Encoding of(Inequality sum) {
    return new Encoding(sum);
  }

  public Kind kind() {
    return kind;
  }

  /** Estimates the clauses. */
  public double cost() {
    return cost;
  }

  /**
   * Hands out the clauses, under the sum's guard but not its owner, in arrays that may be used
   * again.
   */
  public void write(IntSupplier helpers, Consumer<int[]> clauses) {
    Output out = new Output(guard, helpers, clauses);
    switch (kind) {
      case AT_MOST_ONE -> AtMostOne.require(out, terms.literals);
      case UNARY -> inUnary(out, limit() == excess, (int) limit());
      case WATCHDOG -> Watchdog.requireAtMost(out, terms, bound);
      case ADDER -> Adder.requireAtMost(out, terms, bound);
    }
  }

  private long limit() {
    return Math.min(bound + 1, excess);
  }

  /** Requires that the false terms reach the limit, or else that the true ones do not. */
  private void inUnary(Output out, boolean countFalse, int limit) {
    int[] literals = countFalse ? terms.negated().literals : terms.literals;
    int[] sum =
        new UnaryCounter(out, !countFalse, countFalse).weigh(literals, terms.weights, limit);
    out.require(countFalse ? sum[limit - 1] : -sum[limit - 1]);
  }
}
