package org.keelsat.core.store;

import org.keelsat.core.util.IntList;

/**
 * Collects the units and low-glue clauses that an engine derives, for other engines. Each holds a
 * reference in the proof, which whoever takes it must release.
 */
public final class Outbox {
  private static final int MAX_WORDS = 1 << 15;
  private static final int LONGEST = 40;

  private final ClauseStore store;
  private final int maxGlue;
  private final IntList words = new IntList();
  private final IntList scratch = new IntList();

  public Outbox(ClauseStore store, int maxGlue) {
    this.store = store;
    this.maxGlue = maxGlue;
  }

  /** Returns the clauses, each as its size, its glue and its external literals. */
  public IntList words() {
    return words;
  }

  /** Offers a learned clause of the arena. */
  public void offer(int clause) {
    offer(store.arena.copy(clause, scratch), store.arena.glue(clause));
  }

  void offer(IntList literals, int glue) {
    int size = literals.size();
    if (glue <= maxGlue && size <= LONGEST && words.size() < MAX_WORDS) {
      store.proof.add(literals);
      words.add(size);
      words.add(glue);
      for (int i = 0; i < size; i++) {
        words.add(store.variables.externalLiteral(literals.get(i)));
      }
    }
  }

  void offerUnit(int literal) {
    if (words.size() < MAX_WORDS) {
      words.add(1);
      words.add(0);
      words.add(store.variables.externalLiteral(literal));
    }
  }
}
