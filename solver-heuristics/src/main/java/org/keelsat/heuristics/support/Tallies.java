package org.keelsat.heuristics.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Joins the counters of strategies that are made of others. */
public final class Tallies {
  private Tallies() {}

  /** The second's names are sorted, since an immutable map's order differs between runs. */
  public static Map<String, Long> sum(Map<String, Long> first, Map<String, Long> second) {
    Map<String, Long> sums = new LinkedHashMap<>(first);
    new TreeMap<>(second).forEach((name, count) -> sums.merge(name, count, Long::sum));
    return sums;
  }
}
