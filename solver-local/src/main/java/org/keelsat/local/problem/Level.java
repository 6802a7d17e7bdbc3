package org.keelsat.local.problem;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Model;

/**
 * Wishes of one priority: no gain on later levels makes up for a loss on this one. Its weights and
 * costs are counted in its unit, the greatest common divisor of the weights as given.
 */
public final class Level {
  /** The index of the objective that it is a part of. */
  final int part;

  final BigInteger unit;
  private final Cnf clauses;
  private final int[] wishes;
  private final BigInteger[] weights;

  /** The same weights, if their total fits. */
  private final long @Nullable [] narrow;

  /** Takes indices of the clauses, heaviest first, with their weights and those weights' total. */
  Level(
      int part,
      BigInteger unit,
      Cnf clauses,
      int[] wishes,
      BigInteger[] weights,
      BigInteger total) {
    this.part = part;
    this.unit = unit;
    this.clauses = clauses;
    this.wishes = wishes;
    this.weights = weights;
    narrow = total.bitLength() < Long.SIZE ? new long[weights.length] : null;
    for (int i = 0; narrow != null && i < narrow.length; i++) {
      narrow[i] = weights[i].longValue();
    }
  }

  /** Returns the number of wishes. They are indexed from the heaviest. */
  public int size() {
    return wishes.length;
  }

  /** Returns what it costs to leave a wish's clause false. */
  public BigInteger weight(int wish) {
    return weights[wish];
  }

  /** Returns a wish's clause, which is not empty. */
  public int[] clause(int wish) {
    return clauses.clause(wishes[wish]).toDimacs();
  }

  /** Returns the literal of a wish that has no other one, or 0. */
  public int loneLiteral(int wish) {
    int first = clauses.literal(wishes[wish], 0);
    for (int position = clauses.clauseSize(wishes[wish]) - 1; position > 0; position--) {
      if (clauses.literal(wishes[wish], position) != first) {
        return 0;
      }
    }
    return first;
  }

  /** Tells whether a model grants a wish. */
  public boolean holds(int wish, Model model) {
    int clause = wishes[wish];
    for (int position = clauses.clauseSize(clause) - 1; position >= 0; position--) {
      if (model.isTrue(clauses.literal(clause, position))) {
        return true;
      }
    }
    return false;
  }

  BigInteger cost(Model model) {
    long small = 0;
    BigInteger large = BigInteger.ZERO;
    for (int wish = 0; wish < wishes.length; wish++) {
      if (narrow != null) {
        small += holds(wish, model) ? 0 : narrow[wish];
      } else if (!holds(wish, model)) {
        large = large.add(weights[wish]);
      }
    }
    return narrow != null ? BigInteger.valueOf(small) : large;
  }
}
