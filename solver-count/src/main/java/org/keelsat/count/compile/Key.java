package org.keelsat.count.compile;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A component's identity, in about a byte for each variable and shortened clause. */
final class Key {
  /** Two objects, and an entry in the cache's table while that grows. */
  private static final long OVERHEAD = 110;

  private final byte[] code;
  private final int hash;

  private Key(byte[] code, int hash) {
    this.code = code;
    this.hash = hash;
  }

  long bytes() {
    return OVERHEAD + code.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && key.hash == hash && Arrays.equals(key.code, code);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Writes the gaps of ascending lists, seven bits a byte. No gap is 0, so a 0 ends a list. */
  static final class Encoder {
    private static final int MOST_BYTES_PER_GAP = 5;

    private byte[] buffer = new byte[0];
    private int size;
    private long hash;

    Encoder append(int[] numbers, int from, int to) {
      buffer = ByteArrays.grow(buffer, size + MOST_BYTES_PER_GAP * (to - from) + 1);
      int previous = -1;
      for (int at = from; at < to; at++) {
        int gap = numbers[at] - previous;
        assert gap > 0;
        previous = numbers[at];
        hash = (hash + gap) * 0x9E3779B97F4A7C15L;
        for (; gap >= 0x80; gap >>>= 7) {
          buffer[size++] = (byte) (gap | 0x80);
        }
        buffer[size++] = (byte) gap;
      }
      buffer[size++] = 0;
      return this;
    }

    /** Returns the key of the lists since the last call. */
    Key take() {
      Key key = new Key(Arrays.copyOf(buffer, size), Long.hashCode(hash));
      size = 0;
      hash = 0;
      return key;
    }
  }
}
