package org.keelsat.sat4j;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.keelsat.Model;

/** A model as Sat4j shows it: over the variables that were in use when it was found. */
final class Solution {
  final Model model;
  private final Vocabulary vocabulary;
  private final int used;
  private final int lastShown;
  private final int largest;

  Solution(Model model, Vocabulary vocabulary) {
    this.model = model;
    this.vocabulary = vocabulary;
    used = vocabulary.used();
    lastShown = vocabulary.lastShown();
    largest = vocabulary.largest();
  }

  int[] shown() {
    return upTo(lastShown);
  }

  int[] withInternalVariables() {
    return upTo(largest);
  }

  private int[] upTo(int last) {
    IntArrayList literals = new IntArrayList(used);
    for (int variable = 1; variable <= last; variable++) {
      if (vocabulary.isAmongFirst(used, variable)) {
        literals.add(model.isTrue(variable) ? variable : -variable);
      }
    }
    return literals.toIntArray();
  }
}
