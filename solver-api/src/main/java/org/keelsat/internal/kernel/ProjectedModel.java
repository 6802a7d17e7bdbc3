package org.keelsat.internal.kernel;

import java.util.Arrays;
import java.util.StringJoiner;
import org.keelsat.Literal;
import org.keelsat.Model;

/** The values of some of the user's variables, one bit each, in the order of their numbers. */
final class ProjectedModel implements Model {
  private final int[] numbers;
  private final long[] values;
  private final boolean refusesOthers;

  ProjectedModel(int[] numbers, long[] values, boolean refusesOthers) {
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
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int index = 0; index < numbers.length; index++) {
      text.add(Integer.toString(valueAt(index) ? numbers[index] : -numbers[index]));
    }
    return text.toString();
  }

  private boolean valueAt(int index) {
    return ((values[index >> 6] >>> index) & 1) != 0;
  }
}
