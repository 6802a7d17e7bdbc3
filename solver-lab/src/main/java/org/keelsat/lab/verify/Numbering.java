package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Numbers variables densely as they are met. Inside the checker, variable {@code v} has the
 * literals {@code 2v} and, negated, {@code 2v + 1}.
 */
final class Numbering {
  private final Int2IntOpenHashMap inside = new Int2IntOpenHashMap();
  private final IntArrayList outside = new IntArrayList();

  Numbering() {
    inside.defaultReturnValue(-1);
  }

  int literalCount() {
    return 2 * outside.size();
  }

  int fromDimacs(int dimacs) {
    int variable = inside.get(Math.abs(dimacs));
    if (variable < 0) {
      variable = outside.size();
      inside.put(Math.abs(dimacs), variable);
      outside.add(Math.abs(dimacs));
    }
    return 2 * variable + (dimacs < 0 ? 1 : 0);
  }

  int[] toDimacs(int[] literals) {
    return Arrays.stream(literals).map(this::toDimacs).toArray();
  }

  private int toDimacs(int literal) {
    int variable = outside.getInt(literal >> 1);
    return (literal & 1) == 0 ? variable : -variable;
  }
}
