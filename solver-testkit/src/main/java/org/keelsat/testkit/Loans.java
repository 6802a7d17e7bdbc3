package org.keelsat.testkit;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.keelsat.spi.IntSlice;

/**
 * Lends slices that refuse to be read when their time is over. The engine's would show other
 * numbers then, and say nothing.
 */
final class Loans {
  private final Map<String, IntSlice> open = new HashMap<>();

  /** Ends the loan that the same method has made before. */
  IntSlice lend(String method, int[] elements) {
    IntSlice slice =
        new IntSlice() {
          @Override
          public int size() {
            check();
            return elements.length;
          }

          @Override
          public int get(int index) {
            check();
            return elements[Objects.checkIndex(index, elements.length)];
          }

          @SuppressWarnings("ReferenceEquality") // Each loan is an object of its own.
          private void check() {
            if (open.get(method) != this) {
              throw new IllegalStateException(
                  "the slice from "
                      + method
                      + " was read after the strategy had returned or asked for another; copy its numbers");
            }
          }
        };
    open.put(method, slice);
    return slice;
  }

  /** Is for what stays the same until the strategy returns, so that asking twice does no harm. */
  IntSlice share(String method, Supplier<int[]> elements) {
    IntSlice lent = open.get(method);
    return lent != null ? lent : lend(method, elements.get());
  }

  void endAll() {
    open.clear();
  }
}
