package org.keelsat.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;

/**
 * Generated packages of up to five versions. A version needs ranges of the versions of up to three
 * earlier packages, of which the first ones are popular, and now and then one of two.
 */
final class Repository {
  private final Solver solver = Solver.create();
  private final Logic logic = Logic.of(solver);
  private final List<List<Formula>> versions = new ArrayList<>();
  private final Random random;
  private Sum size = Sum.count();
  private Sum age = Sum.count();

  /** An answer, and what it has cost. */
  record Resolution(Optimum optimum, long ticks) {}

  Repository(int packages, long seed) {
    random = new Random(seed);
    for (int index = 0; index < packages; index++) {
      String name = "p" + index;
      List<Formula> own =
          IntStream.rangeClosed(0, random.nextInt(5))
              .mapToObj(version -> Formula.variable(name + "-" + version))
              .toList();
      logic.add(Formula.variable(name).implies(Formula.anyOf(own)));
      logic.add(Sum.count(own).atMost(1));
      for (int version = 0; version < own.size(); version++) {
        size = size.plus(1, own.get(version));
        age = age.plus(own.size() - 1L - version, own.get(version));
        for (int needs = index == 0 ? 0 : random.nextInt(4); needs > 0; needs--) {
          logic.add(
              own.get(version).implies(random.nextInt(8) == 0 ? range().or(range()) : range()));
        }
      }
      versions.add(own);
    }
  }

  /** Installs the fewest packages that include these, and of those the newest versions. */
  Resolution resolve(int... wishes) {
    int[] assumptions = IntStream.of(wishes).map(i -> logic.literal("p" + i).toDimacs()).toArray();
    long before = solver.statistics().ticks();
    Optimum optimum = Optimizer.of(logic).minimize(Request.of(assumptions), size, age);
    return new Resolution(optimum, solver.statistics().ticks() - before);
  }

  private Formula range() {
    List<Formula> all = versions.get((int) (versions.size() * Math.pow(random.nextDouble(), 2)));
    int oldest = random.nextInt(all.size() / 2 + 1);
    int end = random.nextInt(6) == 0 ? Math.max(oldest + 1, all.size() - 1) : all.size();
    return Formula.anyOf(all.subList(oldest, end));
  }
}
