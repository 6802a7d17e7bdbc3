package org.keelsat.lab.evolution;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.lab.experiment.Configuration;

/** The checked settings of an {@link Evolution}. */
record Plan(
    Heuristic.Role role,
    Configuration base,
    Limits limits,
    List<Objective> objectives,
    int population,
    int sample,
    int strikes,
    long seed,
    boolean synchronous,
    int evaluations,
    @Nullable Duration time) {

  Configuration configuration(Expression formula) {
    return new Heuristic(role, formula).applyTo(base);
  }
}
