package org.keelsat.local.minterm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.keelsat.local.problem.InvertedIndex;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * The edges of the minterm interaction graph whose blocks share two variables or more. The others
 * follow from each variable's blocks, and would take memory quadratic in their number.
 *
 * <p>To stay linear, a block gets at most 32 edges, and no edge is looked for through a variable of
 * more than 200 blocks.
 */
final class Overlaps {
  static final int MOST_EDGES = 32;
  private static final int MOST_BLOCKS_SEARCHED = 200;
  private static final int SHARED = 8;

  /** Edge {@code e} has the ends {@code 2 * e} and {@code 2 * e + 1}; this gives their blocks. */
  final int[] blocks;

  /** By block: its ends. */
  final InvertedIndex ends;

  /** By end: four bits for each position of its block, {@link #SHARED} plus that in the other. */
  private final int[] maps;

  Overlaps(Cmcf form, InvertedIndex blocksOf, MaxSatBudget budget) {
    blocks = findEdges(form, blocksOf, budget);
    maps = new int[blocks.length];
    int[] oneEach = new int[blocks.length + 1];
    for (int end = 0; end < blocks.length; end++) {
      for (int position = 0; position < form.sizes[blocks[end]]; position++) {
        int there = form.position(blocks[end ^ 1], form.variable(blocks[end], position));
        maps[end] |= there < 0 ? 0 : (SHARED + there) << (4 * position);
      }
      oneEach[end + 1] = end + 1;
      budget.poll(Cmcf.WIDTH);
    }
    ends = new InvertedIndex(blocks, oneEach, blocks.length, form.blockCount, budget);
  }

  /** Returns the shared positions of an end's block, as bits. */
  int shared(int end) {
    return translate(end, -1);
  }

  /** Returns what a minterm of the other block says of the shared positions of this end's. */
  int translate(int end, int otherMinterm) {
    int bits = 0;
    for (int map = maps[end], position = 0; map != 0; map >>>= 4, position++) {
      bits |= ((map >> 3) & (otherMinterm >> (map & 7)) & 1) << position;
    }
    return bits;
  }

  private static int[] findEdges(Cmcf form, InvertedIndex blocksOf, MaxSatBudget budget) {
    IntArrayList found = new IntArrayList();
    byte[] degrees = new byte[form.blockCount];
    // By earlier block: the last one to have met it, plus 1, and negated once they have an edge.
    int[] metBy = new int[form.blockCount];
    for (int block = 0; block < form.blockCount; block++) {
      for (int position = 0; position < form.sizes[block]; position++) {
        int start = blocksOf.starts[form.variable(block, position)];
        int count = blocksOf.starts[form.variable(block, position) + 1] - start;
        for (int i = start; count <= MOST_BLOCKS_SEARCHED && blocksOf.rows[i] < block; i++) {
          int other = blocksOf.rows[i];
          if (Math.abs(metBy[other]) != block + 1) {
            metBy[other] = block + 1;
          } else if (metBy[other] > 0 && Math.max(degrees[block], degrees[other]) < MOST_EDGES) {
            metBy[other] = -block - 1;
            degrees[block]++;
            degrees[other]++;
            found.add(block);
            found.add(other);
          }
        }
        budget.poll(Math.min(count, MOST_BLOCKS_SEARCHED));
      }
    }
    return found.toIntArray();
  }
}
