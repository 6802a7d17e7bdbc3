package org.keelsat.heuristics.phase;

import java.util.Arrays;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;

/** The values of the longest trail without a conflict so far, over those of earlier records. */
final class PhaseRecord {
  /** By variable: 1 for true, -1 for false, 0 if no record had it. */
  private byte[] values = {};

  private int length;

  int value(int variable) {
    return values[variable];
  }

  void set(int variable, boolean value) {
    values[variable] = (byte) (value ? 1 : -1);
  }

  /** Takes over the start of the trail, if that is longer than the record. */
  void offer(SearchView search, int consistent) {
    if (consistent > length) {
      IntSlice trail = search.trail();
      search.charge(consistent / 16);
      length = consistent;
      for (int i = 0; i < consistent; i++) {
        int literal = trail.get(i);
        set(Literals.variable(literal), Literals.isPositive(literal));
      }
    }
  }

  /** Keeps the values, but lets any trail replace them. */
  void reopen() {
    length = 0;
  }

  void grow(int first, int count) {
    if (count > values.length) {
      values = Arrays.copyOf(values, Math.max(count, first + first / 2));
    }
    Arrays.fill(values, first, count, (byte) 0);
  }

  void renumber(Renumbering renumbering) {
    int dropped = 0;
    for (int old = 0; old < renumbering.oldCount(); old++) {
      if (renumbering.newVariable(old) < 0) {
        dropped++;
      } else {
        values[renumbering.newVariable(old)] = values[old];
      }
    }
    length = Math.max(0, length - dropped);
  }
}
