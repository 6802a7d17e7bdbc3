package org.keelsat.lab.evolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Row;

/** The training instances that the base solves, easiest first, with what it needs for each. */
record Baseline(List<Case> cases) {
  record Case(InstanceSource instance, Row row) {}

  /** Takes one row for each instance. */
  static Baseline of(List<InstanceSource> instances, List<Row> rows) {
    return new Baseline(
        IntStream.range(0, rows.size())
            .mapToObj(i -> new Case(instances.get(i), rows.get(i)))
            .filter(one -> one.row.isSolved())
            .sorted(Comparator.comparingLong(one -> one.row.ticks()))
            .toList());
  }

  /**
   * Draws distinct cases. At first, while most formulas are poor, the easy ones are likelier; as
   * the progress goes from 0 to 1, all become equally likely (Bertels 4.1.2).
   */
  Baseline sample(int size, double progress, SplittableRandom random) {
    int count = cases.size();
    double[] weights = new double[count];
    double total = 0;
    for (int rank = 0; rank < count; rank++) {
      weights[rank] = progress + (1 - progress) * 2 * (count - rank) / (count + 1);
      total += weights[rank];
    }
    List<Integer> left = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    List<Case> drawn = new ArrayList<>();
    while (drawn.size() < size && !left.isEmpty()) {
      double point = random.nextDouble() * total;
      int at = 0;
      while (at < left.size() - 1 && point >= weights[left.get(at)]) {
        point -= weights[left.get(at++)];
      }
      int rank = left.remove(at);
      total -= weights[rank];
      drawn.add(cases.get(rank));
    }
    return new Baseline(drawn);
  }

  double total(Objective objective) {
    return cases.stream().mapToDouble(one -> objective.of(one.row)).sum();
  }

  double greatest(Objective objective) {
    return cases.stream().mapToDouble(one -> objective.of(one.row)).max().orElseThrow();
  }

  List<InstanceSource> instances() {
    return cases.stream().map(Case::instance).toList();
  }
}
