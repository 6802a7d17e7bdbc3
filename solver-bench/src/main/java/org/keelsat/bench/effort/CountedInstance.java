package org.keelsat.bench.effort;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.support.Digests;
import org.keelsat.lab.support.Procedures;

/**
 * A formula in an experiment, with a way to solve it for each configuration's name. It hands the
 * report the solver's counters, for which the lab's rows have no place.
 */
record CountedInstance(String name, Cnf formula, Map<String, Way> ways, EffortReport report)
    implements InstanceSource, Procedures {

  @Override
  public Cnf load(Dimacs.WarningHandler warnings) {
    return formula;
  }

  @Override
  public String fingerprint() {
    return Digests.of(formula);
  }

  @Override
  public Function<Solver, Result> prepare(String configuration, long seed, Limits limits) {
    Function<Solver, Result> addAndSolve =
        Objects.requireNonNull(ways.get(configuration)).prepare(seed, limits);
    return solver -> {
      Result result = addAndSolve.apply(solver);
      report.count(configuration, solver.statistics().counters());
      return result;
    };
  }
}
