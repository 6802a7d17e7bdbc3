package org.keelsat.core.proof;

/** Takes the steps of a proof, in external literals. */
public interface ProofSink {

  /** Takes the deletion of a clause, or the addition of one that follows by unit propagation. */
  void step(boolean deletion, int[] literals, int from, int size);

  /** Passes on what has been taken. */
  void flush();
}
