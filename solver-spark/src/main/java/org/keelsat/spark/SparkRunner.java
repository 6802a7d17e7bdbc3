package org.keelsat.spark;

import java.util.concurrent.CompletableFuture;
import org.apache.spark.api.java.JavaSparkContext;
import org.keelsat.lab.experiment.Job;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.Runner;

/** Runs each job as a task. */
final class SparkRunner implements Runner {
  private final Tasks tasks;

  SparkRunner(JavaSparkContext spark) {
    tasks = new Tasks(spark);
  }

  @Override
  public CompletableFuture<Row> submit(Job job) {
    return tasks.submit(Row.class, job::attempt, job::failed);
  }

  @Override
  public int parallelism() {
    return tasks.parallelism();
  }

  @Override
  public void close() {
    tasks.close();
  }
}
