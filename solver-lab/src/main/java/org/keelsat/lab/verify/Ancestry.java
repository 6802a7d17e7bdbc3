package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Which clauses each lemma of an LRAT proof has used. Clauses are counted from 0 as they come. */
final class Ancestry {
  private final int formulaClauses;
  private final List<int[]> parents = new ArrayList<>();
  private final IntArrayList current = new IntArrayList();

  Ancestry(int formulaClauses) {
    this.formulaClauses = formulaClauses;
  }

  void use(int clause) {
    current.add(clause);
  }

  void endLemma() {
    parents.add(current.toIntArray());
    current.clear();
  }

  /** Returns the clauses that the last lemma rests on. */
  BitSet ofLastLemma() {
    BitSet needed = new BitSet();
    for (int lemma = parents.size() - 1; lemma >= 0; lemma--) {
      if (lemma == parents.size() - 1 || needed.get(formulaClauses + lemma)) {
        Arrays.stream(parents.get(lemma)).forEach(needed::set);
      }
    }
    return needed;
  }
}
