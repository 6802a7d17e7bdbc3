package org.keelsat.count.circuit;

import static org.keelsat.spi.Literals.isPositive;
import static org.keelsat.spi.Literals.not;
import static org.keelsat.spi.Literals.variable;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.IntFunction;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.spi.Literals;

/** The number of models below each node of a circuit, under some assumptions. Immutable. */
public final class Counts {
  /** A node has a count, one under assumptions, and one on the way to the marginals. */
  static final int COPIES = 3;

  private final Circuit circuit;
  private final BitSet assumed;
  private final Numbers counts;

  /** Hears of each node's size and count. */
  private interface Meter {
    void note(int words, BigInteger count);
  }

  private Counts(Circuit circuit, BitSet assumed, Meter meter) {
    this.circuit = circuit;
    this.assumed = assumed;
    counts = new Numbers(circuit.root() + 1);
    for (int node = 0; node <= circuit.root(); node++) {
      BigInteger count = product(node).add(ofAlternative(node));
      meter.note(circuit.end(node) - circuit.firstLiteral(node), count);
      counts.set(node, count);
    }
  }

  /** Counts without assumptions, and claims the memory of later questions too. */
  public static Counts of(Circuit circuit, Budget budget) {
    BitSet constant = new BitSet();
    constant.set(Problem.TRUE);
    return new Counts(
        circuit,
        constant,
        (words, count) -> {
          budget.spend(1 + words + count.bitLength() / Long.SIZE);
          budget.claim(COPIES * Numbers.extraBytes(count));
        });
  }

  public BigInteger total() {
    return counts.get(circuit.root());
  }

  /** Returns the counts under further literals, or nothing if two contradict each other. */
  public Optional<Counts> assuming(int[] literals) {
    BitSet all = (BitSet) assumed.clone();
    Arrays.stream(literals).forEach(all::set);
    if (Arrays.stream(literals).anyMatch(literal -> all.get(not(literal)))) {
      return Optional.empty();
    }
    return Optional.of(all.equals(assumed) ? this : new Counts(circuit, all, (words, count) -> {}));
  }

  private BigInteger product(int node) {
    for (int at = circuit.firstLiteral(node); at < circuit.firstFree(node); at++) {
      if (assumed.get(not(circuit.word(at)))) {
        return BigInteger.ZERO;
      }
    }
    int doublings = 0;
    for (int at = circuit.firstFree(node); at < circuit.firstChild(node); at++) {
      doublings += isAssumed(circuit.word(at)) ? 0 : 1;
    }
    BigInteger product = BigInteger.ONE;
    for (int at = circuit.firstChild(node); at < circuit.end(node); at++) {
      BigInteger factor = counts.get(circuit.word(at));
      product = at == circuit.firstChild(node) ? factor : product.multiply(factor);
    }
    return product.shiftLeft(doublings);
  }

  private BigInteger ofAlternative(int node) {
    int alternative = circuit.alternative(node);
    return alternative == Circuit.NONE ? BigInteger.ZERO : counts.get(alternative);
  }

  private boolean isAssumed(int variable) {
    return assumed.get(Literals.of(variable, true)) || assumed.get(Literals.of(variable, false));
  }

  /**
   * Returns by counted literal the number of models in which it holds. One pass from the root finds
   * for each node in how many ways a model of it can be completed (Darwiche, 2001).
   */
  public IntFunction<BigInteger> marginals() {
    Numbers marginals = new Numbers(circuit.variables());
    marginals.set(variable(Problem.TRUE), total());
    Numbers completions = new Numbers(circuit.root() + 1);
    completions.set(circuit.root(), BigInteger.ONE);
    for (int node = circuit.root(); node >= 0; node--) {
      BigInteger ways = completions.get(node);
      completions.set(node, BigInteger.ZERO);
      if (circuit.alternative(node) != Circuit.NONE) {
        completions.increase(circuit.alternative(node), ways);
      }
      BigInteger models = ways.multiply(counts.get(node).subtract(ofAlternative(node)));
      if (models.signum() > 0) {
        credit(node, models, marginals);
        for (int at = circuit.firstChild(node); at < circuit.end(node); at++) {
          completions.increase(circuit.word(at), models.divide(counts.get(circuit.word(at))));
        }
      }
    }
    return literal -> {
      BigInteger positive = marginals.get(variable(literal));
      return isPositive(literal) ? positive : total().subtract(positive);
    };
  }

  /** Adds the models that pass through a node's product to the counts of its own variables. */
  private void credit(int node, BigInteger models, Numbers marginals) {
    for (int at = circuit.firstLiteral(node); at < circuit.firstFree(node); at++) {
      if (isPositive(circuit.word(at))) {
        marginals.increase(variable(circuit.word(at)), models);
      }
    }
    BigInteger half = models.shiftRight(1);
    for (int at = circuit.firstFree(node); at < circuit.firstChild(node); at++) {
      int variable = circuit.word(at);
      if (!assumed.get(Literals.of(variable, false))) {
        marginals.increase(variable, isAssumed(variable) ? models : half);
      }
    }
  }

  /** A node that still has to give the model of this rank among its own. */
  private record Pending(int node, BigInteger rank) {}

  /** Returns the true variables of a model. Each rank from 0 up to the total has another. */
  public BitSet model(BigInteger rank) {
    assert rank.signum() >= 0 && rank.compareTo(total()) < 0;
    BitSet values = new BitSet(circuit.variables());
    values.set(variable(Problem.TRUE));
    Deque<Pending> pending = new ArrayDeque<>();
    pending.push(new Pending(circuit.root(), rank));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      BigInteger skipped = ofAlternative(next.node);
      if (next.rank.compareTo(skipped) < 0) {
        pending.push(new Pending(circuit.alternative(next.node), next.rank));
      } else {
        readProduct(next.node, next.rank.subtract(skipped), values, pending);
      }
    }
    return values;
  }

  /** Reads the rank as a number with one digit for each free variable and each child. */
  private void readProduct(int node, BigInteger rank, BitSet values, Deque<Pending> pending) {
    for (int at = circuit.firstLiteral(node); at < circuit.firstFree(node); at++) {
      values.set(variable(circuit.word(at)), isPositive(circuit.word(at)));
    }
    int bits = 0;
    for (int at = circuit.firstFree(node); at < circuit.firstChild(node); at++) {
      int variable = circuit.word(at);
      boolean value =
          isAssumed(variable) ? assumed.get(Literals.of(variable, true)) : rank.testBit(bits++);
      values.set(variable, value);
    }
    BigInteger rest = rank.shiftRight(bits);
    for (int at = circuit.firstChild(node); at < circuit.end(node); at++) {
      BigInteger[] quotientAndDigit = rest.divideAndRemainder(counts.get(circuit.word(at)));
      pending.push(new Pending(circuit.word(at), quotientAndDigit[1]));
      rest = quotientAndDigit[0];
    }
  }
}
