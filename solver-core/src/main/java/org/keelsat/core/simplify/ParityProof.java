package org.keelsat.core.simplify;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;

/**
 * Proves a sum of parities in DRAT, after Philipp and Rebola-Pardo (2016). A parity is kept as a
 * <em>chain</em> of new variables, each the sum of its variables up to some point, and a unit on
 * the last. All chains follow one order, so two are added in a single pass along both.
 */
final class ParityProof {
  /** The sums are external literals. The first is that of no variable, and is false. */
  @SuppressWarnings("ArrayRecordComponent") // Chains are never compared.
  private record Chain(int[] variables, int[] sums, boolean odd) {
    int conclusion() {
      return sums[variables.length] ^ (odd ? 0 : 1);
    }
  }

  private final ClauseStore store;

  /** The steps to take back, each as its size and its external literals. */
  private final IntList steps = new IntList();

  private final int zero;

  private ParityProof(ClauseStore store) {
    this.store = store;
    zero = store.proof.newVariable();
    log(zero ^ 1);
  }

  /**
   * Runs an action while the clauses of the sum, if it has few variables, follow by propagation.
   */
  static void whileProved(ClauseStore store, List<Parity> terms, Runnable action) {
    if (!store.proof.isOn()) {
      action.run();
      return;
    }
    ParityProof proof = new ParityProof(store);
    proof.sum(terms);
    action.run();
    proof.takeBack();
  }

  /** Adding halves keeps each variable in few chains. */
  private Chain sum(List<Parity> terms) {
    int half = terms.size() / 2;
    return half == 0
        ? fromClauses(terms.get(0))
        : add(sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
  }

  /** Proves the conclusion for all values of all variables but one, and then of ever fewer. */
  private Chain fromClauses(Parity parity) {
    Chain chain = define(parity.variables(), parity.odd());
    for (int depth = chain.variables.length - 1; depth >= 0; depth--) {
      for (int signs = 0; signs < 1 << depth; signs++) {
        int[] clause = new int[depth + 1];
        for (int i = 0; i < depth; i++) {
          clause[i] = external(chain.variables[i]) ^ (signs >> i & 1);
        }
        clause[depth] = chain.conclusion();
        log(clause);
      }
    }
    return chain;
  }

  /** Each variable is in just two of the three chains, so their sums up to it add up to zero. */
  private Chain add(Chain left, Chain right) {
    int[] all =
        IntStream.concat(IntStream.of(left.variables), IntStream.of(right.variables))
            .sorted()
            .distinct()
            .toArray();
    Chain total =
        define(
            IntStream.of(all).filter(v -> has(left, v) != has(right, v)).toArray(),
            left.odd != right.odd);
    for (int variable : all) {
      int a = sumUpTo(left, variable);
      int b = sumUpTo(right, variable);
      int c = sumUpTo(total, variable);
      for (int signs = 0; signs < 4; signs++) {
        int first = signs & 1;
        int second = signs >> 1;
        log(a ^ first, b ^ second, c ^ first ^ second ^ 1, external(variable));
        log(a ^ first, b ^ second, c ^ first ^ second ^ 1);
      }
    }
    log(total.conclusion());
    return total;
  }

  private Chain define(int[] variables, boolean odd) {
    int[] sums = new int[variables.length + 1];
    sums[0] = zero;
    for (int i = 0; i < variables.length; i++) {
      int sum = store.proof.newVariable();
      int input = external(variables[i]);
      log(sum ^ 1, sums[i], input);
      log(sum ^ 1, sums[i] ^ 1, input ^ 1);
      log(sum, sums[i] ^ 1, input);
      log(sum, sums[i], input ^ 1);
      sums[i + 1] = sum;
    }
    return new Chain(variables, sums, odd);
  }

  private static boolean has(Chain chain, int variable) {
    return Arrays.binarySearch(chain.variables, variable) >= 0;
  }

  private static int sumUpTo(Chain chain, int variable) {
    int index = Arrays.binarySearch(chain.variables, variable);
    return chain.sums[index >= 0 ? index + 1 : ~index];
  }

  private int external(int variable) {
    return store.variables.externalLiteral(2 * variable);
  }

  private void log(int... clause) {
    store.proof.stepExternal(false, clause, 0, clause.length);
    if (clause.length > 1) {
      steps.add(clause.length);
      steps.addAll(clause, 0, clause.length);
    }
  }

  private void takeBack() {
    for (int at = 0; at < steps.size() && !store.isContradictory(); at += steps.get(at) + 1) {
      store.proof.stepExternal(true, steps.array(), at + 1, steps.get(at));
    }
  }
}
