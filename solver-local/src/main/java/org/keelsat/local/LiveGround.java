package org.keelsat.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.keelsat.Cnf;
import org.keelsat.Model;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.local.exact.BranchAndBound;
import org.keelsat.local.exact.CoreGuided;
import org.keelsat.local.exact.Notes;
import org.keelsat.local.exact.Oracle;
import org.keelsat.local.exact.SolutionImproving;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.local.problem.TurnTaker;
import org.keelsat.local.walk.SumWalk;

/**
 * A user's solver during one call, in its kernel's numbering. The cores are found on the solver
 * itself, which so keeps what it learns. The other searches start only if that takes long, and work
 * on copies.
 */
final class LiveGround implements Ground {
  private final Kernel kernel;
  private final int[] premises;
  private final int[] phases;
  private final Notes notes;
  private final MaxSatBudget budget;
  private final Incumbent incumbent;

  /** They own all that the searches add to the solver. */
  private final IntList guards = new IntArrayList();

  private UnaryOperator<Model> renaming;

  LiveGround(
      Kernel kernel,
      int[] premises,
      int[] phases,
      Notes notes,
      MaxSatBudget budget,
      Incumbent incumbent) {
    this.kernel = kernel;
    this.premises = premises;
    this.phases = phases;
    this.notes = notes;
    this.budget = budget;
    this.incumbent = incumbent;
    renaming = kernel::userModel;
  }

  @Override
  public long size() {
    return kernel.formulaSize() + incumbent.objective().size();
  }

  @Override
  public CoreGuided coreGuided() {
    return new CoreGuided(liveOracle(), notes, phases);
  }

  @Override
  public SolutionImproving solutionImproving() {
    return new SolutionImproving(kernel.hasPropagators() ? liveOracle() : copiedOracle());
  }

  @Override
  public Optional<TurnTaker> branchAndBound() {
    return kernel.hasPropagators()
        ? Optional.empty()
        : Optional.of(new BranchAndBound(copiedOracle()));
  }

  @Override
  public Optional<TurnTaker> localSearch() {
    if (kernel.hasPropagators()) {
      return Optional.empty();
    }
    Cnf given = kernel.clauses();
    budget.check();
    IntList assumed = new IntArrayList(premises);
    assumed.addElements(0, kernel.switches());
    guards.forEach(guard -> assumed.add(-guard));
    InForce hard =
        new InForce(Objects.requireNonNull(given), kernel.sums(), assumed.toIntArray(), budget);
    renaming = RenamedModel.renamingOf(kernel);
    return MaxSatJob.on(hard.clauses, budget, incumbent, /* seed= */ 0)
        .map(job -> hard.sums.isEmpty() ? Ground.walkerOn(job) : new SumWalk(job, hard.sums));
  }

  /** Returns the best solution in the user's numbers. */
  Model userModel() {
    return renaming.apply(incumbent.model());
  }

  /** Takes back what the searches have added. */
  void clear() {
    guards.forEach(kernel::remove);
  }

  private Oracle copiedOracle() {
    return Oracle.onCopy(kernel.copyWithout(guards.toIntArray()), premises, budget, incumbent);
  }

  private Oracle liveOracle() {
    int guard = kernel.newGuard();
    guards.add(guard);
    return Oracle.within(kernel, premises, guard, budget, incumbent);
  }
}
