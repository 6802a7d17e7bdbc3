package org.keelsat.sat4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.sat4j.Problems.vec;

import java.io.File;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.sat4j.core.Vec;
import org.sat4j.core.VecInt;
import org.sat4j.pb.ObjectiveFunction;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.tools.ModelIterator;

/** The adapter beside Sat4j 2.3.5, and beside a core jar alone. */
class ClassPathTest {
  private static final Path OLDER = Path.of("target", "dependency");

  public static final class CoreProgram implements Callable<Object> {
    @Override
    public Object call() throws Exception {
      ISolver solver = KeelSat4jCore.newSolver();
      solver.addExactly(new VecInt(new int[] {1, 2, 3, 4}), 2);
      IConstr unit = solver.addClause(new VecInt(new int[] {1}));
      int needed = solver.isSatisfiable() ? solver.primeImplicant().length : -1;
      solver.removeConstr(unit);
      ModelIterator models = new ModelIterator(solver);
      int count = 0;
      while (models.isSatisfiable()) {
        count += models.model().length / 4;
      }
      return List.of(needed, count);
    }
  }

  public static final class PbProgram implements Callable<Object> {
    @Override
    public Object call() throws Exception {
      PseudoOptDecorator optimizer = KeelSat4j.newOptimizer();
      optimizer.addAtLeast(vec(1, 2, 3), vec(2, 3, 4), 5);
      BigInteger[] costs = {BigInteger.TEN, BigInteger.TWO, BigInteger.ONE};
      optimizer.setObjectiveFunction(new ObjectiveFunction(vec(1, 2, 3), new Vec<>(costs)));
      return new OptToPBSATAdapter(optimizer).isSatisfiable()
          ? optimizer.getObjectiveValue()
          : "none";
    }
  }

  @Test
  void theCoreJarOfEitherReleaseIsEnough() throws Exception {
    Path current =
        Path.of(ISolver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertThat(run(CoreProgram.class, current)).isEqualTo(List.of(4, 6));
    assertThat(run(CoreProgram.class, older("core"))).isEqualTo(List.of(4, 6));
  }

  @Test
  void theOptimizerRunsOnTheOlderRelease() throws Exception {
    assertThat(run(PbProgram.class, older("core"), older("pb"))).isEqualTo(BigInteger.valueOf(3));
  }

  private static Path older(String part) {
    return OLDER.resolve("org.ow2.sat4j." + part + "-2.3.5.jar");
  }

  private static Object run(Class<? extends Callable<Object>> program, Path... sat4j)
      throws Exception {
    List<Path> path = new ArrayList<>(List.of(sat4j));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty() && !entry.contains("org.ow2.sat4j")) {
        path.add(Path.of(entry));
      }
    }
    URL[] urls = new URL[path.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = path.get(i).toUri().toURL();
    }
    try (URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
      return ((Callable<?>) loader.loadClass(program.getName()).getConstructor().newInstance())
          .call();
    }
  }
}
