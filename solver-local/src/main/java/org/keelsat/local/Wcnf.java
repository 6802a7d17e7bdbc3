package org.keelsat.local;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.keelsat.Clause;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.internal.io.DimacsGrammar;

/**
 * An immutable MaxSAT instance: hard clauses, which must hold, and soft clauses with weights. The
 * cost of an assignment is the weight of the soft clauses that it leaves false.
 *
 * <p>Clauses are kept as given; duplicates, tautologies, empty clauses and the weight 0 are fine.
 * Weights may have any size. Each kind of clause has the limits of a {@link Cnf}.
 */
public final class Wcnf implements Serializable {
  private static final long serialVersionUID = 1;

  private final Cnf hard;
  private final Cnf soft;

  /** A weight that does not fit is {@code -1 - i}, for its index i among the large ones. */
  private final long[] weights;

  /** Null if there are none, as in the serial form of release 0.1.0. */
  private final BigInteger @Nullable [] large;

  private Wcnf(Cnf hard, Cnf soft, long[] weights) {
    this(hard, soft, weights, null);
  }

  private Wcnf(Cnf hard, Cnf soft, long[] weights, BigInteger @Nullable [] large) {
    this.large = large;
    this.hard = hard;
    this.soft = soft;
    this.weights = weights;
  }

