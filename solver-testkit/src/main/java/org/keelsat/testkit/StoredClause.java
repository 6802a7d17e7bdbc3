package org.keelsat.testkit;

import java.util.Arrays;
import java.util.List;

/** A clause in the user's literals, with what a deletion policy may know of it. */
final class StoredClause {
  int[] literals;
  int glue;
  int idleReductions;
  final float[] scores;

  StoredClause(int[] literals, int glue, int scoreCount) {
    this.literals = literals;
    this.glue = glue;
    scores = new float[scoreCount];
  }

  List<Integer> toList() {
    return Arrays.stream(literals).boxed().toList();
  }
}
