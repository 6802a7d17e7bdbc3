package org.keelsat.core.simplify;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Says whether an odd number of some variables, which ascend, is true. */
@SuppressWarnings("ArrayRecordComponent") // Two with arrays of their own are meant to differ.
record Parity(int[] variables, boolean odd) {
  int width() {
    return variables.length;
  }

  int[] sharedWith(Parity other) {
    return IntStream.of(variables).filter(other::has).toArray();
  }

  Parity plus(Parity other) {
    int[] unshared =
        IntStream.concat(IntStream.of(variables), IntStream.of(other.variables))
            .filter(variable -> has(variable) != other.has(variable))
            .sorted()
            .toArray();
    return new Parity(unshared, odd != other.odd);
  }

  private boolean has(int variable) {
    return Arrays.binarySearch(variables, variable) >= 0;
  }
}
