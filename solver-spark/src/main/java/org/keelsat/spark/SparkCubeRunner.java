package org.keelsat.spark;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.keelsat.Cnf;
import org.keelsat.lab.cube.Batch;
import org.keelsat.lab.cube.CubeRunner;

/** Runs each batch as a task. The tasks of one executor share its copy of the formula. */
final class SparkCubeRunner implements CubeRunner {
  private final Cnf formula;
  private final Broadcast<Cnf> broadcast;
  private final Tasks tasks;

  SparkCubeRunner(JavaSparkContext spark, Cnf formula) {
    this.formula = Objects.requireNonNull(formula, "formula");
    broadcast = spark.broadcast(formula);
    tasks = new Tasks(spark);
  }

  @Override
  public Cnf formula() {
    return formula;
  }

  @Override
  public CompletableFuture<Batch.Outcome> submit(Batch batch) {
    Broadcast<Cnf> shared = broadcast;
    return tasks.submit(
        Batch.Outcome.class,
        () -> batch.run(shared.value()),
        reason -> {
          throw new IllegalStateException(reason);
        });
  }

  @Override
  public int parallelism() {
    return tasks.parallelism();
  }

  /** Cancelled tasks may still read the broadcast, so it is left to Spark's cleaner. */
  @Override
  public void close() {
    tasks.close();
  }
}
