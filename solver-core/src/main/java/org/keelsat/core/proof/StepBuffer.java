package org.keelsat.core.proof;

import java.util.Arrays;
import org.keelsat.core.util.Capacity;

/** Holds steps back until it is flushed. */
public final class StepBuffer implements ProofSink {
  private final ProofSink target;

  /** Each as its size, complemented for a deletion, and its literals. */
  private int[] words = new int[64];

  private int end;

  public StepBuffer(ProofSink target) {
    this.target = target;
  }

  @Override
  public void step(boolean deletion, int[] literals, int from, int size) {
    if (size >= words.length - end) {
      words = Arrays.copyOf(words, Capacity.atLeast(end + 1L + size));
    }
    words[end] = deletion ? ~size : size;
    System.arraycopy(literals, from, words, end + 1, size);
    end += size + 1;
  }

  /** Hands the steps to the target, but does not flush that. */
  @Override
  public void flush() {
    for (int at = 0; at < end; ) {
      int size = words[at] < 0 ? ~words[at] : words[at];
      target.step(words[at] < 0, words, at + 1, size);
      at += size + 1;
    }
    end = 0;
  }
}
