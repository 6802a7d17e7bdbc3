package org.keelsat.bench.loops;

import static org.keelsat.bench.report.BenchException.require;

import java.util.List;
import org.keelsat.bench.loops.job.Loop;
import picocli.CommandLine.Option;

/** What {@code loops} is asked to run. */
final class LoopOptions {
  private static final int MOST_INSTANCES = 100;
  private static final int LARGEST_SCALE = 100;

  @Option(
      names = {"-l", "--loop"},
      paramLabel = "NAME",
      split = ",",
      description = "The loops to run.")
  List<String> loops = Names.of(Loop.values());

  @Option(
      names = {"-s", "--solver"},
      paramLabel = "NAME",
      split = ",",
      description = "The solvers that run them.")
  List<String> solvers = Names.of(Contender.values());

  @Option(
      names = "--variant",
      paramLabel = "NAME",
      split = ",",
      description = "KeelSAT's state at the start of a loop.")
  List<String> variants = Names.of(Variant.values());

  @Option(names = "--skip-techniques", description = "Leave out the runs with a technique off.")
  boolean skipsTechniques;

  @Option(names = "--instances", paramLabel = "N", description = "Of each loop and size.")
  int instances = 5;

  @Option(names = "--scale", paramLabel = "FACTOR", description = "Multiplies every size.")
  double scale = 1;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long a JVM repeats its timed passes.")
  double seconds = 1.5;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each timed JVM, and for each technique.")
  double limitSeconds = 30;

  void validate() {
    require(
        !loops().isEmpty() && !contenders().isEmpty() && !variants().isEmpty(),
        "name at least one loop, solver and variant");
    require(
        contenders().contains(Contender.KEELSAT) || loops().stream().anyMatch(Loop::suitsPeers),
        "only keelsat can run these loops");
    require(
        instances >= 1 && instances <= MOST_INSTANCES,
        "--instances must be from 1 to " + MOST_INSTANCES);
    require(
        scale > 0 && scale <= LARGEST_SCALE,
        "--scale must be above 0 and at most " + LARGEST_SCALE);
    require(seconds >= 0, "--seconds must be 0 or more");
    require(limitSeconds > 0, "--time-limit must be above 0");
  }

  List<Loop> loops() {
    return Names.parse(loops, Loop.values(), "loop");
  }

  List<Contender> contenders() {
    return Names.parse(solvers, Contender.values(), "solver");
  }

  List<Variant> variants() {
    return Names.parse(variants, Variant.values(), "variant");
  }

  int size(Loop loop) {
    return (int) Math.max(Loop.LEAST_SIZE, Math.round(loop.size() * scale));
  }
}
