package org.keelsat.local.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.local.Instances;
import org.keelsat.local.Wcnf;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.MaxSatJob;

class PartitionCrossoverTest {
  /** More than all soft weights together. */
  private static final long HARD = 1_000_000;

  /** Chen (2018), Table 4.1. */
  @Test
  void tunnelsToTheOptimumOfChensExample() {
    int[] literals = {
      1, -3, 6, 2, -1, 6, -1, 2, 4, -4, 1, 14, -5, 4, 2, -6, 10, 13, 8, -18, 6, 7, -12, -15, 9, 11,
      14, -10, -2, 17, -11, 16, 17, 12, -10, 17, -13, -12, 15, 14, -4, 16, -9, 14, 16, -15, -7, -13,
      16, -9, -11, 17, -5, -16, -18, -7, 13, 3, 6, -14
    };
    Cnf.Builder formula = Cnf.builder();
    for (int i = 0; i < literals.length; i += 3) {
      formula.add(Arrays.copyOfRange(literals, i, i + 3));
    }
    MaxSatJob job = Instances.job(Wcnf.allSoft(formula.build()), 0);
    byte[] first = new byte[18];
    byte[] second = {1, 1, 1, 0, 0, 0, 1, 1, 1, 0, 1, 1, 1, 0, 1, 1, 0, 1};
    PartitionCrossover crossover = new PartitionCrossover(job.problem(), job.budget());

    byte[] offspring = offspring(crossover, first, second);

    assertThat(job.problem().cost(first)).isOne();
    assertThat(job.problem().cost(second)).isOne();
    assertThat(crossover.components).isEqualTo(3);
    assertThat(job.problem().cost(offspring)).isZero();
  }

  @Property(tries = 400, seed = "41")
  void theOffspringIsTheBestOfAllRecombinations(@ForAll long seed) {
    Random random = new Random(seed);
    Wcnf instance = Instances.overconstrained(18, random.nextInt(12), random.nextInt(40), 9, seed);
    MaxSatJob job = Instances.job(instance, 0);
    FlatInstance problem = job.problem();
    byte[] first = new byte[problem.variableCount];
    byte[] second = new byte[problem.variableCount];
    for (int variable = 0; variable < first.length; variable++) {
      first[variable] = (byte) random.nextInt(2);
      second[variable] = (byte) random.nextInt(2);
    }
    int[] label = labels(problem, first, second);
    int[] roots =
        IntStream.range(0, first.length)
            .filter(v -> first[v] != second[v] && label[v] == v)
            .toArray();
    long best = Long.MAX_VALUE;
    for (int choice = 0; choice < 1 << roots.length; choice++) {
      byte[] child = first.clone();
      for (int variable = 0; variable < child.length; variable++) {
        int component = Arrays.binarySearch(roots, label[variable]);
        if (component >= 0 && ((choice >> component) & 1) == 1) {
          child[variable] = second[variable];
        }
      }
      best = Math.min(best, badness(problem, child));
    }
    PartitionCrossover crossover = new PartitionCrossover(problem, job.budget());
    // An earlier call must leave nothing behind.
    crossover.recombine(second, new byte[first.length]);

    assertThat(badness(problem, offspring(crossover, first, second))).isEqualTo(best);
    assertThat(crossover.components).isEqualTo(roots.length);
  }

  /** Labels each variable with the least of its component, by spreading labels until they rest. */
  private static int[] labels(FlatInstance problem, byte[] first, byte[] second) {
    int[] label = IntStream.range(0, first.length).toArray();
    for (int visit = 0; visit < first.length * problem.clauseCount; visit++) {
      int clause = visit % problem.clauseCount;
      int[] literals =
          Arrays.copyOfRange(problem.literals, problem.starts[clause], problem.starts[clause + 1]);
      if (IntStream.of(literals)
          .noneMatch(l -> FlatInstance.isTrue(l, first) && FlatInstance.isTrue(l, second))) {
        int[] free =
            IntStream.of(literals).map(l -> l >> 1).filter(v -> first[v] != second[v]).toArray();
        int least = IntStream.of(free).map(v -> label[v]).min().orElse(0);
        IntStream.of(free).forEach(v -> label[v] = least);
      }
    }
    return label;
  }

  private static long badness(FlatInstance problem, byte[] values) {
    return StateTest.falseWeight(
        problem, values, c -> c < problem.hardCount ? HARD : problem.weights[c]);
  }

  private static byte[] offspring(PartitionCrossover crossover, byte[] first, byte[] second) {
    crossover.recombine(first, second);
    byte[] child = first.clone();
    for (int i = 0; i < crossover.takenCount; i++) {
      child[crossover.taken[i]] = second[crossover.taken[i]];
    }
    return child;
  }
}
