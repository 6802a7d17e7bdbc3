package org.keelsat.bench.local;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.keelsat.bench.report.Table;

/** Compares algorithms' costs with the first one's, in the terms of Chen (2018, section 4.3.2). */
final class CostReport {
  /** The cost of a run that left a hard clause false: it ranks last. */
  static final double NO_SOLUTION = Double.POSITIVE_INFINITY;

  private static final double SIGNIFICANCE = 0.05;

  private final List<String> algorithms;
  private final Table means;
  private final List<List<Difference>> differences = new ArrayList<>();

  /** Two mean costs on one instance. */
  private record Difference(double first, double own, boolean significant) {}

  CostReport(List<String> algorithms) {
    this.algorithms = algorithms;
    means = new Table("mean cost", algorithms);
    algorithms.forEach(algorithm -> differences.add(new ArrayList<>()));
  }

  /** Adds an instance, with the costs of each algorithm's runs. */
  void add(String instance, List<double[]> costs) {
    List<String> cells = new ArrayList<>();
    double[] first = costs.get(0);
    for (int i = 0; i < costs.size(); i++) {
      double[] own = costs.get(i);
      boolean significant =
          !Arrays.equals(first, own)
              && MannWhitneyUTest.withDefaults().test(first, own).getPValue() < SIGNIFICANCE;
      differences.get(i).add(new Difference(mean(first), mean(own), significant));
      long failed = Arrays.stream(own).filter(cost -> cost == NO_SOLUTION).count();
      String cell = failed > 0 ? "none in " + failed : Table.number(mean(own));
      cells.add(significant ? cell + " !" : cell);
    }
    means.add(instance, cells);
  }

  void print(PrintWriter out) {
    means.print(out);
    out.printf("! differs from the first: two-sided Mann-Whitney test, p < %s%n%n", SIGNIFICANCE);
    List<String> headings =
        List.of(
            "better",
            "significantly",
            "worse",
            "significantly",
            "tied",
            "mean gain where significant, %");
    Table summary = new Table("against " + algorithms.get(0), headings);
    for (int i = 1; i < algorithms.size(); i++) {
      List<Difference> all = differences.get(i);
      summary.add(
          algorithms.get(i),
          List.of(
              count(all, one -> one.own < one.first),
              count(all, one -> one.own < one.first && one.significant),
              count(all, one -> one.own > one.first),
              count(all, one -> one.own > one.first && one.significant),
              count(all, one -> one.own == one.first),
              meanGain(all)));
    }
    summary.print(out);
  }

  private static String meanGain(List<Difference> all) {
    double[] gains =
        all.stream()
            .filter(Difference::significant)
            .mapToDouble(one -> 100 * (one.first - one.own) / one.first)
            .filter(Double::isFinite)
            .toArray();
    return gains.length == 0 ? "-" : Table.number(mean(gains));
  }

  private static String count(List<Difference> all, Predicate<Difference> wanted) {
    return Long.toString(all.stream().filter(wanted).count());
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
