package org.keelsat.bench.scale;

import java.time.Duration;
import java.util.Arrays;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.Status;
import org.keelsat.bench.process.HeapWatch;

/**
 * Measures KeelSAT on one circuit: {@code ScaleMain VARIABLES SEED CONFLICTS SECONDS}. Prints each
 * figure as soon as it is known, so that those before a crash survive it.
 */
final class ScaleMain {
  static final String LOAD = "load, s";
  static final String FIRST_CALL = "first call, s";
  static final String CONFLICTS = "conflicts in second call";
  static final String SECOND_CALL = "second call, s";
  static final String PEAK_HEAP = "peak heap, MiB";
  static final String LIVE_HEAP = "live heap, MiB";
  static final String LATEST_STOP = "latest stop, ms";
  static final String STATUS = "status";

  private static final Duration SHORT_CALL = Duration.ofMillis(10);

  private ScaleMain() {}

  public static void main(String[] args) {
    int variables = Integer.parseInt(args[0]);
    long seed = Long.parseLong(args[1]);
    Limits firstLimits = Limits.conflicts(Long.parseLong(args[2]));
    Duration searchTime = Duration.ofMillis((long) (Double.parseDouble(args[3]) * 1000));
    HeapWatch heap = new HeapWatch();
    try (Solver solver = Solver.create()) {
      long start = System.nanoTime();
      Circuit.generate(variables, seed, solver::add);
      reportTime(LOAD, start);

      start = System.nanoTime();
      Result first = solver.solve(firstLimits);
      reportTime(FIRST_CALL, start);
      check(first, variables, seed);

      long conflicts = solver.statistics().conflicts();
      start = System.nanoTime();
      Result second = solver.solve(Limits.time(searchTime));
      reportTime(SECOND_CALL, start);
      report(CONFLICTS, solver.statistics().conflicts() - conflicts);
      report(PEAK_HEAP, heap.peakBytes() >> 20);
      report(LIVE_HEAP, HeapWatch.liveBytes() >> 20);
      check(second, variables, seed);
      report(STATUS, second.status());
    }
    report(LATEST_STOP, latestStop(variables, seed, searchTime).toMillis());
  }

  /**
   * Short calls on a fresh solver meet every phase; returns the most that one overran its limit.
   */
  private static Duration latestStop(int variables, long seed, Duration total) {
    Duration longest = SHORT_CALL;
    try (Solver solver = Solver.create()) {
      Circuit.generate(variables, seed, solver::add);
      long first = System.nanoTime();
      Result result;
      do {
        long start = System.nanoTime();
        result = solver.solve(Limits.time(SHORT_CALL));
        longest = Duration.ofNanos(Math.max(longest.toNanos(), System.nanoTime() - start));
      } while (result.status() == Status.UNKNOWN && System.nanoTime() - first < total.toNanos());
      check(result, variables, seed);
    }
    return longest.minus(SHORT_CALL);
  }

  private static void check(Result result, int variables, long seed) {
    if (result.isUnsatisfiable()) {
      throw new IllegalStateException("wrong answer: the circuit is satisfiable");
    }
    if (result.isSatisfiable()) {
      Model model = result.model();
      Circuit.generate(
          variables,
          seed,
          clause -> {
            if (Arrays.stream(clause).noneMatch(model::isTrue)) {
              throw new IllegalStateException("wrong model: it fails " + Arrays.toString(clause));
            }
          });
    }
  }

  private static void reportTime(String name, long startNanos) {
    report(name, (System.nanoTime() - startNanos) / 1e9);
  }

  private static void report(String name, Object value) {
    System.out.println(name + "=" + value);
  }
}
