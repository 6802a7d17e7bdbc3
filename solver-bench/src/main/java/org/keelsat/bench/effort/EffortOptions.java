package org.keelsat.bench.effort;

import static org.keelsat.bench.report.BenchException.require;

import java.util.stream.LongStream;
import org.keelsat.Limits;
import picocli.CommandLine.Option;

/** The options that {@code effort} and {@code hints} share. */
final class EffortOptions {
  private static final int MAX_SEEDS = 100;

  @Option(names = "--seeds", paramLabel = "N", description = "Use the seeds from 1 to this.")
  int seeds = 3;

  @Option(names = "--tick-limit", paramLabel = "N", description = "For each solve.")
  long tickLimit = 1_000_000_000;

  long[] seeds() {
    require(seeds >= 1 && seeds <= MAX_SEEDS, "--seeds must be from 1 to " + MAX_SEEDS);
    return LongStream.rangeClosed(1, seeds).toArray();
  }

  Limits limits() {
    require(tickLimit >= 1, "--tick-limit must be 1 or more");
    // The largest long means no limit, which an experiment refuses.
    return Limits.ticks(Math.min(tickLimit, Long.MAX_VALUE - 1));
  }
}
