package org.keelsat.core.store;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.proof.ProofSink;
import org.keelsat.core.util.IntList;

/** Passes proof steps on in external literals, or does nothing when no proof is wanted. */
public final class ProofLog {
  private final Variables variables;
  private final IntList externals = new IntList();
  private @Nullable ProofSink sink;
  private @Nullable IntList heldDeletions;

  private int nextOwnVariable = Variables.MAX_VARIABLES;

  ProofLog(Variables variables) {
    this.variables = variables;
  }

  /** Sends the steps from now on to this sink. */
  public void sendTo(ProofSink newSink) {
    sink = newSink;
  }

  public boolean isOn() {
    return sink != null;
  }

  /** Returns the external literal of a new variable, beyond all others, that only the proof has. */
  public int newVariable() {
    return Math.multiplyExact(2, nextOwnVariable++);
  }

  public void flush() {
    if (sink != null) {
      sink.flush();
    }
  }

  /** Keeps every clause in the proof, so that a derivation made now can be replayed later. */
  public void holdDeletions() {
    if (sink != null && heldDeletions == null) {
      heldDeletions = new IntList();
    }
  }

  /** Logs the deletions that were held, and holds no more. */
  public void releaseDeletions() {
    IntList held = heldDeletions;
    heldDeletions = null;
    for (int at = 0; held != null && at < held.size(); at += held.get(at) + 1) {
      stepExternal(true, held.array(), at + 1, held.get(at));
    }
  }

  /** Logs a clause that follows by unit propagation. */
  public void add(IntList literals) {
    step(false, literals.array(), 0, literals.size());
  }

  void add(int[] literals, int from, int size) {
    step(false, literals, from, size);
  }

  public void delete(IntList literals) {
    step(true, literals.array(), 0, literals.size());
  }

  public void delete(int[] literals, int from, int size) {
    step(true, literals, from, size);
  }

  /** Logs a unit that follows by unit propagation. */
  void addUnit(int literal) {
    if (sink != null) {
      externals.clear();
      externals.add(variables.externalLiteral(literal));
      sink.step(false, externals.array(), 0, 1);
    }
  }

  void addEmpty() {
    stepExternal(false, externals.array(), 0, 0);
  }

  /** Logs an addition or a deletion in external literals, which outlast simplification. */
  public void stepExternal(boolean deletion, int[] literals, int from, int size) {
    if (deletion && heldDeletions != null) {
      heldDeletions.add(size);
      heldDeletions.addAll(literals, from, size);
    } else if (sink != null) {
      sink.step(deletion, literals, from, size);
    }
  }

  private void step(boolean deletion, int[] literals, int from, int size) {
    if (sink != null) {
      externals.clear();
      for (int i = from; i < from + size; i++) {
        externals.add(variables.externalLiteral(literals[i]));
      }
      stepExternal(deletion, externals.array(), 0, size);
    }
  }
}
