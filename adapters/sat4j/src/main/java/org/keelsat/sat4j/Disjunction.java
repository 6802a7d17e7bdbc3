package org.keelsat.sat4j;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;

/** A clause that is no tautology. */
final class Disjunction extends Constraint {
  private Disjunction(int[] literals) {
    super(literals);
  }

  /** Takes the array over. */
  static Constraint of(int[] literals) {
    return hasDistinctVariables(literals)
        ? new Disjunction(literals)
        : Inequality.atLeast(literals, Inequality.ones(literals.length), BigInteger.ONE);
  }

  private static boolean hasDistinctVariables(int[] literals) {
    if (literals.length == 2) {
      return Math.abs(literals[0]) != Math.abs(literals[1]);
    }
    int[] variables = new int[literals.length];
    Arrays.setAll(variables, i -> Math.abs(literals[i]));
    Arrays.sort(variables);
    for (int i = 1; i < variables.length; i++) {
      if (variables[i] == variables[i - 1]) {
        return false;
      }
    }
    return true;
  }

  @Override
  Formula formula() {
    return Formula.anyOf(terms());
  }

  @Override
  void addTo(Logic logic) {
    logic.solver().add(literals);
  }

  @Override
  int @Nullable [] forced(IntPredicate known) {
    int open = 0;
    for (int literal : literals) {
      if (!known.test(-literal)) {
        if (open != 0 || known.test(literal)) {
          return IntArrays.EMPTY_ARRAY;
        }
        open = literal;
      }
    }
    return open == 0 ? null : new int[] {open};
  }

  @Override
  boolean isImpliedBy(IntPredicate known) {
    for (int literal : literals) {
      if (known.test(literal)) {
        return true;
      }
    }
    return false;
  }

  @Override
  String text(Function<Integer, String> names) {
    return joined(names, " ") + " 0";
  }
}
