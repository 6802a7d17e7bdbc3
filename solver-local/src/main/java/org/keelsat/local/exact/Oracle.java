package org.keelsat.local.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.internal.encode.Output;
import org.keelsat.internal.encode.Sums;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.internal.witness.Mender;
import org.keelsat.internal.witness.Witness;
import org.keelsat.local.linear.ProgramBuilder;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * A SAT solver that holds the constraints and spends the search's budget. It is either the user's,
 * where all that is added goes under a guard, or a private one. Its methods take the kernel's
 * literals.
 *
 * <p>Its users add only what every solution better than the incumbent can be extended to satisfy.
 * So a refutation without their assumptions ends the search.
 */
public final class Oracle {
  private static final int[] NONE = {};

  final MaxSatBudget budget;
  final Incumbent incumbent;

  private final @Nullable Solver own;
  private final int guard;

  /** What every call assumes. */
  private final int[] premises;

  private final IntSet premiseSet;

  /** Adding a clause costs the solver its trail, so these wait for the next one. */
  private final IntArrayList implied = new IntArrayList();

  private @Nullable Kernel kernel;
  private @Nullable Consumer<Kernel> loader;

  /** Whether the problem's numbers are the solver's user's, and not its kernel's. */
  private boolean renumbers;

  private boolean isTurnOver;
  private long chargedTicks;
  private long chargedConflicts;

  private Oracle(
      @Nullable Solver own, int guard, int[] premises, MaxSatBudget budget, Incumbent incumbent) {
    this.own = own;
    this.guard = guard;
    this.premises = premises;
    this.budget = budget;
    this.incumbent = incumbent;
    premiseSet = new IntOpenHashSet(premises);
  }

  /** Takes an empty solver, which the loader fills in the first turn. */
  public static Oracle onNew(
      Solver solver, Consumer<Kernel> loader, MaxSatBudget budget, Incumbent incumbent) {
    Oracle oracle = new Oracle(solver, Kernel.NO_OWNER, NONE, budget, incumbent);
    oracle.loader = loader;
    oracle.renumbers = true;
    return oracle;
  }

  /** Takes a copy of the user's solver, in which it fixes the premises. */
  public static Oracle onCopy(
      Solver copy, int[] premises, MaxSatBudget budget, Incumbent incumbent) {
    Oracle oracle = new Oracle(copy, Kernel.NO_OWNER, NONE, budget, incumbent);
    oracle.loader = kernel -> Arrays.stream(premises).forEach(kernel::add);
    return oracle;
  }

  /** Works within a running call, under its premises and a guard that the caller removes. */
  public static Oracle within(
      Kernel kernel, int[] premises, int guard, MaxSatBudget budget, Incumbent incumbent) {
    Oracle oracle = new Oracle(null, guard, with(premises, guard), budget, incumbent);
    oracle.kernel = kernel;
    return oracle;
  }

  /** Repeats a step, and tells it how many of the ticks are left. The rest needs a turn. */
  void takeTurn(long ticks, LongConsumer step) {
    if (own == null) {
      repeat(ticks, step);
      return;
    }
    Kernel.call(
        own,
        Request.of().until(budget::isCalledOff),
        lent -> {
          kernel = lent;
          repeat(ticks, step);
          kernel = null;
          return this;
        });
  }

  private void repeat(long ticks, LongConsumer step) {
    chargedTicks = kernel().ticks();
    chargedConflicts = kernel().conflicts();
    if (loader != null) {
      loader.accept(kernel());
      loader = null;
    }
    long start = budget.ticks();
    isTurnOver = false;
    for (long left = ticks; left > 0 && !isTurnOver; left = ticks - (budget.ticks() - start)) {
      budget.check();
      step.accept(left);
      charge(1);
    }
  }

  /** Makes the running step the turn's last. */
  void endTurn() {
    isTurnOver = true;
  }

  /** Starts a linear program of the constraints so far. */
  ProgramBuilder relaxation() {
    return new ProgramBuilder(kernel().inequalities(), with(premises, kernel().switches()), budget);
  }

  /** Returns the kernel's literal for one of the problem's. */
  int literal(int ofProblem) {
    budget.poll(1);
    return renumbers ? kernel().literal(ofProblem) : ofProblem;
  }

  boolean isHelper(int literal) {
    return kernel().dimacs(literal) == 0;
  }

  int newVariable() {
    return kernel().newHelper(guard);
  }

  void add(int... clause) {
    while (!implied.isEmpty()) {
      kernel().addUnder(guard, implied.popInt());
    }
    kernel().addUnder(guard, clause);
    budget.charge(clause.length, 0);
    budget.poll(4 * clause.length);
  }

