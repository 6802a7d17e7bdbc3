package org.keelsat.lab.generate;

import java.util.function.Consumer;

/** A family with checked parameters. It keeps no state from one generation to the next. */
interface Family {
  int variables();

  /** Known beforehand, as the header comes first. */
  int clauses();

  Recipe recipe();

  void generate(Consumer<int[]> sink);
}
