package org.keelsat.core.parallel;

import java.util.List;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.sums.Row;
import org.keelsat.core.util.IntList;

/** The problem as the workers need it. It does not change during a call. */
public interface Given {
  /** Returns the clauses, each as its size and its external literals. */
  IntList clauses();

  /**
   * Returns the sums that have lacked clauses at some time in this generation. The list only grows.
   */
  List<Row> rows();

  /** Returns how many words of the clauses have stayed as they were since this was last asked. */
  int takeIntactWords();

  /** Returns the variables that are false because their scope was popped. */
  IntList retired();

  /** Returns the variables that were retired, are in no clause, and wait for a new meaning. */
  IntList spare();

  /** Changes when variables get a new meaning. Until then the retired ones only grow. */
  long generation();

  /** Makes an empty engine for a worker other than the first. Any thread may call it. */
  Engine newEngine(int worker, long seed);
}
