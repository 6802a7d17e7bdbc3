package org.keelsat.local.minterm;

import org.jspecify.annotations.Nullable;

/**
 * Says by how much another minterm in one block would change the disagreement, from that block's
 * variables and overlaps alone: the partial update of Chen (2018, section 5.3.2).
 *
 * <p>CMCF-LS measures MinVote, the sum of each variable's minority. Gforce measures EdgeCount, the
 * pairs of blocks that disagree: for each variable the product of its two counts, less what that
 * counts twice for blocks that disagree on several variables.
 */
final class Evaluation {
  private final Votes votes;
  private final Cmcf form;

  /** Null for MinVote. */
  private final @Nullable Overlaps overlaps;

  /** By position: the change if its value alone were to flip. */
  private final int[] flipChanges = new int[Cmcf.WIDTH];

  /** By overlap of the block: the shared positions, and the other block's values there. */
  private final int[] shared = new int[Overlaps.MOST_EDGES];

  private final int[] theirs = new int[Overlaps.MOST_EDGES];
  private int overlapCount;
  private int current;
  private int currentSurplus;

  Evaluation(Votes votes, @Nullable Overlaps overlaps) {
    this.votes = votes;
    this.overlaps = overlaps;
    form = votes.form;
  }

  /** Prepares {@link #change} for a block, until the next vote changes. */
  void focus(int block) {
    current = votes.chosen[block];
    for (int position = 0; position < form.sizes[block]; position++) {
      int value = (current >> position) & 1;
      int allies = votes.count(form.variable(block, position), value) - 1;
      int opponents = votes.count(form.variable(block, position), value ^ 1);
      flipChanges[position] =
          overlaps == null
              ? Math.min(allies, opponents + 1) - Math.min(allies + 1, opponents)
              : allies - opponents;
    }
    if (overlaps != null) {
      int start = overlaps.ends.starts[block];
      overlapCount = overlaps.ends.starts[block + 1] - start;
      for (int i = 0; i < overlapCount; i++) {
        int end = overlaps.ends.rows[start + i];
        shared[i] = overlaps.shared(end);
        theirs[i] = overlaps.translate(end, votes.chosen[overlaps.blocks[end ^ 1]]);
      }
      currentSurplus = surplus(current);
    }
  }

  int change(int minterm) {
    int change = currentSurplus - surplus(minterm);
    for (int flipped = minterm ^ current; flipped != 0; flipped &= flipped - 1) {
      change += flipChanges[Integer.numberOfTrailingZeros(flipped)];
    }
    return change;
  }

  private int surplus(int minterm) {
    int surplus = 0;
    for (int i = 0; i < overlapCount; i++) {
      surplus += Math.max(0, Integer.bitCount((minterm ^ theirs[i]) & shared[i]) - 1);
    }
    return surplus;
  }
}
