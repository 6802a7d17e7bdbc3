package org.keelsat.lab.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Divides cases for cross-validation: into five folds, or fewer if there are too few to deal. */
final class Folds {
  private static final int MOST = 5;

  private Folds() {}

  /** Spreads each family evenly over the folds. */
  static List<List<Case>> byInstance(List<Case> cases, long seed) {
    List<Case> shuffled = new ArrayList<>(cases);
    Collections.shuffle(shuffled, new Random(seed));
    return deal(singles(join(families(shuffled))));
  }

  /** Keeps each family in one fold. */
  static List<List<Case>> byFamily(List<Case> cases, long seed) {
    List<List<Case>> families = families(cases);
    Collections.shuffle(families, new Random(seed));
    families.sort(Comparator.comparingInt(family -> -family.size()));
    return deal(families);
  }

  static List<List<Case>> singles(List<Case> cases) {
    return cases.stream().map(List::of).collect(Collectors.toCollection(ArrayList::new));
  }

  static List<List<Case>> families(List<Case> cases) {
    Map<String, List<Case>> families = new LinkedHashMap<>();
    cases.forEach(each -> families.computeIfAbsent(each.family, f -> new ArrayList<>()).add(each));
    return new ArrayList<>(families.values());
  }

  static List<Case> join(List<List<Case>> groups) {
    return groups.stream().flatMap(List::stream).toList();
  }

  private static List<List<Case>> deal(List<List<Case>> groups) {
    List<List<Case>> folds = new ArrayList<>();
    while (folds.size() < Math.min(MOST, groups.size())) {
      folds.add(new ArrayList<>());
    }
    for (List<Case> group : groups) {
      Collections.min(folds, Comparator.comparingInt(List::size)).addAll(group);
    }
    return folds;
  }
}
