package org.keelsat.core.session;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;

/**
 * The DIMACS literal for each external one in an export or a proof, settled when it is first
 * needed. A user's variable keeps its number, and a helper takes one above all so far. Only a
 * variable that the user names after a proof has given its number to a helper has to take another.
 */
final class ExportNumbers implements IntUnaryOperator {
  private final Variables variables;
  private final UserVariables users;
  private final Set<Integer> lent = new HashSet<>();
  private int[] numbers = {};
  private final IntList proofNumbers = new IntList();
  private int lastLent;

  /** Where the search for gaps has got to, once the largest number is taken. */
  private int gap;

  ExportNumbers(Variables variables, UserVariables users) {
    this.variables = variables;
    this.users = users;
  }

  @Override
  public int applyAsInt(int externalLiteral) {
    int external = externalLiteral >> 1;
    int number =
        external < Variables.MAX_VARIABLES
            ? numberOf(external)
            : numberOfProofVariable(external - Variables.MAX_VARIABLES);
    return (externalLiteral & 1) == 0 ? number : -number;
  }

  private int numberOfProofVariable(int index) {
    while (proofNumbers.size() <= index) {
      proofNumbers.add(lend());
    }
    return proofNumbers.get(index);
  }

  private int numberOf(int external) {
    if (external >= numbers.length) {
      numbers = Arrays.copyOf(numbers, Capacity.atLeast(variables.externalCount()));
    }
    if (numbers[external] == 0) {
      int own = variables.userNumber(external);
      numbers[external] = own == Variables.HELPER || lent.contains(own) ? lend() : own;
    }
    return numbers[external];
  }

  private int lend() {
    lastLent = Math.max(lastLent, users.largest());
    int number = lastLent < Integer.MAX_VALUE ? ++lastLent : nextGap();
    lent.add(number);
    return number;
  }

  private int nextGap() {
    do {
      gap++;
    } while (users.index().find(gap) >= 0 || lent.contains(gap));
    return gap;
  }
}
