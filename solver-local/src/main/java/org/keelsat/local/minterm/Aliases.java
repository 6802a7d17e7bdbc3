package org.keelsat.local.minterm;

/** Says for each variable which literal of a representative it equals, or which constant. */
final class Aliases {
  /** A variable beyond all others, which is false. */
  final int constant;

  private final int[] equalTo;

  Aliases(int variableCount) {
    constant = variableCount;
    equalTo = new int[variableCount + 1];
    for (int variable = 0; variable < equalTo.length; variable++) {
      equalTo[variable] = 2 * variable;
    }
  }

  /** Returns the literal of a representative, or of the constant, that equals this one. */
  int resolve(int literal) {
    int current = literal;
    while (equalTo[current >> 1] >> 1 != current >> 1) {
      current = equalTo[current >> 1] ^ (current & 1);
    }
    return current;
  }

  /** Takes literals of two different representatives, of which the second stays one. */
  void equate(int dropped, int kept) {
    equalTo[dropped >> 1] = kept ^ (dropped & 1);
  }
}
