package org.keelsat;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.BulkLoader;
import org.keelsat.internal.io.DimacsGrammar;
import org.keelsat.spi.Literals;

/**
 * An immutable conjunction of clauses, kept as given, at four bytes a literal and four a clause. It
 * holds at most 2,147,483,000 literals and as many clauses.
 */
public final class Cnf implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] literals;

  /** Clause {@code i} spans {@code starts[i]} up to {@code starts[i + 1]}. */
  private final int[] starts;

  private final int declaredVariables;
  private final int largestVariable;

  private Cnf(Builder builder) {
    literals = builder.literals.toArray();
    starts = builder.starts.toArray();
    declaredVariables = builder.declaredVariables;
    largestVariable = builder.largestVariable;
  }

  /** Starts an empty formula. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the largest variable that is declared or occurs in a clause, or 0. */
  public int variableCount() {
    return Math.max(declaredVariables, largestVariable);
  }

  /**
   * Returns {@code n} such that variables 1 to {@code n} belong to the formula even where no clause
   * has them, as a DIMACS header says.
   */
  public int declaredVariables() {
    return declaredVariables;
  }

  /** Returns the number of clauses. */
  public int clauseCount() {
    return starts.length - 1;
  }

  /** Returns the number of literals in the clause at this index, counting clauses from 0. */
  public int clauseSize(int clause) {
    // The array's own bounds refuse every index that is no clause's.
    return starts[clause + 1] - starts[clause];
  }

  /** Returns one DIMACS literal of one clause, both counted from 0, without allocating. */
  public int literal(int clause, int position) {
    int start = starts[clause];
    if (position < 0 || position >= starts[clause + 1] - start) {
      throw new IndexOutOfBoundsException(position);
    }
    return literals[start + position];
  }

  /** Returns the clause at this index, counting from 0. */
  public Clause clause(int clause) {
    Objects.checkIndex(clause, clauseCount());
    return Clause.of(Arrays.copyOfRange(literals, starts[clause], starts[clause + 1]));
  }

  /**
   * Returns how one-sided the variables' signs are, from -1 to 1, in time linear in the formula.
   * This is Soni's (2020) coefficient: the mean, over the variables that occur, of |p - q| / (p +
   * q), where p and q count a variable's positive and negative occurrences. It is negated if
   * negative literals outnumber positive ones, and 0 without literals.
   */
  public double balance() {
    return Literals.balance(LiteralCounts.of(literals, largestVariable));
  }

  /**
   * Returns the index of the first clause in which the model makes no literal true, or -1 if it
   * satisfies the formula. This trusts nothing but the model, so it checks a solver's answer.
   */
  public int firstFalseClause(Model model) {
    Objects.requireNonNull(model, "model");
    for (int clause = 0; clause < clauseCount(); clause++) {
      if (!holds(clause, model)) {
        return clause;
      }
    }
    return -1;
  }

  private boolean holds(int clause, Model model) {
    for (int at = starts[clause]; at < starts[clause + 1]; at++) {
      if (model.isTrue(literals[at])) {
        return true;
      }
    }
    return false;
  }

  void loadInto(BulkLoader solver) {
    solver.load(literals, starts, declaredVariables, largestVariable);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cnf cnf
        && cnf.declaredVariables == declaredVariables
        && Arrays.equals(cnf.starts, starts)
        && Arrays.equals(cnf.literals, literals);
  }

  @Override
  public int hashCode() {
    return Objects.hash(declaredVariables, Arrays.hashCode(starts), Arrays.hashCode(literals));
  }

  @Override
  public String toString() {
    return "Cnf[" + variableCount() + " variables, " + clauseCount() + " clauses]";
  }

  /** Collects clauses. A rejected call changes nothing. Not safe for several threads. */
  public static final class Builder {
    private final IntBlocks literals = new IntBlocks(DimacsGrammar.MAX_SIZE);
    private final IntBlocks starts = new IntBlocks(DimacsGrammar.MAX_SIZE + 1);
    private int declaredVariables;
    private int largestVariable;

    private Builder() {
      starts.add(0);
    }

    /**
     * Makes variables 1 to {@code count} part of the formula. It costs no memory.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public Builder declareVariables(int count) {
      if (count < 0) {
        throw new IllegalArgumentException("the variable count is negative: " + count);
      }
      declaredVariables = Math.max(declaredVariables, count);
      return this;
    }

    /**
     * Adds the clause of these DIMACS literals, without a closing 0.
     *
     * @throws IllegalArgumentException if one is 0 or {@code Integer.MIN_VALUE}
     * @throws IllegalStateException if the formula would pass its limit of size
     */
    public Builder add(int... clause) {
      for (int literal : clause) {
        Literal.check(literal);
      }
      literals.checkRoom(clause.length);
      starts.checkRoom(1);
      for (int literal : clause) {
        addLiteral(literal);
      }
      endClause();
      return this;
    }

    /** Adds the clause of these literals. */
    public Builder add(Literal... clause) {
      return add(Literal.numbers(clause));
    }

    /** Adds a clause. */
    public Builder add(Clause clause) {
      return add(clause.toDimacs());
    }

    /** Returns the formula so far. The builder stays usable. */
    public Cnf build() {
      return new Cnf(this);
    }

    /** Adds to the clause that {@link #endClause} will close. */
    void addLiteral(int literal) {
      assert literal != 0 && literal != Integer.MIN_VALUE;
      largestVariable = Math.max(largestVariable, Math.abs(literal));
      literals.add(literal);
    }

    void endClause() {
      starts.add(literals.size());
    }
  }
}
