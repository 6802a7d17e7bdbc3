package org.keelsat.local.problem;

import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.internal.kernel.ListedModel;

/**
 * An instance in flat arrays, which nobody changes. Variables count from 0, and a literal is twice
 * its variable, plus one if negative. An assignment is a byte for each variable, 1 for true.
 *
 * <p>The hard clauses come first. No clause is empty, has a variable twice or weighs nothing. The
 * arrays may be longer than what they hold.
 */
public final class FlatInstance {
  private static final int MAX_SIZE = 1_000_000_000;

  public final int variableCount;
  public final int hardCount;
  public final int clauseCount;
  public final int[] literals;

  /** Clause {@code c} spans {@code starts[c]} up to {@code starts[c + 1]}. */
  public final int[] starts;

  /** By clause; 0 for a hard one. */
  public final long[] weights;

  private final DenseNumbering numbering;
  private final MaxSatBudget budget;
  private int added;
  private long emptyWeight;
  private boolean emptyHardClause;
  private @Nullable InvertedIndex occurrences;

  /** Cleans the clauses and renumbers their variables. */
  public FlatInstance(Cnf hard, Cnf soft, long[] softWeights, MaxSatBudget budget) {
    this.budget = budget;
    long literalCount = literalCount(hard) + literalCount(soft);
    long given = (long) hard.clauseCount() + soft.clauseCount();
    if (Math.max(literalCount, given) > MAX_SIZE) {
      throw new IllegalStateException(
          "a MaxSAT search takes at most " + MAX_SIZE + " clauses, and as many literals");
    }
    numbering = new DenseNumbering(hard, soft, literalCount, budget);
    variableCount = numbering.count();
    literals = new int[(int) literalCount];
    starts = new int[(int) given + 1];
    weights = new long[(int) given];
    boolean[] inClause = new boolean[2 * variableCount];
    for (int clause = 0; clause < hard.clauseCount(); clause++) {
      emptyHardClause |= hard.clauseSize(clause) == 0;
      add(hard, clause, 0, inClause);
    }
    hardCount = added;
    for (int clause = 0; clause < soft.clauseCount(); clause++) {
      if (softWeights[clause] > 0) {
        emptyWeight += soft.clauseSize(clause) == 0 ? softWeights[clause] : 0;
        add(soft, clause, softWeights[clause], inClause);
      }
    }
    clauseCount = added;
  }

  /** Tells whether a literal holds under an assignment. */
  public static boolean isTrue(int literal, byte[] values) {
    return values[literal >> 1] != (literal & 1);
  }

  /** Tells whether the input had an empty hard clause, which is not among these. */
  public boolean hasEmptyHardClause() {
    return emptyHardClause;
  }

  /** Returns the weight of the input's empty soft clauses, which is part of every cost. */
  public long emptyWeight() {
    return emptyWeight;
  }

  /** Returns the number of literals in all clauses. */
  public int literalCount() {
    return starts[clauseCount];
  }

  /** Returns the number of literals in one clause. */
  public int size(int clause) {
    return starts[clause + 1] - starts[clause];
  }

  /** Tells whether a clause holds under an assignment. */
  public boolean holds(int clause, byte[] values) {
    for (int i = starts[clause]; i < starts[clause + 1]; i++) {
      if (isTrue(literals[i], values)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the literal for one of the user's that was in a clause. */
  public int literalOf(int dimacs) {
    return 2 * numbering.variable(Math.abs(dimacs)) + (dimacs >>> 31);
  }

  /** Returns a model in the user's numbers as an assignment. */
  public byte[] valuesOf(Model model) {
    byte[] values = new byte[variableCount];
    for (int number : numbering.numbers()) {
      values[numbering.variable(number)] = (byte) (model.isTrue(number) ? 1 : 0);
    }
    return values;
  }

  /** Returns an assignment's cost, or -1 if it leaves a hard clause false. */
  public long cost(byte[] values) {
    long cost = emptyWeight;
    for (int clause = 0; clause < clauseCount; clause++) {
      if (!holds(clause, values)) {
        if (clause < hardCount) {
          return -1;
        }
        cost += weights[clause];
      }
    }
    return emptyHardClause ? -1 : cost;
  }

  /** Returns the clauses of each literal, which are listed at the first call. */
  public InvertedIndex occurrences() {
    if (occurrences == null) {
      occurrences = new InvertedIndex(literals, starts, clauseCount, 2 * variableCount, budget);
    }
    return occurrences;
  }

  /** Shows an assignment, which must not change any more, in the user's numbers. */
  Model model(byte[] values) {
    return new Snapshot(numbering, values);
  }

  private void add(Cnf formula, int clause, long weight, boolean[] inClause) {
    int size = formula.clauseSize(clause);
    int start = starts[added];
    int end = start;
    boolean tautology = false;
    for (int position = 0; position < size; position++) {
      int dimacs = formula.literal(clause, position);
      int literal = literalOf(dimacs);
      tautology |= inClause[literal ^ 1];
      if (!inClause[literal]) {
        inClause[literal] = true;
        literals[end++] = literal;
      }
    }
    for (int i = start; i < end; i++) {
      inClause[literals[i]] = false;
    }
    if (size > 0 && !tautology) {
      weights[added] = weight;
      starts[++added] = end;
    }
    budget.poll(size);
  }

  /** Returns the number of literals in all of a formula's clauses. */
  public static long literalCount(Cnf formula) {
    long count = 0;
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      count += formula.clauseSize(clause);
    }
    return count;
  }

  private static final class Snapshot extends ListedModel {
    private final DenseNumbering numbering;
    private final byte[] values;

    Snapshot(DenseNumbering numbering, byte[] values) {
      this.numbering = numbering;
      this.values = values;
    }

    @Override
    protected int[] variables() {
      return declaredAndNamed(numbering.largest(), numbering.numbers()).toArray();
    }

    @Override
    public boolean isTrue(int dimacsLiteral) {
      int number = Math.abs(dimacsLiteral);
      // Literal words the refusal of 0 and of the least int.
      int variable = numbering.variable(number > 0 ? number : Literal.of(dimacsLiteral).variable());
      return (variable >= 0 && values[variable] != 0) == (dimacsLiteral > 0);
    }
  }
}
