package org.keelsat.core.session;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.StopReason;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.engine.Numbering;
import org.keelsat.core.engine.Question;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.encode.Encoding;
import org.keelsat.internal.kernel.Inequality;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.internal.witness.Mender;
import org.keelsat.internal.witness.Witness;

/** A workspace for the companion types. A kernel's variable is the external one plus one. */
final class WorkspaceKernel implements Kernel, Numbering {
  private static final int OVERHEAD_OF_ANY_SOLVE = 64;

  private final Workspace workspace;
  private final Engine engine;
  private final Scopes scopes;
  private final ClauseStore store;
  private final IntList externals = new IntList();
  private @Nullable ExportNumbers exportNumbers;

  WorkspaceKernel(Workspace workspace) {
    this.workspace = workspace;
    engine = workspace.engine;
    scopes = workspace.scopes;
    store = engine.store;
  }

  @Override
  public int find(int number) {
    return number - 1;
  }

  @Override
  public int[] listed(int externalCount) {
    return IntStream.rangeClosed(1, externalCount).toArray();
  }

  @Override
  public boolean isHidden(int number) {
    return workspace.users.isHidden(number);
  }

  @Override
  public int literal(int dimacs) {
    return kernelLiteral(workspace.users.externalLiteral(dimacs));
  }

  @Override
  public int dimacs(int literal) {
    return Integer.signum(literal) * store.variables.userNumber(Math.abs(literal) - 1);
  }

  @Override
  public int[] namedVariables() {
    return workspace.users.named();
  }

  @Override
  public int declaredVariables() {
    return workspace.users.takenUpTo();
  }

  @Override
  public int newHelper(int owner) {
    return kernelLiteral(scopes.newHelper(find(owner)));
  }

  @Override
  public int newSwitch() {
    return scopes.newSwitch() + 1;
  }

  @Override
  public int newGuard() {
    return scopes.newGuard() + 1;
  }

  @Override
  public void setSwitch(int literal, boolean on) {
    scopes.setSwitch(find(literal), on);
  }

  @Override
  public boolean isOn(int literal) {
    return scopes.isOn(find(literal));
  }

  @Override
  public void remove(int owner) {
    workspace.remove(find(owner));
  }

  @Override
  public int[] switches() {
    externals.clear();
    scopes.appendSwitches(externals);
    return kernelLiterals(externals);
  }

  @Override
  public Object scope() {
    return scopes.current();
  }

  @Override
  public boolean isOpen(Object scope) {
    return scopes.isOpen(scope);
  }

  @Override
  public void addUnder(int owner, int... clause) {
    externals.clear();
    scopes.add(append(clause), find(owner));
  }

  @Override
  public void addSum(Inequality sum) {
    workspace.sums.add(sum);
  }

  @Override
  public List<Inequality> sums() {
    return workspace.sums.natives().stream().map(entry -> entry.sum).toList();
  }

  @Override
  public List<Inequality> inequalities() {
    return Inequalities.of(scopes, workspace.sums, store.counters);
  }

  @Override
  public long revision() {
    return scopes.revision();
  }

  @Override
  public Result solve(int... assumptions) {
    return solve(assumptions, true);
  }

  @Override
  public Result solve(Request request) {
    assert request.clauses().isEmpty();
    workspace.requests.dropClauses();
    int[] passed = request.assumptions();
    scopes.listAssumptions(externals, true);
    Question question = new Question(append(passed), null);
    IntList order = toExternals(request.preferences());
    IntList phases = toExternals(request.phases());
    return store.budget.narrowed(
        request.limits(), () -> workspace.requests.solve(question, order, phases, passed, this));
  }

  @Override
  public Model userModel(Model model) {
    return Engine.renumbered(model, workspace.users.snapshot());
  }

  @Override
  public Result solveWithoutSwitches(int... assumptions) {
    return solve(assumptions, false);
  }

  private Result solve(int[] assumptions, boolean withSwitches) {
    workspace.requests.dropClauses();
    scopes.listAssumptions(externals, withSwitches);
    return workspace.solve(new Question(append(assumptions), null), assumptions, this);
  }

  @Override
  public void freeze(Object query, int[] literals) {
    if (!workspace.queryFreeze.isHeldBy(query)) {
      workspace.queryFreeze.replace(query, toExternals(literals));
    }
  }

  @Override
  public long[] frozenValues() {
    return engine.lastModel();
  }

  @Override
  public int[] decisionsAmong(int... literals) {
    externals.clear();
    engine.keepDecisions(append(literals));
    return kernelLiterals(externals);
  }

  @Override
  public int @Nullable [] propagate(int... assumptions) {
    scopes.listAssumptions(externals, true);
    UnitClosure closure =
        scopes.closure(
            made ->
                workspace.sums.all().stream()
                    .filter(entry -> entry.needsRow)
                    .forEach(entry -> made.add(entry.row)));
    int[] implied = closure.propagate(scopes.clauses(), append(assumptions));
    for (int i = 0; implied != null && i < implied.length; i++) {
      implied[i] = kernelLiteral(implied[i]);
    }
    return implied;
  }

