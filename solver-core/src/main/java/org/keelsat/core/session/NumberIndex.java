package org.keelsat.core.session;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Maps a user's number to its external variable: through an array while numbers are about as small
 * as their count, and through open addressing beyond.
 *
 * <p>An entry never moves within an array, and growth makes a new index. So a model can share the
 * index with its solver, and any thread finds in it what was there when the model was taken.
 */
final class NumberIndex {
  private static final int[] NO_SLOTS = new int[2];

  /**
   * Has every number below its length. Both arrays hold the external variable plus one, so that 0
   * means absent.
   */
  private final int[] direct;

  /** Pairs of a number and its variable, at most half of them filled. */
  private final int[] slots;

  private int filledSlots;

  private NumberIndex(int[] direct, int[] slots, int filledSlots) {
    this.direct = direct;
    this.slots = slots;
    this.filledSlots = filledSlots;
  }

  static NumberIndex empty() {
    return new NumberIndex(new int[32], NO_SLOTS, 0);
  }

  /** Returns the numbers of the external variables below a count. */
  IntStream numbersBelow(int externalCount) {
    IntStream sparse = IntStream.range(0, slots.length / 2).map(slot -> slots[2 * slot]);
    return IntStream.concat(
            IntStream.range(1, direct.length), sparse.filter(number -> number >= direct.length))
        .filter(number -> find(number) >= 0 && find(number) < externalCount);
  }

  /** Returns a positive number's external variable, or -1. */
  int find(int number) {
    if (number < direct.length) {
      return direct[number] - 1;
    }
    int slot = slotOf(number);
    return slots[slot] == number ? slots[slot + 1] - 1 : -1;
  }

  /** Returns an index whose array has a place for a number. */
  NumberIndex reaching(int number) {
    if (number < direct.length) {
      return this;
    }
    int[] longer = Arrays.copyOf(direct, Math.max(number + 1, 2 * direct.length));
    for (int slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot] != 0 && slots[slot] < longer.length) {
        longer[slots[slot]] = slots[slot + 1];
      }
    }
    return new NumberIndex(longer, slots, filledSlots);
  }

  /** Enters the next external variable, and returns the index that has it. */
  NumberIndex with(int number, int external) {
    if (number < direct.length) {
      direct[number] = external + 1;
      return this;
    }
    return withBeyondDirect(number, external);
  }

  private NumberIndex withBeyondDirect(int number, int external) {
    if (isDense(number, external)) {
      return reaching(number).with(number, external);
    }
    NumberIndex roomy = 4L * (filledSlots + 1) > slots.length ? withMoreSlots() : this;
    roomy.enter(number, external + 1);
    return roomy;
  }

  private static boolean isDense(int number, long variables) {
    return number < Math.min(8 * variables + 4096, 1 << 29);
  }

  private NumberIndex withMoreSlots() {
    NumberIndex larger = new NumberIndex(direct, new int[2 * slots.length], 0);
    for (int slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot] != 0) {
        larger.enter(slots[slot], slots[slot + 1]);
      }
    }
    return larger;
  }

  private void enter(int number, int entry) {
    int slot = slotOf(number);
    slots[slot] = number;
    slots[slot + 1] = entry;
    filledSlots++;
  }

  private int slotOf(int number) {
    int mask = slots.length - 2;
    int slot = (int) ((number * 0x9e3779b97f4a7c15L) >>> 32) & mask;
    while (slots[slot] != 0 && slots[slot] != number) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }
}
