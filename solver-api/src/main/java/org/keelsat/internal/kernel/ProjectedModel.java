package org.keelsat.internal.kernel;

import java.util.Arrays;
import org.keelsat.Literal;

/** The values of some of the user's variables, one bit each, in the order of their numbers. */
public final class ProjectedModel extends ListedModel {
  private final int[] numbers;
  private final long[] values;
  private final boolean refusesOthers;

  /** Takes both arrays over. The numbers ascend. */
  public ProjectedModel(int[] numbers, long[] values, boolean refusesOthers) {
    this.numbers = numbers;
    this.values = values;
    this.refusesOthers = refusesOthers;
  }

  @Override
  public boolean isTrue(int dimacsLiteral) {
    int variable = Literal.of(dimacsLiteral).variable();
    int index = Arrays.binarySearch(numbers, variable);
    if (index < 0 && refusesOthers) {
      throw new IllegalArgumentException("variable " + variable + " is not in the projection");
    }
    return (index >= 0 && valueAt(index)) == (dimacsLiteral > 0);
  }

  @Override
  protected int[] variables() {
    return numbers;
  }

  private boolean valueAt(int index) {
    return ((values[index >> 6] >>> index) & 1) != 0;
  }
}
