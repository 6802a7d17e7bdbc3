package org.keelsat.core.session;

import java.util.Arrays;
import org.keelsat.core.engine.Numbering;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.kernel.ListedModel;

/** The user's variables at one time. Any thread may read it while the solver goes on. */
final class UserNumbering implements Numbering {
  private final NumberIndex index;
  private final int declared;

  /** The solver only appends to this array. */
  private final int[] hidden;

  private final int hiddenCount;

  UserNumbering(NumberIndex index, int declared, IntList hidden) {
    this.index = index;
    this.declared = declared;
    this.hidden = hidden.array();
    hiddenCount = hidden.size();
  }

  @Override
  public int find(int number) {
    return index.find(number);
  }

  @Override
  public int[] listed(int externalCount) {
    int[] left = Arrays.stream(hidden, 0, hiddenCount).sorted().toArray();
    return ListedModel.declaredAndNamed(declared, index.numbersBelow(externalCount).toArray())
        .filter(number -> Arrays.binarySearch(left, number) < 0)
        .toArray();
  }
}
