package org.keelsat.core.lookahead;

import org.keelsat.core.store.ProofLog;
import org.keelsat.core.util.IntList;

/** The look-ahead search's part of the proof: clauses that rule out the path of decisions. */
final class Lemmas {
  private final ProofLog proof;
  private final TernaryFormula source;

  /** The negated premises and then the negated decisions, as external literals. */
  private final IntList path = new IntList();

  /** The lemmas that no later one subsumes, each as its literals and then its size. */
  private final IntList live = new IntList();

  Lemmas(ProofLog proof, TernaryFormula source) {
    this.proof = proof;
    this.source = source;
    for (int i = 0; i < source.premises.size(); i++) {
      path.add(source.premises.get(i) ^ 1);
    }
    logCopies(source.binaries, 2);
    logCopies(source.ternaries, 3);
  }

  void decide(int literal) {
    path.add(source.externalLiteral(literal ^ 1));
  }

  /** Logs that a literal fails under the decisions. */
  void fail(int literal) {
    decide(literal);
    refuteDecision();
  }

  /** Logs that the last decision fails under those before it, and takes it back. */
  void refuteDecision() {
    if (proof.isOn()) {
      proof.stepExternal(false, path.array(), 0, path.size());
      while (!live.isEmpty() && live.get(live.size() - 1) > path.size()) {
        int size = live.pop();
        live.resize(live.size() - size);
        proof.stepExternal(true, live.array(), live.size(), size);
      }
      live.addAll(path.array(), 0, path.size());
      live.add(path.size());
    }
    path.pop();
  }

  private void logCopies(IntList literals, int size) {
    for (int at = 0; at < literals.size() && proof.isOn(); at += size) {
      for (int i = 0; i < size; i++) {
        path.add(source.externalLiteral(literals.get(at + i)));
      }
      proof.stepExternal(false, path.array(), 0, path.size());
      path.resize(source.premises.size());
    }
  }
}
