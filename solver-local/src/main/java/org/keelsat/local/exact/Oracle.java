package org.keelsat.local.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.keelsat.Cnf;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.internal.witness.Mender;
import org.keelsat.internal.witness.Meter;
import org.keelsat.internal.witness.Witness;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.query.Export;

/**
 * A SAT solver that holds the hard clauses and spends the job's budget. The problem's variable
 * {@code v} has the number {@code v + 1}, and helpers follow.
 *
 * <p>Its users add only clauses that every solution better than the incumbent can be extended to
 * satisfy. So a refutation without assumptions ends the job.
 */
final class Oracle {
  private final MaxSatJob job;
  private final FlatInstance problem;
  private final MaxSatBudget budget;
  private final Solver solver;
  private final byte[] values;
  private int variableCount;
  private long words;
  private long chargedTicks;
  private long chargedConflicts;

  Oracle(MaxSatJob job, SolverConfig.Builder config) {
    this.job = job;
    problem = job.problem();
    budget = job.budget();
    solver = Solver.create(config.seed(job.seed()).build());
    variableCount = problem.variableCount;
    values = new byte[variableCount];
    for (int clause = 0; clause < problem.hardCount; clause++) {
      add(literalsOf(clause));
    }
  }

  /** Returns the solver's literal for one of the problem's. */
  static int dimacs(int literal) {
    return (literal & 1) == 0 ? (literal >> 1) + 1 : -(literal >> 1) - 1;
  }

  /** Returns the problem's literal for one of the solver's that is no helper. */
  static int ofProblem(int dimacs) {
    return 2 * (Math.abs(dimacs) - 1) + (dimacs >>> 31);
  }

  static int[] core(Result refutation) {
    List<Literal> failed = refutation.failedAssumptions();
    int[] core = new int[failed.size()];
    for (int i = 0; i < core.length; i++) {
      core[i] = failed.get(i).toDimacs();
    }
    return core;
  }

  int newVariable() {
    return ++variableCount;
  }

  void add(int... clause) {
    solver.add(clause);
    words += 1 + clause.length;
    budget.charge(clause.length, 0);
    budget.poll(4 * clause.length);
  }

  /** Adds a clause that must hold only where the selector does. */
  void addUnder(int selector, int[] clause) {
    int[] guarded = Arrays.copyOf(clause, clause.length + 1);
    guarded[clause.length] = -selector;
    add(guarded);
  }

  /** Returns a new variable that implies one of the problem's clauses. */
  int selectorOf(int clause) {
    int selector = newVariable();
    addUnder(selector, literalsOf(clause));
    return selector;
  }

  /** Makes one call. An unsatisfiable result has at least one failed assumption. */
  Result solve(long mostTicks, long mostConflicts, int... assumptions) {
    Result result = budget.solve(solver, mostTicks, mostConflicts, assumptions);
    Statistics spent = solver.statistics();
    long conflicts = spent.conflicts() - chargedConflicts;
    budget.charge(spent.ticks() - chargedTicks + assumptions.length + 1, conflicts);
    budget.count("solver calls", 1);
    budget.count("conflicts", conflicts);
    chargedTicks = spent.ticks();
    chargedConflicts = spent.conflicts();
    if (result.isUnsatisfiable() && result.failedAssumptions().isEmpty()) {
      throw job.incumbent().exhausted();
    }
    return result;
  }

  /** Hands a result's model, if it has one, to the incumbent. */
  void offer(Result result) {
    if (result.isSatisfiable()) {
      offer(result.model());
    }
  }

  void offer(Model model) {
    for (int variable = 0; variable < values.length; variable++) {
      values[variable] = (byte) (model.isTrue(variable + 1) ? 1 : 0);
    }
    budget.charge(values.length + problem.literalCount() / 2L, 0);
    job.incumbent().offer(values);
  }

  /** Returns the number of clauses, plus that of their literals and of the variables. */
  long formulaSize() {
    return words + variableCount;
  }

  /** Returns a mender of the clauses so far that starts from one of their models. */
  Mender menderOf(Model model) {
    // A soft unit's variable may be in no clause, and so unknown to the solver.
    solver.add(Cnf.builder().declareVariables(variableCount).build());
    Cnf formula = Export.of(solver).formula();
    budget.charge(formula.clauseCount(), 0);
    Meter meter =
        ticks -> {
          budget.charge(ticks, 0);
          budget.check();
          return true;
        };
    return new Mender(Objects.requireNonNull(Witness.of(formula, model, meter)));
  }

  private int[] literalsOf(int clause) {
    int[] literals = new int[problem.size(clause)];
    for (int i = 0; i < problem.size(clause); i++) {
      literals[i] = dimacs(problem.literals[problem.starts[clause] + i]);
    }
    return literals;
  }
}
