package org.keelsat.sat4j;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.ObjectiveFunction;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.IVec;
import org.sat4j.specs.IVecInt;

/** Adds the weighted constraints and the objective of {@code IPBSolver}. */
@SuppressWarnings("serial")
class PbSolver extends CoreSolver implements IPBSolver {
  private @Nullable ObjectiveFunction objective;

  @Override
  public IConstr addPseudoBoolean(
      IVecInt literals, IVec<BigInteger> weights, boolean atLeast, BigInteger degree)
      throws ContradictionException {
    return addSum(literals, array(weights), atLeast, degree);
  }

  @Override
  public IConstr addAtMost(IVecInt literals, IVecInt weights, int degree)
      throws ContradictionException {
    return addSum(literals, array(weights), false, BigInteger.valueOf(degree));
  }

  @Override
  public IConstr addAtMost(IVecInt literals, IVec<BigInteger> weights, BigInteger degree)
      throws ContradictionException {
    return addSum(literals, array(weights), false, degree);
  }

  @Override
  public IConstr addAtLeast(IVecInt literals, IVecInt weights, int degree)
      throws ContradictionException {
    return addSum(literals, array(weights), true, BigInteger.valueOf(degree));
  }

  @Override
  public IConstr addAtLeast(IVecInt literals, IVec<BigInteger> weights, BigInteger degree)
      throws ContradictionException {
    return addSum(literals, array(weights), true, degree);
  }

  @Override
  public IConstr addExactly(IVecInt literals, IVecInt weights, int value)
      throws ContradictionException {
    return addEquation(literals, array(weights), BigInteger.valueOf(value));
  }

  @Override
  public IConstr addExactly(IVecInt literals, IVec<BigInteger> weights, BigInteger value)
      throws ContradictionException {
    return addEquation(literals, array(weights), value);
  }

  @Override
  public void setObjectiveFunction(@Nullable ObjectiveFunction objective) {
    if (objective != null) {
      vocabulary.use(objective.getVars());
    }
    this.objective = objective;
    revision++;
  }

  @Override
  public @Nullable ObjectiveFunction getObjectiveFunction() {
    return objective;
  }

  private static BigInteger[] array(IVec<BigInteger> weights) {
    return IntStream.range(0, weights.size()).mapToObj(weights::get).toArray(BigInteger[]::new);
  }

  private static BigInteger[] array(IVecInt weights) {
    return IntStream.range(0, weights.size())
        .mapToObj(i -> BigInteger.valueOf(weights.get(i)))
        .toArray(BigInteger[]::new);
  }
}
