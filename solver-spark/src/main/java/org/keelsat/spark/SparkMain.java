package org.keelsat.spark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.cli.Main;
import org.keelsat.cli.Platform;
import org.keelsat.lab.cube.CubeRunner;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Runner;

/** What {@code spark-submit} starts: the {@code keelsat} command, with its workers on Spark. */
public final class SparkMain {
  private SparkMain() {}

  /** Runs the command, and ends the JVM with its exit code. */
  public static void main(String[] args) {
    Main.runAndExit(args, new Cluster());
  }

  /** Spark starts at its first use, so that help and most mistakes need no cluster. */
  private static final class Cluster implements Platform {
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

    @Override
    public synchronized void close() {
      // The interrupt of Ctrl-C has done its work, and would cut the clean-up short.
      Thread.interrupted();
      if (started != null) {
        started.stop();
      }
    }

    private synchronized JavaSparkContext spark() {
      if (started == null) {
        started = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "KeelSAT"));
      }
      return started;
    }
  }
}
