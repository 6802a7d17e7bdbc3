package org.keelsat.core.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.keelsat.Statistics;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;

/** The counters at one moment. */
final class CounterSnapshot implements Statistics {
  private final Counters frozen;
  private final Map<String, Long> ofStrategies;

  CounterSnapshot(Counters counters, Map<String, Long> ofStrategies) {
    frozen = counters.copy();
    this.ofStrategies = ofStrategies;
  }

  @Override
  public long conflicts() {
    return frozen.conflicts;
  }

  @Override
  public long decisions() {
    return frozen.decisions;
  }

  @Override
  public long propagations() {
    return frozen.propagations;
  }

  @Override
  public long restarts() {
    return frozen.restarts;
  }

  @Override
  public long ticks() {
    return frozen.ticks;
  }

  @Override
  public Map<String, Long> counters() {
    Map<String, Long> named = new LinkedHashMap<>();
    named.put("conflicts", frozen.conflicts);
    named.put("decisions", frozen.decisions);
    named.put("propagations", frozen.propagations);
    named.put("restarts", frozen.restarts);
    named.put("ticks", frozen.ticks);
    named.put("simplification-ticks", frozen.simplificationTicks);
    named.put("strategy-ticks", frozen.strategyTicks);
    for (Counter counter : Counter.values()) {
      String name = counter.name().toLowerCase(Locale.ROOT).replace('_', '-');
      named.put(name, frozen.get(counter));
    }
    for (Map.Entry<String, Long> counter : ofStrategies.entrySet()) {
      named.putIfAbsent(counter.getKey(), counter.getValue());
    }
    return Collections.unmodifiableMap(named);
  }

  @Override
  public String toString() {
    return counters().toString();
  }
}
