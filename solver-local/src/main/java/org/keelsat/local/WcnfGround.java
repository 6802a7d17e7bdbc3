package org.keelsat.local;

import java.util.Optional;
import org.keelsat.Cnf;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.local.exact.BranchAndBound;
import org.keelsat.local.exact.CoreGuided;
import org.keelsat.local.exact.Notes;
import org.keelsat.local.exact.Oracle;
import org.keelsat.local.exact.SolutionImproving;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.local.problem.TurnTaker;

/** A MaxSAT instance in its own numbering. Each exact search loads it into a private solver. */
record WcnfGround(Wcnf instance, MaxSatBudget budget, Incumbent incumbent, long seed)
    implements Ground {
  @Override
  public long size() {
    return FlatInstance.literalCount(instance.hardClauses())
        + FlatInstance.literalCount(instance.softClauses());
  }

  @Override
  public CoreGuided coreGuided() {
    return new CoreGuided(oracle(), new Notes());
  }

  @Override
  public SolutionImproving solutionImproving() {
    return new SolutionImproving(oracle());
  }

  @Override
  public Optional<TurnTaker> branchAndBound() {
    return Optional.of(new BranchAndBound(oracle()));
  }

  @Override
  public Optional<TurnTaker> localSearch() {
    return localJob().map(Ground::walkerOn);
  }

  Optional<MaxSatJob> localJob() {
    return MaxSatJob.on(instance.hardClauses(), budget, incumbent, seed);
  }

  private Oracle oracle() {
    Solver solver = Solver.create(SolverConfig.builder().seed(seed).build());
    return Oracle.onNew(solver, this::load, budget, incumbent);
  }

  /** Goes clause by clause, so that the limits hold meanwhile. */
  private void load(Kernel kernel) {
    Cnf hard = instance.hardClauses();
    for (int clause = 0; clause < hard.clauseCount(); clause++) {
      kernel.add(kernel.literals(hard.clause(clause).toDimacs()));
      budget.poll(4 * hard.clauseSize(clause));
    }
  }
}
