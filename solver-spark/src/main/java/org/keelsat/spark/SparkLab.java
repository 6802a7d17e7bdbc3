package org.keelsat.spark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.keelsat.Cnf;
import org.keelsat.lab.cube.CubeRunner;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Runner;

/**
 * Puts the lab's work on a Spark context, which stays the caller's to stop.
 *
 * <pre>{@code
 * try (Runner runner = SparkLab.runner(spark)) {
 *   new Experiment(configurations, SparkLab.instances(spark, "hdfs:///cnf"), limits).run(runner);
 * }
 * }</pre>
 */
public final class SparkLab {
  private SparkLab() {}

  /**
   * Returns a runner for experiments, evolution and selector training. Spark tries a job again
   * after a read error, a lack of memory or a lost executor. After {@code spark.task.maxFailures}
   * of those, the job has a failed row.
   */
  public static Runner runner(JavaSparkContext spark) {
    return new SparkRunner(spark);
  }

  /** Returns a runner of cubes. It broadcasts the formula once. */
  public static CubeRunner cubeRunner(JavaSparkContext spark, Cnf formula) {
    return new SparkCubeRunner(spark, formula);
  }

  /**
   * Returns the formulas at a path that Hadoop reads with the context's configuration: a file, a
   * folder as in {@link InstanceSource#folder}, or a glob of these. The executors open them. They
   * can be used for as long as the context runs.
   *
   * @throws IOException if the path cannot be listed, or has no formula
   */
  public static List<InstanceSource> instances(JavaSparkContext spark, String path)
      throws IOException {
    return HadoopListing.of(spark, path);
  }
}
