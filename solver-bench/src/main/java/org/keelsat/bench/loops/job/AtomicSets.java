package org.keelsat.bench.loops.job;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Random;
import java.util.stream.IntStream;

/** Groups the features that are equal in every product, by splitting groups along models. */
final class AtomicSets extends FormulaJob {
  AtomicSets(int features, Random random) {
    super(features);
    formula.addAll(FeatureModel.clauses(features, random));
  }

  @Override
  public long run(Subject solver) {
    int[] leastEqual = new int[variables + 1];
    Deque<IntList> groups = new ArrayDeque<>();
    groups.push(IntArrayList.toList(IntStream.rangeClosed(1, variables)));
    while (!groups.isEmpty()) {
      IntList group = groups.pop();
      int least = group.getInt(0);
      leastEqual[least] = least;
      for (int i = 1; i < group.size(); ) {
        int other = group.getInt(i);
        if (solver.solve(least, -other) || solver.solve(-least, other)) {
          groups.push(splitOff(group, solver));
        } else {
          leastEqual[other] = least;
          i++;
        }
      }
    }
    return Arrays.hashCode(leastEqual);
  }

  /** Removes and returns the features that differ from the group's first in the model. */
  private static IntList splitOff(IntList group, Subject solver) {
    boolean first = solver.holds(group.getInt(0));
    IntList different = new IntArrayList();
    int kept = 0;
    for (int i = 0; i < group.size(); i++) {
      int feature = group.getInt(i);
      if (solver.holds(feature) == first) {
        group.set(kept++, feature);
      } else {
        different.add(feature);
      }
    }
    WrongAnswer.unless(!different.isEmpty(), "a model breaks an assumption");
    group.size(kept);
    return different;
  }
}
