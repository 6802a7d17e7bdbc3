package org.keelsat.cli.count;

import org.jspecify.annotations.Nullable;
import org.keelsat.cli.options.Descriptions;
import org.keelsat.cli.options.NameOptions;
import org.keelsat.cli.options.Seconds;
import org.keelsat.cli.options.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code count} and {@code sample} share. */
@Command(
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class SpaceOptions {
  @Parameters(paramLabel = "FILE", description = "DIMACS CNF; - is standard input.")
  String file = "";

  @Option(
      names = "--over",
      paramLabel = "VARIABLES",
      description = "Tell models apart by these variables only, as in 3,7-9,NAME.")
  @Nullable String over;

  @Option(
      names = "--assume",
      paramLabel = "LITERALS",
      description = "Take these literals to be true, as in 3,-7,-NAME.")
  @Nullable String assume;

  @Mixin NameOptions names = new NameOptions();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Give up after this time, reading included.")
  long timeLimitNanos = Seconds.NO_LIMIT;

  @Option(names = "--strict", description = Descriptions.STRICT)
  boolean strict;

  @Option(names = "--quiet", description = "Print no comments but those of the answer.")
  boolean quiet;
}
