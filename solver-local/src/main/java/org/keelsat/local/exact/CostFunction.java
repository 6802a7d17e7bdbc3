package org.keelsat.local.exact;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.local.problem.Level;

/**
 * One level's cost as a constant and terms over an oracle's variables, at most one term for each.
 * Weight only moves between the constant, the terms and the sums not yet expanded.
 */
final class CostFunction {
  /** A term whose weight has fallen to 0 may still be here. */
  final List<Term> terms = new ArrayList<>();

  final Level level;

  /** By wish of the level: the literal that grants it. */
  final int[] granting;

  BigInteger constant = BigInteger.ZERO;
  private final Int2ObjectOpenHashMap<Term> byVariable;
  private final Oracle oracle;

  /** A wish of one literal is its own term, and a longer one gets a selector. */
  CostFunction(Level level, Oracle oracle) {
    this.level = level;
    this.oracle = oracle;
    byVariable = new Int2ObjectOpenHashMap<>(level.size());
    granting = new int[level.size()];
    for (int wish = 0; wish < granting.length; wish++) {
      int lone = level.loneLiteral(wish);
      int literal = lone != 0 ? oracle.literal(lone) : oracle.selectorOf(level.clause(wish));
      granting[wish] = literal;
      // A helper has another number in the next search, but its wish may have the same place.
      long name = oracle.isHelper(literal) ? (wish + 1L) << Integer.SIZE : literal;
      merge(literal, name, level.weight(wish));
    }
  }

  private void merge(int literal, long name, BigInteger weight) {
    Term known = byVariable.get(Math.abs(literal));
    if (known == null) {
      add(literal, name, weight);
    } else if (known.literal == literal) {
      known.weight = known.weight.add(weight);
    } else {
      BigInteger shared = known.weight.min(weight);
      constant = constant.add(shared);
      known.weight = known.weight.subtract(shared);
      if (weight.compareTo(shared) > 0) {
        add(literal, name, weight.subtract(shared));
      }
    }
  }

  Term add(int literal, long name, BigInteger weight) {
    Term term = new Term(literal, name, weight);
    Term replaced = byVariable.put(Math.abs(literal), term);
    assert weight.signum() > 0 && (replaced == null || replaced.isSpent());
    terms.add(term);
    return term;
  }

  /** Makes the level, with its weights as given, cost at most so much where a selector holds. */
  void limit(int selector, BigInteger most) {
    int[] denials = new int[granting.length];
    BigInteger[] weights = new BigInteger[granting.length];
    for (int wish = 0; wish < granting.length; wish++) {
      denials[wish] = -granting[wish];
      weights[wish] = level.weight(wish);
    }
    oracle.addAtMost(selector, denials, weights, most);
  }

  /** Returns the term of just this literal, if there is one. */
  @Nullable Term find(int literal) {
    Term term = byVariable.get(Math.abs(literal));
    return term != null && term.literal == literal ? term : null;
  }

  List<Term> termsOf(int[] literals) {
    List<Term> found = new ArrayList<>(literals.length);
    for (int literal : literals) {
      found.add(Objects.requireNonNull(find(literal)));
    }
    return found;
  }

  static int[] literalsOf(List<Term> terms) {
    int[] literals = new int[terms.size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = terms.get(i).literal;
    }
    return literals;
  }

  static BigInteger leastWeight(List<Term> terms) {
    BigInteger least = terms.get(0).weight;
    for (Term term : terms) {
      least = least.min(term.weight);
    }
    return least;
  }
}
