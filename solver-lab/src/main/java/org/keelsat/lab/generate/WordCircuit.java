package org.keelsat.lab.generate;

import java.util.Arrays;

/**
 * Two's complement arithmetic on words of literals, lowest bit first. A gate whose output follows
 * from constant or equal inputs is left out, so constant words need no clause. Every gate is a full
 * equivalence: the inputs decide all other variables.
 */
final class WordCircuit {
  static final int TRUE = Integer.MAX_VALUE;
  static final int FALSE = -TRUE;

  private final Gates gates;
  private final int bits;

  WordCircuit(Gates gates, int bits) {
    this.gates = gates;
    this.bits = bits;
  }

  int[] constant(long value) {
    int[] word = new int[bits];
    Arrays.setAll(word, bit -> ((value >> bit) & 1) == 1 ? TRUE : FALSE);
    return word;
  }

  /** The operator is one of the language's. A test gives 1 or 0. */
  int[] apply(String operator, int[] a, int[] b) {
    return switch (operator) {
      case "+" -> sum(a, b, 1);
      case "-" -> sum(a, b, -1);
      case "==" -> oneIf(-differ(a, b));
      case "!=" -> oneIf(differ(a, b));
      case "<" -> oneIf(less(a, b));
      case ">" -> oneIf(less(b, a));
      case "<=" -> oneIf(-less(b, a));
      case ">=" -> oneIf(-less(a, b));
      case "&&" -> oneIf(and(nonZero(a), nonZero(b)));
      case "||" -> oneIf(or(nonZero(a), nonZero(b)));
      default -> throw new AssertionError(operator);
    };
  }

  int nonZero(int[] word) {
    int any = FALSE;
    for (int bit : word) {
      any = or(any, bit);
    }
    return any;
  }

  int[] choose(int condition, int[] then, int[] otherwise) {
    int[] word = new int[bits];
    for (int bit = 0; bit < bits; bit++) {
      word[bit] = choose(condition, then[bit], otherwise[bit]);
    }
    return word;
  }

  int choose(int condition, int then, int otherwise) {
    if (then == otherwise) {
      return then;
    } else if (then == -otherwise) {
      return xor(condition, otherwise);
    } else if (Math.abs(condition) == TRUE) {
      return condition == TRUE ? then : otherwise;
    } else if (then == TRUE || then == condition) {
      return or(condition, otherwise);
    } else if (then == FALSE || then == -condition) {
      return and(-condition, otherwise);
    } else if (Math.abs(otherwise) == TRUE || Math.abs(otherwise) == Math.abs(condition)) {
      return choose(-condition, otherwise, then);
    }
    return gates.choice(condition, then, otherwise);
  }

  int and(int a, int b) {
    if (a == FALSE || b == FALSE || a == -b) {
      return FALSE;
    } else if (a == TRUE || a == b) {
      return b;
    }
    return b == TRUE ? a : gates.and(a, b);
  }

  int or(int a, int b) {
    return -and(-a, -b);
  }

  private int[] oneIf(int condition) {
    int[] word = constant(0);
    word[0] = condition;
    return word;
  }

  /** Subtracts by adding the complement and a carry. */
  private int[] sum(int[] a, int[] b, int sign) {
    int[] word = new int[bits];
    int carry = sign < 0 ? TRUE : FALSE;
    for (int bit = 0; bit < bits; bit++) {
      word[bit] = xor(xor(a[bit], sign * b[bit]), carry);
      if (bit < bits - 1) {
        carry = majority(a[bit], sign * b[bit], carry);
      }
    }
    return word;
  }

  private int differ(int[] a, int[] b) {
    int any = FALSE;
    for (int bit = 0; bit < bits; bit++) {
      any = or(any, xor(a[bit], b[bit]));
    }
    return any;
  }

  /** The last borrow of a - b, where the sign bits count the other way round. */
  private int less(int[] a, int[] b) {
    int borrow = FALSE;
    for (int bit = 0; bit < bits; bit++) {
      int sign = bit == bits - 1 ? -1 : 1;
      borrow = majority(-sign * a[bit], sign * b[bit], borrow);
    }
    return borrow;
  }

  private int xor(int a, int b) {
    if (Math.abs(a) == Math.abs(b)) {
      return a == b ? FALSE : TRUE;
    } else if (Math.abs(a) == TRUE) {
      return a == TRUE ? -b : b;
    }
    return Math.abs(b) == TRUE ? xor(b, a) : gates.parity(a, b);
  }

  private int majority(int a, int b, int c) {
    int[] inputs = {a, b, c};
    for (int i = 0; i < 3; i++) {
      int one = inputs[i];
      int second = inputs[(i + 1) % 3];
      int third = inputs[(i + 2) % 3];
      if (Math.abs(second) == Math.abs(third)) {
        return second == third ? second : one;
      } else if (Math.abs(one) == TRUE) {
        return one == TRUE ? or(second, third) : and(second, third);
      }
    }
    return gates.majority(a, b, c);
  }
}
