package org.keelsat.spark;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.keelsat.Limits;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.Experiment;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.Runner;
import org.keelsat.lab.generate.Generator;

/**
 * Times one experiment on two threads and on Spark, in turns. The runs have a limit in ticks, so
 * that whatever slows them counts too. Arguments: rounds, runs, and the ticks of a run.
 */
public final class Overhead {
  private static final int WARM_UP_RUNS = 6;

  private Overhead() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    SparkConf conf =
        new SparkConf()
            .setAppName("overhead")
            .setIfMissing("spark.master", "local[2]")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.ui.enabled", "false");
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      System.out.print(
          measure(
              spark,
              Integer.parseInt(args[0]),
              Integer.parseInt(args[1]),
              Long.parseLong(args[2])));
    }
  }

  private static String measure(JavaSparkContext spark, int rounds, int runs, long ticks)
      throws IOException, InterruptedException {
    StringBuilder report = new StringBuilder();
    double[] total = new double[2];
    try (Runner threads = Runner.threads(2);
        Runner cluster = SparkLab.runner(spark)) {
      List<Runner> runners = List.of(threads, cluster);
      for (Runner runner : runners) {
        experiment(WARM_UP_RUNS, ticks).run(runner);
      }
      // Threads, Spark, Spark, threads: a drift in the machine's speed hits both alike.
      for (int turn = 0; turn < 2 * rounds; turn++) {
        int side = (turn + 1) / 2 % 2;
        long start = System.nanoTime();
        List<Row> rows = experiment(runs, ticks).run(runners.get(side)).rows();
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        total[side] += seconds;
        double run = rows.stream().mapToDouble(Row::seconds).average().orElseThrow();
        String name = side == 0 ? "threads" : "spark";
        report.append(String.format(Locale.ROOT, "%s %.2f s, %.3f s a run%n", name, seconds, run));
      }
    }
    return report
        + String.format(Locale.ROOT, "overhead %.1f%%%n", 100 * (total[1] / total[0] - 1));
  }

  private static Experiment experiment(int runs, long ticks) {
    List<InstanceSource> instances =
        LongStream.range(0, runs)
            .mapToObj(
                seed ->
                    InstanceSource.generated(() -> Generator.random(500, 2500, 3, 3, 0.5, seed)))
            .toList();
    return new Experiment(List.of(Configuration.parse("default")), instances, Limits.ticks(ticks));
  }
}
