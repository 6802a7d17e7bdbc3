package org.keelsat.core.session;

import java.util.List;
import org.keelsat.SolverConfig;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.parallel.Given;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.sums.Row;
import org.keelsat.core.util.IntList;
import org.keelsat.heuristics.Defaults;
import org.keelsat.heuristics.Lineup;

/** What the portfolio's workers are made from: the scopes' clauses, and the built-in lineup. */
record Supply(Scopes scopes, GivenSums sums, SolverConfig config, Pace pace) implements Given {
  static Engine engineFor(SolverConfig config, Pace pace) {
    return new Engine(config, config.preset().orElse(Defaults.preset()), pace);
  }

  @Override
  public IntList clauses() {
    return scopes.clauses();
  }

  @Override
  public List<Row> rows() {
    return sums.offered();
  }

  @Override
  public int takeIntactWords() {
    return scopes.takeIntactWords();
  }

  @Override
  public IntList retired() {
    return scopes.retired();
  }

  @Override
  public IntList spare() {
    return scopes.spare();
  }

  @Override
  public long generation() {
    return scopes.generation() + sums.generation();
  }

  @Override
  public Engine newEngine(int worker, long seed) {
    return engineFor(Lineup.worker(config, worker, seed), pace);
  }
}
