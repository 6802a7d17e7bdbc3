package org.keelsat.logic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.keelsat.logic.Formula.Range;

/**
 * Works out a formula's value from its variables', visiting each object once and without recursion.
 */
final class Evaluation {
  private final IdentityHashMap<Formula, Boolean> values = new IdentityHashMap<>();
  private final Predicate<Formula> variables;

  private Evaluation(Predicate<Formula> variables) {
    this.variables = variables;
  }

  static boolean of(Formula root, Predicate<Formula> variables) {
    return after(root, variables).isTrue(root);
  }

  static BigInteger of(Sum sum, Predicate<Formula> variables) {
    Formula listed = sum.listed();
    return after(listed, variables).total(listed.parts, (Range) listed.detail);
  }

  private static Evaluation after(Formula root, Predicate<Formula> variables) {
    Evaluation evaluation = new Evaluation(variables);
    Deque<Formula> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      evaluation.visit(pending);
    }
    return evaluation;
  }

  private void visit(Deque<Formula> pending) {
    Formula formula = pending.element();
    int waiting = pending.size();
    if (!values.containsKey(formula)) {
      for (Formula part : formula.parts) {
        if (!values.containsKey(part)) {
          pending.push(part);
        }
      }
    }
    if (pending.size() == waiting) {
      values.computeIfAbsent(pending.pop(), this::fromParts);
    }
  }

  private boolean fromParts(Formula formula) {
    List<Formula> parts = formula.parts;
    return switch (formula.kind) {
      case NAME, NUMBER -> variables.test(formula);
      case NOT -> !isTrue(parts.get(0));
      case AND -> parts.stream().allMatch(this::isTrue);
      case OR -> parts.stream().anyMatch(this::isTrue);
      case XOR -> parts.stream().filter(this::isTrue).count() % 2 == 1;
      case IF -> isTrue(parts.get(isTrue(parts.get(0)) ? 1 : 2));
      case SUM -> isWithin(parts, (Range) formula.detail);
    };
  }

  private boolean isWithin(List<Formula> terms, Range range) {
    BigInteger sum = total(terms, range);
    return (range.min() == null || sum.compareTo(range.min()) >= 0)
        && (range.max() == null || sum.compareTo(range.max()) <= 0);
  }

  private BigInteger total(List<Formula> terms, Range range) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < terms.size(); i++) {
      sum = isTrue(terms.get(i)) ? sum.add(range.weights().get(i)) : sum;
    }
    return sum;
  }

  private boolean isTrue(Formula formula) {
    return Objects.requireNonNull(values.get(formula));
  }
}
