package org.keelsat.local.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.keelsat.Cnf;

/**
 * Notices weights that are really priority levels (Marques-Silva, Argelich, Graça and Lynce, 2011).
 * The heavy wishes change the cost only by multiples of their common divisor. Where that is more
 * than all lighter wishes weigh together, the heavy ones can be settled first.
 */
final class Priorities {
  private record Equals(BigInteger weight, IntArrayList wishes) {
    BigInteger total() {
      return weight.multiply(BigInteger.valueOf(wishes.size()));
    }
  }

  private final Map<BigInteger, Equals> byWeight = new HashMap<>();

  /** Takes the index of a clause, with a weight above 0. */
  void add(int wish, BigInteger weight) {
    byWeight.computeIfAbsent(weight, key -> new Equals(key, new IntArrayList(1))).wishes.add(wish);
  }

  /** Returns the levels, the most important first. */
  List<Level> levels(int part, Cnf clauses, IntConsumer poll) {
    List<Equals> groups = new ArrayList<>(byWeight.values());
    groups.sort(Comparator.comparing(Equals::weight).reversed());
    BigInteger lighter = BigInteger.ZERO;
    for (Equals group : groups) {
      lighter = lighter.add(group.total());
    }
    List<Level> levels = new ArrayList<>();
    BigInteger ofAllHeavier = BigInteger.ZERO;
    BigInteger unit = BigInteger.ZERO;
    int start = 0;
    for (int end = 1; end <= groups.size(); end++) {
      Equals group = groups.get(end - 1);
      lighter = lighter.subtract(group.total());
      unit = unit.equals(BigInteger.ONE) ? unit : unit.gcd(group.weight);
      ofAllHeavier = unit.equals(BigInteger.ONE) ? unit : ofAllHeavier.gcd(unit);
      if (ofAllHeavier.compareTo(lighter) > 0) {
        levels.add(level(part, unit, clauses, groups.subList(start, end)));
        start = end;
        unit = BigInteger.ZERO;
      }
      poll.accept(group.wishes.size());
    }
    return levels;
  }

  private static Level level(int part, BigInteger unit, Cnf clauses, List<Equals> groups) {
    IntArrayList wishes = new IntArrayList();
    BigInteger total = BigInteger.ZERO;
    for (Equals group : groups) {
      wishes.addAll(group.wishes);
      total = total.add(group.total());
    }
    BigInteger[] weights = new BigInteger[wishes.size()];
    int end = 0;
    for (Equals group : groups) {
      Arrays.fill(weights, end, end + group.wishes.size(), group.weight.divide(unit));
      end += group.wishes.size();
    }
    return new Level(part, unit, clauses, wishes.toIntArray(), weights, total.divide(unit));
  }
}