  /** Takes a literal that follows from the rest, and may be added or not. */
  void noteImplied(int literal) {
    implied.add(literal);
  }

  /** Limits the weight of the true literals where a selector holds. */
  void addAtMost(int selector, int[] literals, BigInteger[] weights, BigInteger most) {
    Sums.require(new Output(kernel(), selector, guard), literals, weights, null, most);
    charge(literals.length);
  }

  /** Returns a new variable that implies a clause in the problem's numbering. */
  int selectorOf(int[] clause) {
    int selector = newVariable();
    int[] guarded = with(clause, -selector);
    for (int i = 0; i < clause.length; i++) {
      guarded[i] = literal(clause[i]);
    }
    add(guarded);
    return selector;
  }

  /** Makes one call. An unsatisfiable result has a {@link #core} that is not empty. */
  Result solve(long mostTicks, long mostConflicts, int... assumptions) {
    return solveTowards(NONE, mostTicks, mostConflicts, assumptions);
  }

  /** The same, and tries some literals first. */
  Result solveTowards(int[] phases, long mostTicks, long mostConflicts, int... assumptions) {
    budget.check();
    Request request =
        Request.of(with(premises, assumptions))
            .withPhases(phases)
            .within(budget.limitsOfCall(mostTicks, mostConflicts));
    Result result = kernel().solve(request);
    charge(assumptions.length + 1L);
    budget.count("solver calls", 1);
    if (result.isUnsatisfiable() && core(result).length == 0) {
      throw incumbent.exhausted();
    }
    return result;
  }

  /** Returns the literals of the user's variables that hold in the incumbent. */
  IntArrayList incumbentValues() {
    IntArrayList literals = new IntArrayList();
    for (int variable = 1; variable <= kernel().variableCount(); variable++) {
      int number = kernel().dimacs(variable);
      if (number != 0) {
        literals.add(
            incumbent.model().isTrue(renumbers ? number : variable) ? variable : -variable);
      }
      budget.poll(1);
    }
    budget.charge(literals.size(), 0);
    return literals;
  }

  /** Lets the next search start from these values. */
  void setPhases(int[] literals) {
    for (int literal : literals) {
      kernel().setPhase(literal);
    }
    budget.charge(literals.length / 2, 0);
  }

  /** Returns the failed assumptions in their order, without the premises. */
  int[] core(Result refutation) {
    IntArrayList core = new IntArrayList();
    for (Literal failed : refutation.failedAssumptions()) {
      if (!premiseSet.contains(failed.toDimacs())) {
        core.add(failed.toDimacs());
      }
    }
    return core.toIntArray();
  }

  /** Hands a result's model, if it has one, to the incumbent. */
  void offer(Result result) {
    if (result.isSatisfiable()) {
      budget.charge(incumbent.objective().size(), 0);
      incumbent.offer(renumbers ? kernel().userModel(result.model()) : result.model());
    }
  }

  /** Returns what some literals propagate among those that are no helpers; null for a conflict. */
  int @Nullable [] propagate(int... literals) {
    int[] consequences = kernel().propagate(with(premises, literals));
    charge(consequences == null ? 1 : 1 + consequences.length / 4);
    budget.check();
    return consequences;
  }

  /** Returns the number of clauses, plus that of their literals and of the variables. */
  long formulaSize() {
    return kernel().formulaSize();
  }

  /**
   * Returns a mender of the clauses so far that starts from one of their models. It knows no other
   * kind of constraint, so its refutations hold, but its models may not.
   */
  Mender menderOf(Model model) {
    Cnf clauses = kernel().clauses();
    charge(0);
    budget.check();
    Witness witness = Witness.of(Objects.requireNonNull(clauses), model, budget::spend);
    for (int literal : with(premises, kernel().switches())) {
      Objects.requireNonNull(witness).fix(literal);
    }
    return new Mender(Objects.requireNonNull(witness));
  }

  private void charge(long more) {
    long conflicts = kernel().conflicts() - chargedConflicts;
    budget.charge(kernel().ticks() - chargedTicks + more, conflicts);
    budget.count("conflicts", conflicts);
    chargedTicks = kernel().ticks();
    chargedConflicts = kernel().conflicts();
  }

  private Kernel kernel() {
    return Objects.requireNonNull(kernel, "the oracle is between turns");
  }

  private static int[] with(int[] first, int... more) {
    int[] all = Arrays.copyOf(first, first.length + more.length);
    System.arraycopy(more, 0, all, first.length, more.length);
    return all;
  }
}
