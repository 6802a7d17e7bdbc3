package org.keelsat.cli;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.keelsat.Cnf;
import org.keelsat.cli.platform.Platform;
import org.keelsat.lab.cube.CubeRunner;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Runner;

/** Like Spark under its own shutdown hook: a signal makes its calls fail, and clears the flag. */
final class DyingPlatform implements Platform {
  static final String WAITING = "waiting";

  /** With this property, the command starts only once the JVM's shutdown has begun. */
  static final String LATE = "late";

  public static void main(String[] args) {
    Runnable command = () -> Main.runAndExit(args, new DyingPlatform());
    if (Boolean.getBoolean(LATE)) {
      Runtime.getRuntime().addShutdownHook(new Thread(command));
      System.exit(143);
    }
    command.run();
  }

  @Override
  public Runner runner(int threads) {
    throw afterTheSignal();
  }

  @Override
  public CubeRunner cubeRunner(Cnf formula, int threads) {
    throw afterTheSignal();
  }

  @Override
  public List<InstanceSource> instances(String uri) {
    throw afterTheSignal();
  }

  @Override
  public void close() {}

  private static RuntimeException afterTheSignal() {
    System.out.println(WAITING);
    try {
      new CountDownLatch(1).await();
      throw new AssertionError("nothing opens the latch");
    } catch (InterruptedException signal) {
      return new IllegalStateException("the platform has stopped", signal);
    }
  }
}
