package org.keelsat.local.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.local.problem.FlatInstance;

/**
 * The cost as a constant and terms over the solver's variables, at most one term for each. Weight
 * only moves between the constant, the terms and the sums not yet expanded, so nothing overflows.
 */
final class CostFunction {
  /** A term whose weight has fallen to 0 may still be here. */
  final List<Term> terms = new ArrayList<>();

  long constant;
  private @Nullable Term[] byVariable;

  /** A soft unit clause is its own term, and a longer one gets a selector. */
  CostFunction(FlatInstance problem, Oracle oracle) {
    constant = problem.emptyWeight();
    byVariable = new Term[problem.variableCount + 1];
    long[] unitWeights = new long[2 * problem.variableCount];
    for (int clause = problem.hardCount; clause < problem.clauseCount; clause++) {
      if (problem.size(clause) == 1) {
        unitWeights[problem.literals[problem.starts[clause]]] += problem.weights[clause];
      } else {
        add(oracle.selectorOf(clause), problem.weights[clause]).clause = clause;
      }
    }
    for (int literal = 0; literal < unitWeights.length; literal += 2) {
      long lead = unitWeights[literal] - unitWeights[literal + 1];
      constant += Math.min(unitWeights[literal], unitWeights[literal + 1]);
      if (lead != 0) {
        add(Oracle.dimacs(lead > 0 ? literal : literal + 1), Math.abs(lead));
      }
    }
  }

  Term add(int literal, long weight) {
    int variable = Math.abs(literal);
    if (variable >= byVariable.length) {
      byVariable = Arrays.copyOf(byVariable, variable + variable / 2 + 1);
    }
    assert weight > 0 && byVariable[variable] == null;
    Term term = new Term(literal, weight);
    byVariable[variable] = term;
    terms.add(term);
    return term;
  }

  /** Returns the term of just this literal, if there is one. */
  @Nullable Term find(int literal) {
    Term term = byVariable[Math.abs(literal)];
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

  static long leastWeight(List<Term> terms) {
    long least = Long.MAX_VALUE;
    for (Term term : terms) {
      least = Math.min(least, term.weight);
    }
    return least;
  }
}
