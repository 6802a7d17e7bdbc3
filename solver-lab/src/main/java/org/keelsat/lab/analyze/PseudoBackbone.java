package org.keelsat.lab.analyze;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keelsat.Literal;

/**
 * The values that good local optima share (Chen, 2018, 3.1.2). Each pair of optima gives one such
 * set. This one is that of the pair whose fixing leaves the median number of components, with
 * figures on all pairs beside it. Immutable.
 *
 * <p>Unlike a backbone it is a guess: fixing it may exclude every model.
 */
public final class PseudoBackbone {
  private record Pair(BitSet one, BitSet other, int shared, int components) {}

  final Fixing.Outcome outcome;
  private final int[] names;
  private final LocalOptima optima;

  /** By rising number of components. */
  private final List<Pair> pairs = new ArrayList<>();

  private final Pair median;

  PseudoBackbone(DenseClauses clauses, Fixing fixing, LocalOptima optima) {
    this.optima = optima;
    names = clauses.names;
    for (int i = 0; i < optima.values.length; i++) {
      for (int j = 0; j < i; j++) {
        BitSet one = optima.values[i];
        BitSet other = optima.values[j];
        int shared = names.length - differences(one, other).cardinality();
        int components = Partition.components(fixing.fixShared(one, other).rest()).count();
        pairs.add(new Pair(one, other, shared, components));
      }
    }
    pairs.sort(Comparator.comparingInt(Pair::components));
    median = pairs.get(pairs.size() / 2);
    outcome = fixing.fixShared(median.one(), median.other());
  }

  private static BitSet differences(BitSet one, BitSet other) {
    BitSet differences = (BitSet) one.clone();
    differences.xor(other);
    return differences;
  }

  /** Returns the shared values, by rising variable. The list is unmodifiable. */
  public List<Literal> literals() {
    return IntStream.range(0, names.length)
        .filter(variable -> median.one().get(variable) == median.other().get(variable))
        .mapToObj(variable -> Literal.of((median.one().get(variable) ? 1 : -1) * names[variable]))
        .toList();
  }

  /** Returns the number of those values. */
  public int size() {
    return median.shared();
  }

  /** Returns how many more variables unit propagation sets once they are fixed. */
  public int implied() {
    return outcome.implied();
  }

  /** Returns how many clauses lose their last literal to the fixed and implied values. */
  public int falsified() {
    return outcome.falsified();
  }

  /** Returns how many clauses each local optimum leaves false, in rising order. Unmodifiable. */
  public List<Integer> optimumCosts() {
    return sorted(Arrays.stream(optima.falseClauses));
  }

  /** Returns how many values each pair of optima shares, in rising order. Unmodifiable. */
  public List<Integer> pairSizes() {
    return sorted(pairs.stream().mapToInt(Pair::shared));
  }

  /** Returns how many components each pair's fixing leaves, in rising order. Unmodifiable. */
  public List<Integer> pairComponents() {
    return sorted(pairs.stream().mapToInt(Pair::components));
  }

  /** Returns how many values all the optima share. */
  public int sharedByAll() {
    BitSet differing = new BitSet();
    for (BitSet values : optima.values) {
      differing.or(differences(values, optima.values[0]));
    }
    return names.length - differing.cardinality();
  }

  /**
   * Tells whether the budget allowed fewer than ten runs, or ended one before its local optimum.
   */
  public boolean ranOut() {
    return optima.ranOut;
  }

  private static List<Integer> sorted(IntStream numbers) {
    return numbers.sorted().boxed().toList();
  }
}
