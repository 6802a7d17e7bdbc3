package org.keelsat.bench.loops;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What some instances of a loop took together, and a digest of their results. */
record Cost(long rounds, long ticks, long nanos, long bytes, long result) {
  static final Cost NONE = new Cost(0, 0, 0, 0, 0);

  /** Reads the lines that {@link #print} wrote. Of those with one label, the last counts. */
  static Map<String, Cost> parse(List<String> lines) {
    Map<String, Cost> costs = new HashMap<>();
    for (String line : lines) {
      if (line.matches("\\S+( -?\\d+){5};")) {
        String[] words = line.split("[ ;]", -1);
        long[] values = Stream.of(words).skip(1).limit(5).mapToLong(Long::parseLong).toArray();
        costs.put(words[0], new Cost(values[0], values[1], values[2], values[3], values[4]));
      }
    }
    return costs;
  }

  /** The semicolon tells a whole line from one whose process was cut off. */
  void print(String label) {
    System.out.println(
        label + " " + rounds + " " + ticks + " " + nanos + " " + bytes + " " + result + ";");
  }

  Cost plus(Cost next) {
    return new Cost(
        rounds + next.rounds,
        ticks + next.ticks,
        nanos + next.nanos,
        bytes + next.bytes,
        31 * result + next.result);
  }

  Cost withNanos(long otherNanos) {
    return new Cost(rounds, ticks, otherNanos, bytes, result);
  }

  Cost withBytes(long otherBytes) {
    return new Cost(rounds, ticks, nanos, otherBytes, result);
  }
}
