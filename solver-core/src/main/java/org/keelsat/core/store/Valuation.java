package org.keelsat.core.store;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * An immutable value for each external variable. The bits lie in pages, and a model that is mended
 * from another shares those that it leaves alone, so it costs little more than its changes.
 */
public final class Valuation {
  public static final Valuation EMPTY = new Valuation(new long[0][], 0);

  private static final int PAGE_SHIFT = 12;
  private static final int PAGE_WORDS = 1 << (PAGE_SHIFT - 6);

  /** Only the last page may be short. */
  private final long[][] pages;

  private final int words;

  private Valuation(long[][] pages, int words) {
    this.pages = pages;
    this.words = words;
  }

  /** Takes a bit set over, which must not be changed afterwards. */
  public static Valuation of(long[] bits) {
    if (bits.length <= PAGE_WORDS) {
      return new Valuation(new long[][] {bits}, bits.length);
    }
    long[][] pages = new long[pagesFor(bits.length)][];
    for (int page = 0; page < pages.length; page++) {
      int from = page * PAGE_WORDS;
      pages[page] = Arrays.copyOfRange(bits, from, Math.min(bits.length, from + PAGE_WORDS));
    }
    return new Valuation(pages, bits.length);
  }

  public boolean isTrue(int external) {
    return (pages[external >> PAGE_SHIFT][(external >> 6) & (PAGE_WORDS - 1)] >>> external & 1)
        != 0;
  }

  public boolean holds(int externalLiteral) {
    return isTrue(externalLiteral >> 1) == ((externalLiteral & 1) == 0);
  }

  /** Returns the values as a new bit set. */
  public long[] toBits() {
    long[] bits = new long[words];
    for (int page = 0; page < pages.length; page++) {
      System.arraycopy(pages[page], 0, bits, page * PAGE_WORDS, pages[page].length);
    }
    return bits;
  }

  /** Returns one that has at least this many variables. The new ones are false. */
  public Valuation reaching(int externals) {
    int needed = (externals + 63) >> 6;
    if (needed <= words) {
      return this;
    }
    long[][] more = Arrays.copyOf(pages, pagesFor(needed));
    for (int page = words / PAGE_WORDS; page < more.length; page++) {
      int length = Math.min(PAGE_WORDS, needed - page * PAGE_WORDS);
      more[page] = page < pages.length ? Arrays.copyOf(pages[page], length) : new long[length];
    }
    return new Valuation(more, needed);
  }

  /** Returns one that agrees with the trail from a position on, and else with this. */
  public Valuation overlaid(Assignment assignment, int from, Variables variables) {
    long[][] mended = pages.clone();
    int[] trail = assignment.trail();
    for (int i = from; i < assignment.size(); i++) {
      int external = variables.external(trail[i] >> 1);
      if (external >= 0) {
        int page = external >> PAGE_SHIFT;
        if (mended[page] == pages[page]) {
          mended[page] = pages[page].clone();
        }
        write(mended[page], (external >> 6) & (PAGE_WORDS - 1), external, trail[i]);
      }
    }
    return new Valuation(mended, words);
  }

  /** Shows the literals of an earlier one, over no more variables, that are false in this. */
  public void forEachLost(Valuation earlier, IntConsumer visitor) {
    for (int page = 0; page < earlier.pages.length; page++) {
      long[] before = earlier.pages[page];
      for (int word = 0; before != pages[page] && word < before.length; word++) {
        for (long lost = before[word] ^ pages[page][word]; lost != 0; lost &= lost - 1) {
          int external = (page << PAGE_SHIFT) + (word << 6) + Long.numberOfTrailingZeros(lost);
          visitor.accept(2 * external + (isTrue(external) ? 1 : 0));
        }
      }
    }
  }

  /** Gives a variable's bit the sign of a literal, without a branch, as signs are unpredictable. */
  static void write(long[] bits, int word, int external, int literal) {
    long bit = 1L << external;
    bits[word] = (bits[word] | bit) ^ (-(literal & 1) & bit);
  }

  private static int pagesFor(int words) {
    return (words + PAGE_WORDS - 1) / PAGE_WORDS;
  }
}
