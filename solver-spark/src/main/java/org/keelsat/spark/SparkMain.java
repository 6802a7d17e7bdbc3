package org.keelsat.spark;

import org.keelsat.cli.Main;

/** What {@code spark-submit} starts: the {@code keelsat} command, with its workers on Spark. */
public final class SparkMain {
  private SparkMain() {}

  /** Runs the command, and ends the JVM with its exit code. */
  public static void main(String[] args) {
    Main.runAndExit(args, new Cluster());
  }
}
