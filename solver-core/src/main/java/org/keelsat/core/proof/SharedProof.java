package org.keelsat.core.proof;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One proof for several engines: a derived clause is deleted when the last that holds it lets go.
 * The user's clauses are never deleted, because an engine that starts later needs them, and neither
 * are units. The caller keeps the threads apart.
 */
public final class SharedProof implements ProofSink {
  private final ProofSink target;
  private Map<Key, Integer> holders = new HashMap<>();

  public SharedProof(ProofSink target) {
    this.target = target;
  }

  /** Treats the clauses that are held now as the user's, for engines that start from them. */
  public void keepForGood() {
    holders = new HashMap<>();
  }

  @Override
  public void step(boolean deletion, int[] literals, int from, int size) {
    if (size < 2 || isFirstOrLast(deletion, new Key(literals, from, size))) {
      target.step(deletion, literals, from, size);
    }
  }

  @Override
  public void flush() {
    target.flush();
  }

  private boolean isFirstOrLast(boolean deletion, Key clause) {
    int before = holders.getOrDefault(clause, 0);
    int after = deletion ? before - 1 : before + 1;
    if (after > 0) {
      holders.put(clause, after);
    } else {
      holders.remove(clause);
    }
    return deletion ? after == 0 : before == 0;
  }

  private static final class Key {
    private final int[] sorted;

    Key(int[] literals, int from, int size) {
      sorted = Arrays.copyOfRange(literals, from, from + size);
      Arrays.sort(sorted);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(sorted, key.sorted);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int literal : sorted) {
        hash = (hash + literal) * 0x9e3779b9;
      }
      return hash;
    }
  }
}
