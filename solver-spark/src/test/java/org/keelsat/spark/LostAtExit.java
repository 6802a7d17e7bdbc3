package org.keelsat.spark;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.keelsat.Limits;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Job;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.generate.Generator;

/** Prints what becomes of a job that fails in the JVM's shutdown, while the context still lives. */
public final class LostAtExit {
  private static final int BEFORE_SPARKS_HOOKS = 1000;

  private LostAtExit() {}

  public static void main(String[] args) {
    JavaSparkContext spark = new JavaSparkContext("local[1]", "test", new SparkConf());
    Job endless =
        new Job(
            Configuration.parse("default"),
            InstanceSource.generated(() -> Generator.pigeonhole(20, 19)),
            0,
            Limits.time(Duration.ofHours(1)));
    CompletableFuture<Row> row = SparkLab.runner(spark).submit(endless);
    Runnable loseTheJob =
        () -> {
          spark.cancelAllJobs();
          System.out.println(
              row.handle((made, failure) -> made != null ? "a row" : "no row: " + failure).join());
        };
    ShutdownHookManager.get().addShutdownHook(loseTheJob, BEFORE_SPARKS_HOOKS);
    System.exit(0);
  }
}
