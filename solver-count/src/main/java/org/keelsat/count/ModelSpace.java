package org.keelsat.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.count.circuit.Circuit;
import org.keelsat.count.circuit.Counts;
import org.keelsat.count.compile.Compiler;
import org.keelsat.count.prepare.Definitions;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.internal.kernel.Checks;

/**
 * All models of a formula, compiled so that they can be counted and drawn.
 *
 * <pre>{@code
 * ModelSpace products = ModelSpace.of(cnf);
 * BigInteger all = products.count(), some = products.count(1, -2);
 * Model product = products.sample(new Random(1));
 * }</pre>
 *
 * Compiling can take exponential time and space. Afterwards each question takes one pass over the
 * compiled form, and a sample less. A space is immutable, and any thread may ask it.
 */
public final class ModelSpace {
  private final Variables variables;

  /** Null if there is no model. */
  private final @Nullable Counts counts;

  private ModelSpace(Variables variables, @Nullable Counts counts) {
    this.variables = variables;
    this.counts = counts == null || counts.total().signum() == 0 ? null : counts;
  }

  /**
   * Compiles a formula over the variables from 1 to the largest that is declared or used; see
   * {@link #of(Projection)}.
   */
  public static ModelSpace of(Cnf formula) {
    return of(Projection.of(formula));
  }

  /** Compiles a formula within limits; see {@link #of(Projection, Limits)}. */
  public static Optional<ModelSpace> of(Cnf formula, Limits limits) {
    return of(Projection.of(formula), limits);
  }

  /**
   * Compiles a projected formula, or what a solver holds.
   *
   * @throws IllegalArgumentException if it is over more than ten million variables
   * @throws IllegalStateException if it would take more than about half of the heap
   * @throws CancellationException if the thread is interrupted, whose flag stays set
   */
  public static ModelSpace of(Projection projection) {
    return Calls.unlimited(budget -> compile(projection, budget));
  }

  /**
   * Compiles within limits. The result is empty if they are reached, if the thread is interrupted,
   * or if it would take more than about half of the heap.
   *
   * @throws IllegalArgumentException if it is over more than ten million variables
   */
  public static Optional<ModelSpace> of(Projection projection, Limits limits) {
    return Calls.within(limits, budget -> compile(projection, budget));
  }

  private static ModelSpace compile(Projection projection, Budget budget) {
    Projection.Simplified simplified = projection.simplify(budget).orElse(null);
    if (simplified == null) {
      return new ModelSpace(projection.variablesWithoutModel(), null);
    }
    Problem problem = simplified.problem();
    boolean[] decidable = Definitions.countedOrDefined(problem, budget);
    Circuit circuit = Compiler.compile(problem, decidable, budget);
    return new ModelSpace(simplified.variables(), Counts.of(circuit, budget));
  }

  /** Returns the exact number of models. */
  public BigInteger count() {
    return counts == null ? BigInteger.ZERO : counts.total();
  }

  /** Counts the models in which these DIMACS literals hold; see {@link #assuming(int...)}. */
  public BigInteger count(int... assumptions) {
    return assuming(assumptions).count();
  }

  /** Counts the models in which these literals hold. */
  public BigInteger count(Literal... assumptions) {
    return assuming(assumptions).count();
  }

  /**
   * Returns the space of those models in which these DIMACS literals hold. It shares the compiled
   * form with this one. If nothing is projected away, a variable that the formula lacks may be
   * assumed too, and joins the space with that value.
   *
   * @throws IllegalArgumentException if one is no literal, or is outside a projection
   */
  public ModelSpace assuming(int... literals) {
    Checks.literals(literals, "assumptions");
    Variables all = variables.including(literals);
    int[] images = Arrays.stream(literals).map(all::image).toArray();
    return new ModelSpace(all, counts == null ? null : counts.assuming(images).orElse(null));
  }

  /** Returns the space of those models in which these literals hold. */
  public ModelSpace assuming(Literal... literals) {
    return assuming(Arrays.stream(literals).mapToInt(Literal::toDimacs).toArray());
  }

  /**
   * Returns for each variable's positive literal the number of models in which it holds, by
   * ascending variable. It takes one pass for all of them.
   */
  public Map<Literal, BigInteger> marginals() {
    IntFunction<BigInteger> ofLiteral =
        counts == null ? literal -> BigInteger.ZERO : counts.marginals();
    Map<Literal, BigInteger> marginals = new LinkedHashMap<>();
    variables
        .numbers()
        .forEach(v -> marginals.put(Literal.of(v), ofLiteral.apply(variables.image(v))));
    return Collections.unmodifiableMap(marginals);
  }

  /**
   * Draws a model over the space's variables. Each is exactly as likely as any other, as far as the
   * generator's bits are random, and the same formula and seed give the same one.
   *
   * @throws IllegalStateException if there is no model
   */
  public Model sample(RandomGenerator random) {
    if (counts == null) {
      throw new IllegalStateException("there is no model to draw");
    }
    return variables.model(counts.model(below(counts.total(), random)));
  }

  private static BigInteger below(BigInteger bound, RandomGenerator random) {
    byte[] bytes = new byte[bound.bitLength() / Byte.SIZE + 1];
    int surplus = bytes.length * Byte.SIZE - bound.bitLength();
    BigInteger drawn;
    do {
      random.nextBytes(bytes);
      drawn = new BigInteger(1, bytes).shiftRight(surplus);
    } while (drawn.compareTo(bound) >= 0);
    return drawn;
  }
}
