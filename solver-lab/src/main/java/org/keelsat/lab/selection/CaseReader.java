package org.keelsat.lab.selection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.keelsat.heuristics.forest.Features;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Progress;
import org.keelsat.lab.experiment.Results;
import org.keelsat.lab.experiment.Row;

/**
 * Pairs instances' features with their costs. It takes no formula twice, lest it pass as unseen.
 */
final class CaseReader {
  private final List<String> configurations;
  private final Consumer<String> notices;
  private final Map<String, String> namesByFingerprint = new HashMap<>();

  CaseReader(List<String> configurations, Consumer<String> notices) {
    this.configurations = configurations;
    this.notices = notices;
  }

  /** Returns a reader that leaves out what this one has read, and does not change it. */
  CaseReader fork() {
    CaseReader fork = new CaseReader(configurations, notices);
    fork.namesByFingerprint.putAll(namesByFingerprint);
    return fork;
  }

  List<Case> read(List<? extends InstanceSource> instances, Results results, Progress progress)
      throws InterruptedException {
    List<String> ran = results.rows().stream().map(Row::instance).distinct().toList();
    if (!ran.equals(instances.stream().map(InstanceSource::name).toList())) {
      throw new IllegalArgumentException("the instances are not the experiment's, in its order");
    }
    List<double[]> columns = configurations.stream().map(results::costs).toList();
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < instances.size(); i++) {
      int row = i;
      read(instances.get(i), columns.stream().mapToDouble(costs -> costs[row]).toArray(), cases);
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      progress.update("features", i + 1, instances.size());
    }
    return cases;
  }

  private void read(InstanceSource instance, double[] costs, List<Case> cases) {
    try {
      // The experiment has already passed on any warnings.
      double[] features = Features.of(instance.load(warning -> {}), /* all= */ true);
      String twin = namesByFingerprint.putIfAbsent(instance.fingerprint(), instance.name());
      if (twin == null) {
        cases.add(new Case(instance.family(), features, costs));
      } else {
        notices.accept(instance.name() + " is left out: it is already there as " + twin);
      }
    } catch (IOException | RuntimeException unreadable) {
      notices.accept(instance.name() + " is left out: " + unreadable.getMessage());
    }
  }
}
