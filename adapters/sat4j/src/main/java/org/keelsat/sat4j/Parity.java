package org.keelsat.sat4j;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.keelsat.logic.Formula;

/** An even or an odd number of some variables must hold. */
final class Parity extends Constraint {
  private final boolean even;

  private Parity(int[] variables, boolean even) {
    super(variables);
    this.even = even;
  }

  static Parity of(int[] literals, boolean even) {
    Set<Integer> unpaired = new LinkedHashSet<>();
    boolean flipped = false;
    for (int literal : literals) {
      flipped ^= literal < 0;
      if (!unpaired.remove(Math.abs(literal))) {
        unpaired.add(Math.abs(literal));
      }
    }
    return new Parity(unpaired.stream().mapToInt(Integer::intValue).toArray(), even != flipped);
  }

  @Override
  Formula formula() {
    Formula odd = Formula.oddOf(terms());
    return even ? odd.not() : odd;
  }

  /** Sat4j's {@code addParity} cannot report a contradiction, so a parity waits for the search. */
  @Override
  int[] forced(IntPredicate known) {
    return IntArrays.EMPTY_ARRAY;
  }

  @Override
  boolean isImpliedBy(IntPredicate known) {
    return Arrays.stream(literals).allMatch(v -> known.test(v) || known.test(-v))
        && (Arrays.stream(literals).filter(known).count() % 2 == 0) == even;
  }

  @Override
  String text(Function<Integer, String> names) {
    return joined(names, " ^ ") + (even ? " = 0" : " = 1");
  }
}
