package org.keelsat.sat4j;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.VarMapper;

/** A constraint as it was added, and the handle by which a program removes it. */
abstract class Constraint implements IConstr {
  /** DIMACS literals, over distinct variables. */
  final int[] literals;

  /** Its index in the {@link ConstraintLog} that holds it. */
  int position;

  /** Whether it held when it was added. Sat4j does not keep such a constraint. */
  boolean wasSatisfied;

  Constraint(int[] literals) {
    this.literals = literals;
  }

  abstract Formula formula();

  /** Adds it with no way back. */
  void addTo(Logic logic) {
    logic.add(formula());
  }

  /** Returns what it forces beside the known literals, or null if they violate it. */
  abstract int @Nullable [] forced(IntPredicate known);

  /** Tells whether the known literals satisfy it, whatever the other variables are. */
  abstract boolean isImpliedBy(IntPredicate known);

  @Override
  public boolean learnt() {
    return false;
  }

  @Override
  public int size() {
    return literals.length;
  }

  /** Sat4j's constraints give their literals in its internal numbering. */
  @Override
  public int get(int i) {
    return LiteralsUtils.toInternal(literals[i]);
  }

  @Override
  public double getActivity() {
    return 0;
  }

  @Override
  public boolean canBePropagatedMultipleTimes() {
    return false;
  }

  @Override
  public String toString(VarMapper mapper) {
    return text(mapper::map);
  }

  @Override
  public String toString() {
    return dump();
  }

  @Override
  public String dump() {
    return text(String::valueOf);
  }

  abstract String text(Function<Integer, String> names);

  final String joined(Function<Integer, String> names, String separator) {
    return Arrays.stream(literals).boxed().map(names).collect(Collectors.joining(separator));
  }

  final List<Formula> terms() {
    return Arrays.stream(literals).mapToObj(Formula::of).toList();
  }
}
