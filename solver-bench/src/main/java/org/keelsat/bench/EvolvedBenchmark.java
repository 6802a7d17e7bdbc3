package org.keelsat.bench;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.lab.evolution.Heuristic;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.generate.Generator;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.SearchView;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Solves with a formula as text, and with the same formula as plain Java. The search is the same,
 * so the difference is what interpreting costs.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class EvolvedBenchmark extends ShortBenchmark {
  private static final String CLASS = "CompiledFormula";
  private static final int COMMUNITY_SIZE = 55;

  /** A role and a formula, with a colon between them. */
  @Param({
    "branching:f-s+(8+(8+s-s-(f-s)-s-s-s)-(f-s)-s-s)",
    "branching:h(64)+g*f-s/(i+9)+(g-s*0.1)/(i*i+h(2)/g+7)+g/(3+s/g)",
    "deletion:s*0.9+g(1.001)*lbdi/(n+lbd)+1/i"
  })
  public String formula = "";

  /** Whether the formula runs as its exported class. */
  @Param({"false", "true"})
  public boolean compiled;

  /** The size of the modularity formula, of which 5,000 conflicts are timed. */
  @Param("3000")
  public int variables;

  private SolverConfig config = SolverConfig.builder().build();
  private Cnf instance = Cnf.builder().build();

  /** Generates the instance, and compiles the class if it is asked for. */
  @Setup
  public void build() throws IOException, IllegalAccessException {
    String[] parts = formula.split(":", 2);
    Heuristic heuristic =
        Heuristic.of(
            Heuristic.Role.valueOf(parts[0].toUpperCase(Locale.ROOT)), parts[parts.length - 1]);
    int communities = Math.max(5, variables / COMMUNITY_SIZE);
    instance = Generator.modularity(variables, variables * 19 / 5, 3, communities, 0.8, 1).toCnf();
    config = heuristic.applyTo(Configuration.parse("minisat")).toSolverConfig();
    if (compiled) {
      Class<?> type = compile(heuristic);
      SolverConfig.Builder builder = config.toBuilder();
      if (heuristic.role() == Heuristic.Role.BRANCHING) {
        builder.branching(search -> (BranchingHeuristic) create(type, search));
      } else {
        builder.deletion(search -> (DeletionPolicy) create(type, search));
      }
      config = builder.build();
    }
  }

  /** Measures one solve, and returns its ticks. */
  @Benchmark
  public long solve() {
    try (Solver solver = Solver.create(config)) {
      solver.add(instance).solve(Limits.conflicts(5_000));
      return solver.statistics().ticks();
    }
  }

  private static Class<?> compile(Heuristic heuristic) throws IOException, IllegalAccessException {
    Path folder = Files.createTempDirectory("keelsat");
    Path source = folder.resolve(CLASS + ".java");
    Path binary = folder.resolve(CLASS + ".class");
    try {
      Files.writeString(
          source, heuristic.toJava(EvolvedBenchmark.class.getPackageName() + "." + CLASS));
      String classPath = System.getProperty("java.class.path");
      ToolProvider.getSystemJavaCompiler()
          .run(null, null, null, "-proc:none", "-cp", classPath, source.toString());
      // A hidden class may have the name of an earlier one.
      return MethodHandles.lookup()
          .defineHiddenClass(Files.readAllBytes(binary), true)
          .lookupClass();
    } finally {
      Files.deleteIfExists(source);
      Files.deleteIfExists(binary);
      Files.delete(folder);
    }
  }

  private static Object create(Class<?> type, SearchView search) {
    try {
      return type.getConstructor(SearchView.class).newInstance(search);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(failure.toString(), failure);
    }
  }
}
