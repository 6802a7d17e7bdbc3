package org.keelsat.core.session;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Result;
import org.keelsat.StopReason;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.engine.Numbering;
import org.keelsat.core.store.Formula;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.kernel.Kernel;

/** A problem for the companion types. A kernel's variable is the external one plus one. */
final class ProblemKernel implements Kernel, Numbering {
  private final Problem problem;
  private final Engine engine;
  private final Scopes scopes;
  private final Formula formula;
  private final IntList externals = new IntList();
  private @Nullable ExportNumbers exportNumbers;

  ProblemKernel(Problem problem) {
    this.problem = problem;
    engine = problem.engine;
    scopes = problem.scopes;
    formula = engine.formula;
  }

  @Override
  public int find(int number) {
    return number - 1;
  }

  @Override
  public int literal(int dimacs) {
    return kernelLiteral(problem.users.externalLiteral(dimacs));
  }

  @Override
  public int dimacs(int literal) {
    return Integer.signum(literal) * formula.variables.userNumber(Math.abs(literal) - 1);
  }

  @Override
  public int[] namedVariables() {
    return problem.users.named();
  }

  @Override
  public int declaredVariables() {
    return problem.users.takenUpTo();
  }

  @Override
  public int newHelper() {
    return kernelLiteral(scopes.newHelper());
  }

  @Override
  public int newSwitch() {
    return kernelLiteral(scopes.newSwitch());
  }

  @Override
  public int[] switches() {
    return kernelLiterals(scopes.switches());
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
  public void add(int... clause) {
    externals.clear();
    scopes.add(append(clause));
  }

  @Override
  public long revision() {
    return scopes.revision();
  }

  @Override
  public Result solve(int... assumptions) {
    scopes.listAssumptions(externals, true);
    return problem.solve(append(assumptions), assumptions, this);
  }

  @Override
  public Result solveWithoutSwitches(int... assumptions) {
    scopes.listAssumptions(externals, false);
    return problem.solve(append(assumptions), assumptions, this);
  }

  @Override
  public void freeze(int... literals) {
    externals.clear();
    engine.freeze(append(literals));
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
    int[] implied = scopes.closure().propagate(scopes.clauses(), append(assumptions));
    for (int i = 0; implied != null && i < implied.length; i++) {
      implied[i] = kernelLiteral(implied[i]);
    }
    return implied;
  }

  @Override
  public @Nullable StopReason stopReason() {
    return formula.budget.poll() ? formula.budget.reason() : null;
  }

  @Override
  public long conflicts() {
    return formula.counters.conflicts;
  }

  @Override
  public long ticks() {
    return formula.counters.ticks;
  }

  @Override
  public Cnf export() {
    Cnf.Builder cnf = Cnf.builder();
    IntList clauses = scopes.clauses();
    for (int at = 0; at < clauses.size(); at += clauses.get(at) + 1) {
      int[] clause = Arrays.copyOfRange(clauses.array(), at + 1, at + 1 + clauses.get(at));
      for (int i = 0; i < clause.length; i++) {
        clause[i] = exportNumbers().applyAsInt(clause[i]);
      }
      cnf.add(clause);
    }
    scopes.listAssumptions(externals, true);
    for (int i = 0; i < externals.size(); i++) {
      cnf.add(exportNumbers().applyAsInt(externals.get(i)));
    }
    return cnf.declareVariables(problem.users.largest()).build();
  }

  @Override
  public int exported(int literal) {
    return exportNumbers().applyAsInt(externalLiteral(literal));
  }

  private ExportNumbers exportNumbers() {
    if (exportNumbers == null) {
      exportNumbers = problem.exportNumbers();
    }
    return exportNumbers;
  }

  private IntList append(int[] literals) {
    for (int literal : literals) {
      externals.add(externalLiteral(literal));
    }
    return externals;
  }

  private static int externalLiteral(int literal) {
    return 2 * (Math.abs(literal) - 1) + (literal >>> 31);
  }

  private static int kernelLiteral(int externalLiteral) {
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
