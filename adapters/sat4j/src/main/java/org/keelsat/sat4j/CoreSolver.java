package org.keelsat.sat4j;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.sat4j.core.VecInt;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/** Completes {@code ISolver} with solving and its answers. It needs only Sat4j's core jar. */
@SuppressWarnings("serial")
class CoreSolver extends ConstraintSolver {
  private @Nullable Solution solution;
  private @Nullable List<Literal> failed;
  private int @Nullable [] prime;

  @Override
  public boolean isSatisfiable() throws TimeoutException {
    return isSatisfiable(VecInt.EMPTY, false);
  }

  @Override
  public boolean isSatisfiable(boolean global) throws TimeoutException {
    return isSatisfiable(VecInt.EMPTY, global);
  }

  @Override
  public boolean isSatisfiable(IVecInt assumptions) throws TimeoutException {
    return isSatisfiable(assumptions, false);
  }

  @Override
  public boolean isSatisfiable(IVecInt assumptions, boolean global) throws TimeoutException {
    int[] literals = vocabulary.use(assumptions);
    forgetAnswer();
    allowance.begin(global, backend::conflicts);
    Model model = search(literals);
    solution = model == null ? null : new Solution(model, vocabulary);
    return model != null;
  }

  /** Returns a model, or null if there is none. */
  @Nullable Model search(int[] assumptions) throws TimeoutException {
    allowance.checkNotSpent(backend::conflicts);
    Solver solver = backend.forCall().solver();
    Result result = solver.solve(allowance.request(assumptions, backend::conflicts));
    return switch (result.status()) {
      case SATISFIABLE -> result.model();
      case UNSATISFIABLE -> {
        failed = assumptions.length == 0 ? null : result.failedAssumptions();
        yield null;
      }
      case UNKNOWN -> throw allowance.stopped(result.stopReason());
    };
  }

  /** Explains an answer that no search has given. */
  final void blameAll(int[] assumptions) {
    failed =
        assumptions.length == 0 ? null : Arrays.stream(assumptions).mapToObj(Literal::of).toList();
  }

  @Override
  public int @Nullable [] findModel() throws TimeoutException {
    return findModel(VecInt.EMPTY);
  }

  @Override
  public int @Nullable [] findModel(IVecInt assumptions) throws TimeoutException {
    return isSatisfiable(assumptions) ? model() : null;
  }

  @Override
  public int[] model() {
    return solution().shown();
  }

  @Override
  public int[] modelWithInternalVariables() {
    return solution().withInternalVariables();
  }

  @Override
  public boolean model(int variable) {
    checkVariable(variable);
    return solution().model.isTrue(variable);
  }

  @Override
  public int[] primeImplicant() {
    prime = implicant.shrink(solution().model, backend, vocabulary.largest());
    return prime.clone();
  }

  @Override
  public boolean primeImplicant(int literal) {
    checkVariable(Math.abs(literal));
    if (prime == null) {
      throw new UnsupportedOperationException(
          "primeImplicant() has not been called for this model");
    }
    int index =
        IntArrays.binarySearch(prime, literal, (a, b) -> Integer.compare(Math.abs(a), Math.abs(b)));
    return index >= 0 && prime[index] == literal;
  }

  @Override
  public IVecInt createBlockingClauseForCurrentModel() {
    return new VecInt(Arrays.stream(solution().shown()).map(literal -> -literal).toArray());
  }

  @Override
  public IConstr discardCurrentModel() throws ContradictionException {
    return addBlockingClause(createBlockingClauseForCurrentModel());
  }

  @Override
  public @Nullable IVecInt unsatExplanation() {
    return failed == null
        ? null
        : new VecInt(failed.stream().mapToInt(Literal::toDimacs).toArray());
  }

  @Override
  public Map<String, Number> getStat() {
    return new LinkedHashMap<>(backend.counters());
  }

  @Override
  public void reset() {
    super.reset();
    forgetAnswer();
  }

  private void forgetAnswer() {
    solution = null;
    failed = null;
    prime = null;
  }

  private Solution solution() {
    if (solution == null) {
      throw new UnsupportedOperationException("there is no model: the last call has not found one");
    }
    return solution;
  }

  private void checkVariable(int variable) {
    if (variable <= 0 || variable > vocabulary.largest()) {
      throw new IllegalArgumentException(
          variable + " is not among the variables 1 to " + vocabulary.largest());
    }
  }
}
