package org.keelsat.cli.platform;

import java.io.IOException;
import java.util.List;
import org.keelsat.Cnf;
import org.keelsat.lab.cube.CubeRunner;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Runner;

/** This machine alone. */
public final class ThreadPlatform implements Platform {
  @Override
  public Runner runner(int threads) {
    return Runner.threads(threads);
  }

  @Override
  public CubeRunner cubeRunner(Cnf formula, int threads) {
    return CubeRunner.threads(formula, threads);
  }

  @Override
  public List<InstanceSource> instances(String uri) throws IOException {
    throw new IOException(uri + ": keelsat reads local paths; keelsat-spark also reads URIs");
  }

  @Override
  public void close() {}
}
