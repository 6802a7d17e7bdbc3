package org.keelsat.bench.loops;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.keelsat.bench.loops.job.Loop;

/** All that was measured of one loop. */
record LoopResult(Loop loop, int size, List<Series> series) {
  /** Names each run whose result differs from that of the first run of its size. */
  List<String> disagreements() {
    Map<String, Long> small = new LinkedHashMap<>();
    Map<String, Long> large = new LinkedHashMap<>();
    for (Series one : series) {
      if (one.small() != null) {
        small.put(one.name(), one.small().result());
      }
      if (one.large() != null) {
        large.put(one.name(), one.large().result());
      }
      one.withTechniqueOff()
          .forEach(
              (off, cost) -> large.put(one.name() + " without " + Names.of(off), cost.result()));
    }
    return Stream.concat(disagreements(small, size), disagreements(large, TimingMain.FACTOR * size))
        .toList();
  }

  private Stream<String> disagreements(Map<String, Long> results, int atSize) {
    List<String> runs = List.copyOf(results.keySet());
    return runs.stream()
        .filter(run -> !Objects.equals(results.get(run), results.get(runs.get(0))))
        .map(
            run ->
                Names.of(loop) + " at " + atSize + ": " + run + " disagrees with " + runs.get(0));
  }
}
