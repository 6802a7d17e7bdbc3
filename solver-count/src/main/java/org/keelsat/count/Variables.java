package org.keelsat.count;

import static org.keelsat.spi.Literals.isPositive;
import static org.keelsat.spi.Literals.not;
import static org.keelsat.spi.Literals.variable;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.keelsat.Model;
import org.keelsat.count.problem.Problem;
import org.keelsat.internal.kernel.ProjectedModel;

/** The user's variables, each with the literal of the simplified formula that has its value. */
final class Variables {
  private final int[] numbers;
  private final int[] images;
  private final boolean othersAreFree;

  /** Takes the arrays over. The numbers ascend. */
  Variables(int[] numbers, int[] images, boolean othersAreFree) {
    this.numbers = numbers;
    this.images = images;
    this.othersAreFree = othersAreFree;
  }

  IntStream numbers() {
    return Arrays.stream(numbers);
  }

  /** Returns the simplified formula's literal for a DIMACS literal of one of these variables. */
  int image(int dimacs) {
    int image = images[Arrays.binarySearch(numbers, Math.abs(dimacs))];
    return dimacs > 0 ? image : not(image);
  }

  /** Adds the variables of assumptions that are not among these yet, as constants. */
  Variables including(int[] assumptions) {
    SortedMap<Integer, Integer> further = new TreeMap<>();
    for (int literal : assumptions) {
      if (Arrays.binarySearch(numbers, Math.abs(literal)) < 0) {
        further.putIfAbsent(Math.abs(literal), literal > 0 ? Problem.TRUE : Problem.FALSE);
      }
    }
    if (further.isEmpty()) {
      return this;
    } else if (!othersAreFree) {
      throw new IllegalArgumentException(
          "variable " + further.firstKey() + " is not in the projection, so it cannot be assumed");
    }
    IntStream added = further.keySet().stream().mapToInt(Integer::intValue);
    int[] all = IntStream.concat(numbers(), added).sorted().toArray();
    int[] allImages =
        Arrays.stream(all).map(v -> further.containsKey(v) ? further.get(v) : image(v)).toArray();
    return new Variables(all, allImages, true);
  }

  /** Takes the simplified formula's true variables, with the constant among them. */
  Model model(BitSet values) {
    long[] bits = new long[numbers.length / Long.SIZE + 1];
    for (int i = 0; i < numbers.length; i++) {
      if (values.get(variable(images[i])) == isPositive(images[i])) {
        bits[i / Long.SIZE] |= 1L << i;
      }
    }
    return new ProjectedModel(numbers, bits, !othersAreFree);
  }
}
