package org.keelsat.sat4j;

import java.math.BigInteger;
import org.sat4j.core.ConstrGroup;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.IVec;
import org.sat4j.specs.IVecInt;

/** The part of {@code ISolver} that declares variables, and adds and removes constraints. */
@SuppressWarnings("serial")
abstract class ConstraintSolver extends SolverSettings {
  Vocabulary vocabulary = new Vocabulary();
  Backend backend = new Backend();
  Implicant implicant = new Implicant();

  /** Grows with each change of the constraints. */
  long revision;

  private Units units = new Units();

  @Override
  @SuppressWarnings("deprecation")
  public int newVar() {
    return vocabulary.reserve();
  }

  @Override
  public int newVar(int count) {
    vocabulary.declare(count);
    return count;
  }

  @Override
  public int nextFreeVarId(boolean reserve) {
    return reserve ? vocabulary.reserve() : vocabulary.largest() + 1;
  }

  @Override
  public void registerLiteral(int literal) {
    vocabulary.use(literal);
  }

  @Override
  public int nVars() {
    return vocabulary.lastShown();
  }

  @Override
  public int realNumberOfVariables() {
    return vocabulary.largest();
  }

  @Override
  public int nConstraints() {
    return backend.log().count();
  }

  @Override
  public IConstr addClause(IVecInt literals) throws ContradictionException {
    return add(Disjunction.of(vocabulary.use(literals)));
  }

  @Override
  public IConstr addBlockingClause(IVecInt literals) throws ContradictionException {
    return addClause(literals);
  }

  @Override
  public void addAllClauses(IVec<IVecInt> clauses) throws ContradictionException {
    for (int i = 0; i < clauses.size(); i++) {
      addClause(clauses.get(i));
    }
  }

  @Override
  public IConstr addAtMost(IVecInt literals, int degree) throws ContradictionException {
    return addSum(literals, Inequality.ones(literals.size()), false, BigInteger.valueOf(degree));
  }

  @Override
  public IConstr addAtLeast(IVecInt literals, int degree) throws ContradictionException {
    return addSum(literals, Inequality.ones(literals.size()), true, BigInteger.valueOf(degree));
  }

  @Override
  public IConstr addExactly(IVecInt literals, int count) throws ContradictionException {
    return addEquation(literals, Inequality.ones(literals.size()), BigInteger.valueOf(count));
  }

  @Override
  public IConstr addParity(IVecInt literals, boolean even) {
    return keep(Parity.of(vocabulary.use(literals), even));
  }

  @Override
  public boolean removeConstr(IConstr handle) {
    if (handle instanceof ConstrGroup group) {
      boolean removed = false;
      for (int i = group.size() - 1; i >= 0; i--) {
        removed |= removeConstr(group.getConstr(i));
      }
      return removed;
    }
    if (!(handle instanceof Constraint constraint)) {
      throw new IllegalArgumentException(
          "no add method of KeelSAT has returned the constraint " + handle);
    }
    if (!backend.log().contains(constraint)) {
      return false;
    }
    units.retract(constraint);
    backend.remove(constraint);
    implicant = new Implicant();
    revision++;
    return true;
  }

  @Override
  public boolean removeSubsumedConstr(IConstr handle) {
    if (handle instanceof Constraint constraint
        && backend.log().contains(constraint)
        && !backend.log().from(constraint.position + 1).stream()
            .allMatch(later -> later.wasSatisfied)) {
      throw new IllegalArgumentException(
          "removeSubsumedConstr takes only the latest constraint, which is not " + handle);
    }
    return removeConstr(handle);
  }

  @Override
  public void reset() {
    vocabulary = new Vocabulary();
    backend = new Backend();
    implicant = new Implicant();
    units = new Units();
    revision++;
    allowance.expire();
  }

  final IConstr addSum(IVecInt terms, BigInteger[] weights, boolean atLeast, BigInteger bound)
      throws ContradictionException {
    if (weights.length != terms.size()) {
      throw new IllegalArgumentException(
          "there are " + weights.length + " coefficients for " + terms.size() + " literals");
    }
    int[] literals = vocabulary.use(terms);
    return add(
        atLeast
            ? Inequality.atLeast(literals, weights, bound)
            : Inequality.atMost(literals, weights, bound));
  }

  /** Returns a group of two bounds, since programs cast Sat4j's result to that. */
  final IConstr addEquation(IVecInt terms, BigInteger[] weights, BigInteger value)
      throws ContradictionException {
    ConstrGroup group = new ConstrGroup();
    group.add(addSum(terms, weights, false, value));
    try {
      group.add(addSum(terms, weights, true, value));
    } catch (ContradictionException e) {
      removeConstr(group);
      throw e;
    }
    return group;
  }

  private IConstr add(Constraint constraint) throws ContradictionException {
    constraint.wasSatisfied = constraint.isImpliedBy(units);
    if (!units.admit(constraint)) {
      throw new ContradictionException("this cannot hold beside the known units: " + constraint);
    }
    return keep(constraint);
  }

  private IConstr keep(Constraint constraint) {
    backend.log().add(constraint);
    revision++;
    return constraint;
  }
}
