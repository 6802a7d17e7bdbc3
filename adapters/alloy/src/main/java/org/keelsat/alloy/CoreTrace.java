package org.keelsat.alloy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import kodkod.engine.satlab.Clause;
import kodkod.engine.satlab.ResolutionTrace;
import kodkod.util.ints.IntBitSet;
import kodkod.util.ints.IntIterator;
import kodkod.util.ints.IntSet;
import kodkod.util.ints.Ints;

/**
 * A refutation in one step: the axioms, and then the empty clause with the core as its antecedents.
 * That is all that Kodkod reads, but it is no chain of resolutions that could be replayed.
 */
final class CoreTrace implements ResolutionTrace {
  private final List<int[]> axioms;
  private final BitSet core;

  /** The index of the empty clause. */
  private final int conflict;

  CoreTrace(List<int[]> axioms, BitSet core) {
    this.axioms = axioms;
    this.core = core;
    conflict = axioms.size();
  }

  List<int[]> axiomsAt(IntSet indices) {
    return Arrays.stream(indices.toArray())
        .filter(i -> i != conflict)
        .mapToObj(axioms::get)
        .toList();
  }

  @Override
  public int size() {
    return conflict + 1;
  }

  @Override
  public Iterator<Clause> iterator() {
    return IntStream.range(0, size()).mapToObj(this::get).iterator();
  }

  @Override
  public Iterator<Clause> iterator(IntSet indices) {
    return Arrays.stream(indices.toArray()).mapToObj(this::get).iterator();
  }

  @Override
  public Iterator<Clause> reverseIterator(IntSet indices) {
    int[] ascending = indices.toArray();
    return IntStream.range(0, ascending.length)
        .mapToObj(i -> get(ascending[ascending.length - 1 - i]))
        .iterator();
  }

  @Override
  public IntSet core() {
    return setOf(core.stream());
  }

  @Override
  public IntSet axioms() {
    return setOf(IntStream.range(0, conflict));
  }

  @Override
  public IntSet resolvents() {
    return setOf(IntStream.of(conflict));
  }

  @Override
  public IntSet reachable(IntSet indices) {
    return union(indices, indices.contains(conflict) ? core.stream() : IntStream.empty());
  }

  @Override
  public IntSet backwardReachable(IntSet indices) {
    return withConflictIf(core.stream().anyMatch(indices::contains), indices);
  }

  @Override
  public IntSet learnable(IntSet indices) {
    return withConflictIf(core.stream().allMatch(indices::contains), indices);
  }

  @Override
  public IntSet directlyLearnable(IntSet indices) {
    return learnable(indices);
  }

  @Override
  public Clause get(int index) {
    return index == conflict
        ? new Step(new int[0], core)
        : new Step(axioms.get(index), new BitSet(0));
  }

  private IntSet withConflictIf(boolean condition, IntSet indices) {
    return union(indices, condition ? IntStream.of(conflict) : IntStream.empty());
  }

  private IntSet union(IntSet indices, IntStream more) {
    return setOf(IntStream.concat(Arrays.stream(indices.toArray()), more));
  }

  private IntSet setOf(IntStream indices) {
    IntSet set = new IntBitSet(size());
    indices.forEach(set::add);
    return set;
  }

  private final class Step extends Clause {
    private final int[] literals;
    private final BitSet antecedents;

    Step(int[] literals, BitSet antecedents) {
      this.literals = literals;
      this.antecedents = antecedents;
    }

    @Override
    public int size() {
      return literals.length;
    }

    @Override
    public int maxVariable() {
      return Arrays.stream(literals).map(Math::abs).max().orElse(0);
    }

    @Override
    public IntIterator literals() {
      return Ints.asIntVector(toArray()).iterator();
    }

    @Override
    public int[] toArray(int[] array) {
      int[] target = array.length >= literals.length ? array : new int[literals.length];
      List<Integer> ascending =
          Arrays.stream(literals).boxed().sorted(Comparator.comparingInt(Math::abs)).toList();
      for (int i = 0; i < literals.length; i++) {
        target[i] = ascending.get(i);
      }
      return target;
    }

    @Override
    public int numberOfAntecedents() {
      return antecedents.cardinality();
    }

    @Override
    public Iterator<Clause> antecedents() {
      return antecedents.stream().mapToObj(CoreTrace.this::get).iterator();
    }
  }
}
