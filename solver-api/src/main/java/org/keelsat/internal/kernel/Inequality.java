package org.keelsat.internal.kernel;

import java.util.Arrays;

/**
 * Requires that the weights of the true literals reach a degree. The literals are a kernel's, of
 * distinct variables. The weights are from 1 to the degree, and their total fits a long. Nobody
 * changes the arrays.
 *
 * @param guard a literal without which it does not bind, or 0
 * @param owner a second such literal, with which it is removed, or {@link Kernel#NO_OWNER}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Inequality(int[] literals, long[] weights, long degree, int guard, int owner) {
  /** Returns the sum of all weights. */
  public long total() {
    return Arrays.stream(weights).sum();
  }
}
