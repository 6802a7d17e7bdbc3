package org.keelsat.cli.lab;

import java.util.stream.LongStream;
import picocli.CommandLine.Option;

/** How often an experiment repeats each run. */
final class SeedsOption {
  private static final int MOST = 100_000;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run with seeds 0 to N - 1; all but 0 also shuffle the clauses (default: 1).")
  int count = 1;

  long[] values() {
    if (count < 1 || count > MOST) {
      throw new IllegalArgumentException("--seeds must be from 1 to " + MOST + ", not " + count);
    }
    return LongStream.range(0, count).toArray();
  }
}
