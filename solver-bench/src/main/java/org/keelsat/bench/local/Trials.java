package org.keelsat.bench.local;

import static org.keelsat.bench.report.BenchException.require;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.keelsat.Limits;
import org.keelsat.bench.report.BenchException;
import org.keelsat.local.MaxSatResult;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;
import picocli.CommandLine.Option;

/** Runs each algorithm on an instance under several seeds. */
final class Trials {
  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "SPEC",
      description = "As for keelsat maxsat; repeat it for each.")
  List<String> algorithms;

  @Option(names = "--seeds", paramLabel = "N", description = "Runs of each on each instance.")
  int seeds = 10;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run.")
  double limitSeconds = 1;

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time.")
  int jobs = 1;

  private boolean warm;

  record Trial(MaxSatResult result, double seconds) {}

  Trials(String... algorithms) {
    this.algorithms = List.of(algorithms);
  }

  /** Returns each algorithm's runs. They take turns, so that a slow minute hits them alike. */
  List<List<Trial>> run(Wcnf instance) throws InterruptedException {
    require(seeds > 0 && jobs > 0, "--seeds and --jobs must be above 0");
    require(limitSeconds > 0, "--time-limit must be above 0");
    if (!warm) {
      warm = true;
      algorithms.forEach(algorithm -> trial(instance, algorithm, -1));
    }
    List<Callable<Trial>> tasks = new ArrayList<>();
    for (int i = 0; i < seeds; i++) {
      int seed = i;
      algorithms.forEach(algorithm -> tasks.add(() -> trial(instance, algorithm, seed)));
    }
    List<List<Trial>> runs = new ArrayList<>();
    algorithms.forEach(algorithm -> runs.add(new ArrayList<>()));
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<Future<Trial>> done = pool.invokeAll(tasks);
      for (int i = 0; i < done.size(); i++) {
        runs.get(i % algorithms.size()).add(done.get(i).get());
      }
      return runs;
    } catch (ExecutionException failure) {
      throw new IllegalStateException(failure);
    } finally {
      pool.shutdownNow();
    }
  }

  private Trial trial(Wcnf instance, String algorithm, long seed) {
    MaxSatSolver solver;
    try {
      solver = MaxSatSolver.create(algorithm).seed(seed);
    } catch (IllegalArgumentException refused) {
      throw new BenchException("--algorithm: " + refused.getMessage(), refused);
    }
    long start = System.nanoTime();
    MaxSatResult result =
        solver.solve(instance, Limits.time(Duration.ofNanos((long) (limitSeconds * 1e9))));
    return new Trial(result, (System.nanoTime() - start) / 1e9);
  }
}
