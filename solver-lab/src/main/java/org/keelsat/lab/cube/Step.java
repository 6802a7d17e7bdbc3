package org.keelsat.lab.cube;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.Serializable;
import java.util.List;

/** What became of one cube, and at what cost. */
record Step(Finding finding, long ticks, long nanos) implements Serializable {
  sealed interface Finding extends Serializable {}

  /** The core is the part of the cube that contradicts the formula. */
  record Refuted(IntList core) implements Finding {}

  /** The core of an earlier cube in the batch is part of this one. */
  record Skipped() implements Finding {}

  /** The pieces are in tree order. A cube that cannot be split is its own only piece. */
  record Split(List<IntList> pieces) implements Finding {}

  record Satisfied(IntList trueVariables) implements Finding {}
}
