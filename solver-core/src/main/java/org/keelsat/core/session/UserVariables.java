package org.keelsat.core.session;

import java.util.Arrays;
import java.util.BitSet;
import org.keelsat.core.engine.Numbering;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;

/** The variables that the user has named, and the external variable that stands for each. */
final class UserVariables {

  private final ClauseStore store;
  private NumberIndex index = NumberIndex.empty();
  private int largest;

  /** The hidden variables: their numbers, and a set of their external variables. */
  private final IntList hiddenNumbers = new IntList();

  private final BitSet hidden = new BitSet();

  /** Every number up to this one is taken, whether or not it has an external variable. */
  private int takenUpTo;

  /** Every number up to this one has an external variable. */
  private int createdUpTo;

  UserVariables(ClauseStore store) {
    this.store = store;
  }

  /** Returns the index as it stands; later variables may be added to it. */
  NumberIndex index() {
    return index;
  }

  Numbering snapshot() {
    return new UserNumbering(index, takenUpTo, hiddenNumbers);
  }

  /** Creates a variable that no model lists. */
  void hide(int number) {
    hidden.set(externalLiteral(number) >> 1);
    hiddenNumbers.add(number);
  }

  boolean isHidden(int number) {
    return index.find(number) >= 0 && hidden.get(index.find(number));
  }

  /** Appends the external literals for DIMACS ones, creating the variables that are new. */
  IntList append(int[] dimacs, IntList externals) {
    for (int literal : dimacs) {
      externals.add(externalLiteral(literal));
    }
    return externals;
  }

  /** Returns the external literal for a DIMACS one, creating the variable if it is new. */
  int externalLiteral(int dimacs) {
    int number = Math.abs(dimacs);
    int external = index.find(number);
    return 2 * (external >= 0 ? external : create(number)) + (dimacs >>> 31);
  }

  /**
   * Creates the variables from 1 to a number, in that order. An encoder's numbering follows the
   * problem's structure, which the first decisions profit by.
   */
  void createUpTo(int last) {
    store.reserveVariables(Math.max(0, last - store.variables.externalCount()));
    index = index.reaching(last);
    for (; createdUpTo < last; createdUpTo++) {
      if (index.find(createdUpTo + 1) < 0) {
        create(createdUpTo + 1);
      }
    }
  }

  /**
   * Must precede a formula, so that a proof lends none of its numbers to a helper. Unless they are
   * very sparse, it also makes room for the new variables, so that each table grows once.
   */
  void expect(int[] dimacs, int largestVariable) {
    largest = Math.max(largest, largestVariable);
    if (largestVariable > createdUpTo && largestVariable <= dimacs.length) {
      index = index.reaching(largestVariable);
      boolean[] named = new boolean[largestVariable + 1];
      for (int literal : dimacs) {
        named[Math.abs(literal)] = true;
      }
      int fresh = 0;
      for (int number = 1; number <= largestVariable; number++) {
        fresh += named[number] && index.find(number) < 0 ? 1 : 0;
      }
      store.reserveVariables(fresh);
    }
  }

  int largest() {
    return largest;
  }

  int takenUpTo() {
    return takenUpTo;
  }

  /** Returns the numbers that have an external variable, ascending. */
  int[] named() {
    int[] numbers = new int[store.variables.externalCount()];
    int count = 0;
    for (int external = 0; external < numbers.length; external++) {
      numbers[count] = store.variables.userNumber(external);
      count += numbers[count] == Variables.HELPER ? 0 : 1;
    }
    Arrays.sort(numbers, 0, count);
    return Arrays.copyOf(numbers, count);
  }

  /** Creates another's external variables, helpers too, in the same order. */
  void copyFrom(UserVariables other) {
    declareUpTo(other.takenUpTo);
    hiddenNumbers.addAll(other.hiddenNumbers);
    hidden.or(other.hidden);
    for (int external = 0; external < other.store.variables.externalCount(); external++) {
      int number = other.store.variables.userNumber(external);
      if (number == Variables.HELPER) {
        store.addVariable(number);
      } else {
        externalLiteral(number);
      }
    }
  }

  void declareUpTo(int number) {
    takenUpTo = Math.max(takenUpTo, number);
    largest = Math.max(largest, number);
  }

  int unusedNumber() {
    if (largest < Integer.MAX_VALUE) {
      return largest + 1;
    }
    while (takenUpTo < Integer.MAX_VALUE && index.find(takenUpTo + 1) >= 0) {
      takenUpTo++;
    }
    if (takenUpTo == Integer.MAX_VALUE) {
      throw new IllegalStateException("every variable from 1 to 2147483647 is declared");
    }
    return takenUpTo + 1;
  }

  private int create(int number) {
    int external = store.addVariable(number);
    index = index.with(number, external);
    largest = Math.max(largest, number);
    return external;
  }
}