  @Override
  public @Nullable Mender menderOf(Model model, int[] fixed) {
    Cnf formula = engine.hasTheories() ? null : clauses();
    Witness witness = formula == null ? null : Witness.of(formula, model, this::spend);
    if (witness == null) {
      return null;
    }
    for (int literal : fixed) {
      witness.fix(literal);
    }
    return new Mender(witness);
  }

  @Override
  public long formulaSize() {
    return scopes.words() + variableCount();
  }

  @Override
  public int variableCount() {
    return store.variables.externalCount();
  }

  @Override
  public long overheadOfSolve(int assumptions) {
    return (long) OVERHEAD_OF_ANY_SOLVE
        + scopes.depth()
        + assumptions
        + variableCount() / Long.SIZE;
  }

  @Override
  public @Nullable StopReason stopReason() {
    return store.budget.poll() ? store.budget.reason() : null;
  }

  @Override
  public long conflicts() {
    return store.counters.conflicts;
  }

  @Override
  public long ticks() {
    return store.counters.ticks;
  }

  @Override
  public void setPhase(int literal) {
    engine.setPhase(Math.abs(literal) - 1, literal > 0);
  }

  @Override
  public void charge(long ticks) {
    store.counters.ticks += ticks;
  }

  @Override
  public boolean hasPropagators() {
    return workspace.hasPropagators();
  }

  @Override
  public Solver copyWithout(int... guards) {
    Workspace copy = workspace.copy();
    Arrays.stream(guards).forEach(new WorkspaceKernel(copy)::remove);
    return new Session(copy);
  }

  @Override
  public Cnf export() {
    scopes.dropRemoved();
    Cnf.Builder cnf = Cnf.builder();
    IntList clauses = scopes.clauses();
    for (int at = 0; at < clauses.size(); at += clauses.get(at) + 1) {
      int[] clause = Arrays.copyOfRange(clauses.array(), at + 1, at + 1 + clauses.get(at));
      for (int i = 0; i < clause.length; i++) {
        clause[i] = exportNumbers().applyAsInt(clause[i]);
      }
      cnf.add(clause);
    }
    exportNatives(cnf);
    scopes.listAssumptions(externals, true);
    if (workspace.requests.guard() != Owners.NONE) {
      externals.add(2 * workspace.requests.guard());
    }
    for (int i = 0; i < externals.size(); i++) {
      cnf.add(exportNumbers().applyAsInt(externals.get(i)));
    }
    return cnf.declareVariables(workspace.users.largest()).build();
  }

  @Override
  public int exported(int literal) {
    return exportNumbers().applyAsInt(externalLiteral(literal));
  }

  @Override
  public boolean isObserved(int literal) {
    return workspace.isObserved(Math.abs(dimacs(literal)));
  }

  @Override
  public @Nullable Cnf clauses() {
    Cnf.Builder cnf = Cnf.builder().declareVariables(variableCount());
    IntList clauses = scopes.clauses();
    for (int at = 0; at < clauses.size(); at += clauses.get(at) + 1) {
      int[] clause = new int[clauses.get(at)];
      for (int i = 0; i < clause.length; i++) {
        clause[i] = kernelLiteral(clauses.get(at + 1 + i));
      }
      cnf.add(clause);
      if (!spend(1)) {
        return null;
      }
    }
    scopes.listAssumptions(externals, false);
    for (int selector : kernelLiterals(externals)) {
      cnf.add(selector);
    }
    return cnf.build();
  }

  /** The helpers are numbered as those that only a proof has. With a proof, no sum is native. */
  private void exportNatives(Cnf.Builder cnf) {
    int[] lastHelper = {Variables.MAX_VARIABLES};
    for (GivenSums.Entry entry : workspace.sums.natives()) {
      int[] escapes =
          IntStream.of(
                  -entry.sum.owner(), entry.selector < 0 ? 0 : kernelLiteral(entry.selector ^ 1))
              .filter(literal -> literal != 0)
              .toArray();
      Encoding.of(entry.sum)
          .write(
              () -> ++lastHelper[0],
              clause ->
                  cnf.add(
                      IntStream.concat(Arrays.stream(clause), Arrays.stream(escapes))
                          .map(this::exported)
                          .toArray()));
    }
  }

  private boolean spend(long ticks) {
    store.counters.ticks += ticks;
    return !store.budget.isSpent();
  }

  private ExportNumbers exportNumbers() {
    if (exportNumbers == null) {
      exportNumbers = workspace.exportNumbers();
    }
    return exportNumbers;
  }

  private IntList append(int[] literals) {
    for (int literal : literals) {
      externals.add(externalLiteral(literal));
    }
    return externals;
  }

  private static IntList toExternals(int[] literals) {
    IntList list = new IntList(literals.length);
    for (int literal : literals) {
      list.add(externalLiteral(literal));
    }
    return list;
  }

  static int externalLiteral(int literal) {
    return 2 * (Math.abs(literal) - 1) + (literal >>> 31);
  }

  static int kernelLiteral(int externalLiteral) {
    int variable = (externalLiteral >> 1) + 1;
    return (externalLiteral & 1) == 0 ? variable : -variable;
  }

  private static int[] kernelLiterals(IntList externalLiterals) {
    int[] literals = new int[externalLiterals.size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = kernelLiteral(externalLiterals.get(i));
    }
    return literals;
  }
}
