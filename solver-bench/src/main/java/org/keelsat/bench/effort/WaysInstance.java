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

/** A formula in an experiment, with a way to solve it for each configuration's name. */
record WaysInstance(String name, Cnf formula, Map<String, Way> ways)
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
  public Function<Solver, Result> prepare(
      String configuration, Cnf shuffled, long seed, Limits limits) {
    return Objects.requireNonNull(ways.get(configuration)).prepare(shuffled, seed, limits);
  }
}
