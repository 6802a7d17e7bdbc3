package org.keelsat.cli.platform;

import java.io.IOException;
import java.util.List;
import org.keelsat.Cnf;
import org.keelsat.lab.cube.CubeRunner;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Runner;

/** Where the commands do their parallel work. solver-spark has one of its own. */
public interface Platform extends AutoCloseable {
  /** Returns a runner. A platform that has workers of its own ignores the count of threads. */
  Runner runner(int threads);

  /** Returns a runner of cubes, as {@link #runner} does. */
  CubeRunner cubeRunner(Cnf formula, int threads);

  /** Returns the formulas at a URI, such as {@code hdfs:///cnf}: at least one. */
  List<InstanceSource> instances(String uri) throws IOException;

  @Override
  void close();
}
