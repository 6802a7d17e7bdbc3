package org.keelsat.core.session;

import java.util.Arrays;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Variables;

/** The variables that the user has named, and the external variable that stands for each. */
final class UserVariables {
  private final Formula formula;
  private NumberIndex index = NumberIndex.empty();
  private int largest;

  /** Every number up to this one is taken, whether or not it has an external variable. */
  private int takenUpTo;

  /** Every number up to this one has an external variable. */
  private int createdUpTo;

  UserVariables(Formula formula) {
    this.formula = formula;
  }

  /** Returns the index as it stands; later variables may be added to it. */
  NumberIndex index() {
    return index;
  }

  /** Returns the external literal for a DIMACS one, creating the variable if it is new. */
  int externalLiteral(int dimacs) {
    int number = Math.abs(dimacs);
    int external = index.find(number);
    if (external < 0) {
      external = formula.addVariable(number);
      index = index.with(number, external);
      largest = Math.max(largest, number);
    }
    return 2 * external + (dimacs >>> 31);
  }

  /**
   * Creates the variables from 1 to a number, in that order. An encoder's numbering follows the
   * problem's structure, which the first decisions profit by.
   */
  void createUpTo(int number) {
    if (number > 0 && !index.isSparseUpTo(number, number)) {
      BulkNumbering numbering = inBulk(number);
      numbering.enterUpTo(number);
      numbering.createIn(formula);
      createdUpTo = Math.max(createdUpTo, number);
    }
  }

  /**
   * Creates the variables of some literals in the order that they are met, unless their numbers are
   * too sparse for the index's array. Tells whether it did.
   */
  boolean createInBulk(int[] dimacs, int greatest) {
    if (isSparse(dimacs, greatest)) {
      return false;
    } else if (greatest > createdUpTo) {
      BulkNumbering numbering = inBulk(greatest);
      numbering.enterAll(dimacs, greatest);
      numbering.createIn(formula);
    }
    return true;
  }

  /**
   * Writes clauses as their sizes and external literals, each with room for some extra ones, and
   * returns where they end.
   */
  int translate(int[] dimacs, int[] starts, int greatest, int extra, int[] words, int from) {
    if (isSparse(dimacs, greatest)) {
      return translateOneByOne(dimacs, starts, extra, words, from);
    }
    BulkNumbering numbering = inBulk(greatest);
    int end = numbering.translate(dimacs, starts, extra, words, from);
    numbering.createIn(formula);
    return end;
  }

  int largest() {
    return largest;
  }

  int takenUpTo() {
    return takenUpTo;
  }

  /** Returns the numbers that have an external variable, ascending. */
  int[] named() {
    int[] numbers = new int[formula.variables.externalCount()];
    int count = 0;
    for (int external = 0; external < numbers.length; external++) {
      numbers[count] = formula.variables.userNumber(external);
      count += numbers[count] == Variables.HELPER ? 0 : 1;
    }
    Arrays.sort(numbers, 0, count);
    return Arrays.copyOf(numbers, count);
  }

  /** Creates another's external variables, helpers too, in the same order. */
  void copyFrom(UserVariables other) {
    declareUpTo(other.takenUpTo);
    for (int external = 0; external < other.formula.variables.externalCount(); external++) {
      int number = other.formula.variables.userNumber(external);
      if (number == Variables.HELPER) {
        formula.addVariable(number);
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

  private boolean isSparse(int[] dimacs, int greatest) {
    return index.isSparseUpTo(greatest, formula.variables.externalCount() + dimacs.length / 8L);
  }

  private BulkNumbering inBulk(int greatest) {
    index = index.reaching(greatest);
    largest = Math.max(largest, greatest);
    return new BulkNumbering(index.direct(), formula.variables.externalCount());
  }

  private int translateOneByOne(int[] dimacs, int[] starts, int extra, int[] words, int from) {
    int at = from;
    for (int clause = 1; clause < starts.length; clause++) {
      words[at++] = starts[clause] - starts[clause - 1] + extra;
      for (int i = starts[clause - 1]; i < starts[clause]; i++) {
        words[at++] = externalLiteral(dimacs[i]);
      }
      at += extra;
    }
    return at;
  }
}
