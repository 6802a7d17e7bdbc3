package org.keelsat.cli.optimize;

import org.keelsat.cli.options.Descriptions;
import org.keelsat.cli.options.Seconds;
import picocli.CommandLine.Option;

/** The options that {@code maxsat} and {@code pb} share. */
final class AnytimeOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Print the best solution after this time, reading included.")
  long timeLimitNanos = Seconds.NO_LIMIT;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the search (default: 0).")
  long seed;

  @Option(names = "--strict", description = Descriptions.STRICT)
  boolean strict;

  @Option(names = "--quiet", description = "Print no comment lines.")
  boolean quiet;
}
