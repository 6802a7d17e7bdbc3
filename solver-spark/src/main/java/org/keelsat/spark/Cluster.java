package org.keelsat.spark;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.cli.platform.Platform;
import org.keelsat.lab.cube.CubeRunner;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Runner;
import org.keelsat.lab.support.Shutdown;

/** The command's own Spark. It starts at its first use, so help and most mistakes need none. */
final class Cluster implements Platform {
  /** Hadoop runs Spark's shutdown hooks among its own, one by one, the highest priority first. */
  private static final int AFTER_ALL_HOOKS = -1;

  /** Less than a signal waits for the command. */
  private static final long PATIENCE_SECONDS = 5;

  private @Nullable CompletableFuture<Boolean> cleanedUp;
  private @Nullable JavaSparkContext started;

  @Override
  public Runner runner(int threads) {
    return SparkLab.runner(spark());
  }

  @Override
  public CubeRunner cubeRunner(Cnf formula, int threads) {
    return SparkLab.cubeRunner(spark(), formula);
  }

  @Override
  public List<InstanceSource> instances(String uri) throws IOException {
    return SparkLab.instances(spark(), uri);
  }

  /** After a signal the JVM halts next, so Spark's hooks must have deleted its scratch folders. */
  @Override
  public synchronized void close() {
    // The interrupt of Ctrl-C has done its work, and would cut the clean-up short.
    Thread.interrupted();
    if (started != null && !Shutdown.hasBegun()) {
      started.stop();
    }
    if (cleanedUp != null && Shutdown.hasBegun()) {
      cleanedUp.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }
  }

  private synchronized JavaSparkContext spark() {
    if (started == null) {
      if (Shutdown.hasBegun()) {
        throw new IllegalStateException("interrupted before Spark started");
      }
      CompletableFuture<Boolean> lastHook = new CompletableFuture<>();
      ShutdownHookManager.get().addShutdownHook(() -> lastHook.complete(true), AFTER_ALL_HOOKS);
      cleanedUp = lastHook;
      started = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "KeelSAT"));
    }
    return started;
  }
}
