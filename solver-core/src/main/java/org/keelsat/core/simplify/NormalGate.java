package org.keelsat.core.simplify;

import java.util.Arrays;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.util.IntList;

/**
 * One gate under the equivalences and units known, in a form that equal functions share. Up to
 * three inputs give a truth table over the sorted variables that matter, with the output's sign
 * chosen so that it is false when they all are. A wider conjunction keeps its sorted literals.
 */
final class NormalGate {
  private static final int MAX_TABLE_ARITY = 3;

  /** The rows of a truth table in which each of three inputs is true. */
  private static final int[] COLUMNS = {0b1010_1010, 0b1100_1100, 0b1111_0000};

  private static final int ALL_ROWS = 0xff;

  private final Assignment assignment;
  private final Gates gates;
  private final Equivalences equivalences;
  private final IntList inputs = new IntList();
  private final IntList variables = new IntList();

  /** Its own length, the function, and the inputs. */
  private final IntList key = new IntList();

  private int output;

  NormalGate(Assignment assignment, Gates gates, Equivalences equivalences) {
    this.assignment = assignment;
    this.gates = gates;
    this.equivalences = equivalences;
  }

  void load(int gate) {
    output = gates.output(gate);
    inputs.clear();
    for (int index = 0; index < gates.arity(gate); index++) {
      inputs.add(equivalences.find(gates.input(gate, index)));
    }
    if (gates.function(gate) != Gates.AND) {
      tabulate(gates.function(gate));
    } else if (!tidyConjuncts()) {
      inputs.clear();
      tabulate(0);
    } else if (inputs.size() <= MAX_TABLE_ARITY) {
      tabulate(1 << ((1 << inputs.size()) - 1));
    } else {
      setKey(Gates.AND, inputs);
    }
  }

  /** With no input the output is false, and with one it equals that input. */
  int arity() {
    return key.size() - 2;
  }

  int output() {
    return output;
  }

  int onlyInput() {
    return key.get(2);
  }

  IntList key() {
    return key;
  }

  /** Sorts the inputs and drops true and repeated ones; false if they cannot all hold. */
  private boolean tidyConjuncts() {
    Arrays.sort(inputs.array(), 0, inputs.size());
    int kept = 0;
    for (int i = 0; i < inputs.size(); i++) {
      int literal = inputs.get(i);
      int previous = kept == 0 ? -1 : inputs.get(kept - 1);
      if (assignment.value(literal) < 0 || previous == (literal ^ 1)) {
        return false;
      } else if (assignment.value(literal) == 0 && previous != literal) {
        inputs.set(kept++, literal);
      }
    }
    inputs.resize(kept);
    return true;
  }

  private void tabulate(int function) {
    variables.clear();
    for (int i = 0; i < inputs.size(); i++) {
      if (assignment.value(inputs.get(i)) == 0 && column(inputs.get(i)) < 0) {
        variables.add(inputs.get(i) & ~1);
      }
    }
    Arrays.sort(variables.array(), 0, variables.size());
    int table = evaluate(function);
    int relevant = 0;
    for (int i = 0; i < variables.size(); i++) {
      if ((table & COLUMNS[i]) >> (1 << i) != (table & ~COLUMNS[i])) {
        variables.set(relevant++, variables.get(i));
      }
    }
    if (relevant < variables.size()) {
      variables.resize(relevant);
      table = evaluate(function);
    }
    output ^= table & 1;
    setKey((table & 1) == 0 ? table : table ^ ALL_ROWS, variables);
  }

  /** Returns the truth table over the variables. A free input outside them counts as false. */
  private int evaluate(int function) {
    int table = 0;
    for (int row = 0; row < 1 << inputs.size(); row++) {
      int rows = (function >> row & 1) == 0 ? 0 : ALL_ROWS;
      for (int i = 0; i < inputs.size() && rows != 0; i++) {
        rows &= rowsWhereTrue(inputs.get(i) ^ (row >> i & 1) ^ 1);
      }
      table |= rows;
    }
    return table;
  }

  private int rowsWhereTrue(int literal) {
    if (assignment.value(literal) != 0) {
      return assignment.value(literal) > 0 ? ALL_ROWS : 0;
    }
    int rows = column(literal) < 0 ? 0 : COLUMNS[column(literal)];
    return (literal & 1) == 0 ? rows : rows ^ ALL_ROWS;
  }

  private int column(int literal) {
    int column = variables.size() - 1;
    while (column >= 0 && variables.get(column) != (literal & ~1)) {
      column--;
    }
    return column;
  }

  private void setKey(int function, IntList literals) {
    key.clear();
    key.add(literals.size() + 2);
    key.add(function);
    key.addAll(literals.array(), 0, literals.size());
  }
}