  /** Starts an empty instance. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Reads a file of WCNF or CNF, and {@linkplain Dimacs.WarningHandler#logging logs} any warnings.
   *
   * <ul>
   *   <li>After {@code p wcnf VARIABLES CLAUSES [TOP]}, each clause starts with its weight, and is
   *       hard if that is {@code TOP} or more.
   *   <li>Without a header, each starts with its weight, or with {@code h} if it is hard. Only a
   *       file that is named {@code *.cnf} or {@code *.dimacs} and starts with a number is then
   *       taken for CNF, with a warning.
   *   <li>In CNF every clause is soft, with weight 1.
   * </ul>
   *
   * <p>Layout, packing, warnings, limits and interrupts are those of {@link Dimacs}.
   *
   * @throws org.keelsat.DimacsException if the content is none of these
   * @throws IOException if the file cannot be opened
   */
  public static Wcnf read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), Dimacs.WarningHandler.logging());
    }
  }

  /**
   * Reads a stream to its end as {@link #read(Path)} reads a file, and leaves it open.
   *
   * @param source the stream's name
   */
  public static Wcnf read(InputStream in, String source, Dimacs.WarningHandler warnings)
      throws IOException {
    WcnfSink clauses = new WcnfSink(source, warnings);
    new DimacsGrammar(in, source, DimacsGrammar.Formats.CNF_OR_WCNF, clauses).readFormula();
    return clauses.instance();
  }

  /** Returns the instance in which each of these clauses is soft, with weight 1. */
  public static Wcnf allSoft(Cnf formula) {
    long[] ones = new long[formula.clauseCount()];
    Arrays.fill(ones, 1);
    return new Wcnf(Cnf.builder().build(), formula, ones);
  }

  /** Returns the instance in which each of these clauses is hard: plain SAT. */
  public static Wcnf allHard(Cnf formula) {
    return new Wcnf(Objects.requireNonNull(formula, "formula"), Cnf.builder().build(), new long[0]);
  }

  /** Returns the hard clauses. */
  public Cnf hardClauses() {
    return hard;
  }

  /** Returns the soft clauses. */
  public Cnf softClauses() {
    return soft;
  }

  /**
   * Returns the weight of the soft clause at this index, counting from 0.
   *
   * @throws ArithmeticException if it does not fit a long
   */
  public long weight(int softClause) {
    return weights[softClause] >= 0 ? weights[softClause] : bigWeight(softClause).longValueExact();
  }

  /** Returns the {@link #weight}, of any size. */
  public BigInteger bigWeight(int softClause) {
    long weight = weights[softClause];
    return weight >= 0 ? BigInteger.valueOf(weight) : Objects.requireNonNull(large)[(int) ~weight];
  }

  /** Returns the largest variable that is declared or occurs in a clause, or 0. */
  public int variableCount() {
    return Math.max(hard.variableCount(), soft.variableCount());
  }

  /**
   * Returns the cost of an assignment, or nothing if it leaves a hard clause false.
   *
   * @throws ArithmeticException if it does not fit a long
   */
  public OptionalLong cost(Model model) {
    return bigCost(model).stream().mapToLong(BigInteger::longValueExact).findAny();
  }

  /** Returns the {@link #cost}, of any size. */
  public Optional<BigInteger> bigCost(Model model) {
    if (hard.firstFalseClause(model) >= 0) {
      return Optional.empty();
    }
    BigInteger cost = BigInteger.ZERO;
    for (int clause = 0; clause < weights.length; clause++) {
      if (!holds(soft, clause, model)) {
        cost = cost.add(bigWeight(clause));
      }
    }
    return Optional.of(cost);
  }

  /** Tells whether the other has the same variable count, and the same clauses in order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Wcnf wcnf
        && wcnf.variableCount() == variableCount()
        && Arrays.equals(wcnf.weights, weights)
        && Arrays.equals(wcnf.large, large)
        && haveSameClauses(wcnf.hard, hard)
        && haveSameClauses(wcnf.soft, soft);
  }

  @Override
  public int hashCode() {
    return Objects.hash(variableCount(), hard.clauseCount(), Arrays.hashCode(weights));
  }

  @Override
  public String toString() {
    String clauses = hard.clauseCount() + " hard and " + weights.length + " soft clauses";
    return "Wcnf[" + variableCount() + " variables, " + clauses + "]";
  }

  private static boolean haveSameClauses(Cnf one, Cnf other) {
    boolean same = one.clauseCount() == other.clauseCount();
    for (int clause = 0; same && clause < one.clauseCount(); clause++) {
      same = Arrays.equals(one.clause(clause).toDimacs(), other.clause(clause).toDimacs());
    }
    return same;
  }

  private static boolean holds(Cnf formula, int clause, Model model) {
    for (int position = formula.clauseSize(clause) - 1; position >= 0; position--) {
      if (model.isTrue(formula.literal(clause, position))) {
        return true;
      }
    }
    return false;
  }

  /** Collects clauses. A rejected call changes nothing. Not safe for several threads. */
  public static final class Builder {
    private final Cnf.Builder hard = Cnf.builder();
    private final Cnf.Builder soft = Cnf.builder();
    private long[] weights = new long[16];
    private int softCount;
    private final List<BigInteger> large = new ArrayList<>();

    private Builder() {}

    /** Makes variables 1 to {@code count} part of the instance. It costs no memory. */
    public Builder declareVariables(int count) {
      hard.declareVariables(count);
      return this;
    }

    /**
     * Adds the hard clause of these DIMACS literals, without a closing 0.
     *
     * @throws IllegalArgumentException if one is 0 or {@code Integer.MIN_VALUE}
     */
    public Builder addHard(int... clause) {
      hard.add(clause);
      return this;
    }

    /** Adds the hard clause of these literals. */
    public Builder addHard(Literal... clause) {
      return addHard(Clause.of(clause));
    }

    /** Adds a hard clause. */
    public Builder addHard(Clause clause) {
      return addHard(clause.toDimacs());
    }

    /**
     * Adds the soft clause of these DIMACS literals, without a closing 0.
     *
     * @param weight what it costs to leave the clause false
     * @throws IllegalArgumentException if a literal is 0 or {@code Integer.MIN_VALUE}, or if the
     *     weight is negative
     */
    public Builder addSoft(long weight, int... clause) {
      return addSoft(BigInteger.valueOf(weight), clause);
    }

    /** Adds a soft clause with a weight of any size; see {@link #addSoft(long, int...)}. */
    public Builder addSoft(BigInteger weight, int... clause) {
      if (weight.signum() < 0) {
        throw new IllegalArgumentException("the weight is negative: " + weight);
      }
      if (softCount == weights.length) {
        weights = Arrays.copyOf(weights, (int) Math.min(Integer.MAX_VALUE - 8, softCount * 3L / 2));
      }
      soft.add(clause);
      if (weight.bitLength() < Long.SIZE) {
        weights[softCount++] = weight.longValue();
      } else {
        weights[softCount++] = ~large.size();
        large.add(weight);
      }
      return this;
    }

    /** The same for the clause of these literals. */
    public Builder addSoft(BigInteger weight, Literal... clause) {
      return addSoft(weight, Clause.of(clause).toDimacs());
    }

    /** Adds the soft clause of these literals; see {@link #addSoft(long, int...)}. */
    public Builder addSoft(long weight, Literal... clause) {
      return addSoft(weight, Clause.of(clause));
    }

    /** Adds a soft clause; see {@link #addSoft(long, int...)}. */
    public Builder addSoft(long weight, Clause clause) {
      return addSoft(weight, clause.toDimacs());
    }

    /** Returns the instance so far. The builder stays usable. */
    public Wcnf build() {
      return new Wcnf(
          hard.build(),
          soft.build(),
          Arrays.copyOf(weights, softCount),
          large.isEmpty() ? null : large.toArray(new BigInteger[0]));
    }
  }
}
