package org.keelsat.lab.evolution;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.support.Digests;

/**
 * The instances to train on, and those to test on. They are told apart and ordered by content, so
 * no copy of a test instance is trained on, and renaming changes nothing.
 *
 * @param print changes with the training instances
 */
record Split(List<InstanceSource> training, List<InstanceSource> test, String print) {
  /** Without instances to test on, every third is held back. */
  static Split of(List<InstanceSource> instances, List<InstanceSource> test, Set<String> notices)
      throws InterruptedException {
    NavigableMap<String, InstanceSource> unseen = distinct(test, Map.of(), notices);
    NavigableMap<String, InstanceSource> training = distinct(instances, unseen, notices);
    if (test.isEmpty()) {
      List<String> prints = new ArrayList<>(training.keySet());
      for (int i = 0; i < prints.size(); i += 3) {
        unseen.put(prints.get(i), training.remove(prints.get(i)));
      }
    }
    if (training.isEmpty() || unseen.isEmpty()) {
      throw new IllegalArgumentException(
          "evolution needs two different instances at least: one to train on, and one to test on");
    }
    List<InstanceSource> byName = new ArrayList<>(unseen.values());
    byName.sort(Comparator.comparing(InstanceSource::name));
    return new Split(
        List.copyOf(training.values()), byName, Digests.of(String.join(" ", training.keySet())));
  }

  private static NavigableMap<String, InstanceSource> distinct(
      List<InstanceSource> instances, Map<String, InstanceSource> taken, Set<String> notices)
      throws InterruptedException {
    NavigableMap<String, InstanceSource> found = new TreeMap<>();
    for (InstanceSource instance : instances) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      try {
        String print = Digests.of(instance.fingerprint());
        InstanceSource tested = taken.get(print);
        if (tested != null) {
          notices.add(instance.name() + " is not trained on, as the test has it too");
          continue;
        }
        InstanceSource first = found.putIfAbsent(print, instance);
        if (first != null) {
          notices.add(instance.name() + " is left out, as it is a copy of " + first.name());
        }
      } catch (IOException unreadable) {
        notices.add(instance.name() + " is left out: " + unreadable.getMessage());
      }
    }
    return found;
  }
}
