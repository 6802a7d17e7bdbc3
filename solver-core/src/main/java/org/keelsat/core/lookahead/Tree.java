package org.keelsat.core.lookahead;

import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;

/** The depth-first search of the look-ahead, one node to a step (Heule and van Maaren 2009). */
final class Tree {
  /** How many literals of a sweep take about as long as a tick of propagation. */
  private static final int LITERALS_PER_TICK = 24;

  private final ClauseStore store;
  private final TernaryFormula source;
  private final Residue residue;
  private final Weights weights;
  private final Lemmas lemmas;
  private final Probes probes;
  private final float[] ranks = new float[Probes.MAX_VARIABLES];

  /** The second branches still to search: each one's literals, its depth, and its parent. */
  private final IntList pending = new IntList();

  private int depth;
  private double closedFraction;
  private boolean refuted;

  Tree(ClauseStore store, TernaryFormula source) {
    this.store = store;
    this.source = source;
    residue = new Residue(source);
    weights = new Weights(residue, source.variableCount());
    lemmas = new Lemmas(store.proof, source);
    probes = new Probes(residue, lemmas, source.variableCount());
  }

  boolean isFinished() {
    return refuted || residue.isEmpty();
  }

  /** Tells whether it has shown that the premises contradict the formula. */
  boolean isRefuted() {
    return refuted;
  }

  IntList premises() {
    return source.premises;
  }

  /** Returns the part of all assignments that is ruled out, if each split were even. */
  double closedFraction() {
    return closedFraction;
  }

  /** Once finished and not refuted, returns external literals that satisfy the clauses. */
  int[] model() {
    int[] model = new int[residue.trail().size()];
    for (int i = 0; i < model.length; i++) {
      model[i] = source.externalLiteral(residue.trail().get(i));
    }
    return model;
  }

  void step() {
    weights.update();
    selectCandidates();
    boolean open = probes.run();
    long work = residue.size() + 2L * source.variableCount();
    store.counters.ticks += 1 + (probes.sweeps() + 6) * work / LITERALS_PER_TICK;
    if (open) {
      descend(probes.bestLane(weights));
    } else {
      backtrack();
    }
  }

  /** Without a lane, the probes have fixed all their variables, and the node goes on with that. */
  private void descend(int lane) {
    if (lane >= 0) {
      probes.appendTruths(lane ^ 1, pending);
      pending.add(++depth);
      residue.save(pending);
      lemmas.decide(probes.literal(lane));
    }
    probes.appendTruths(lane >= 0 ? lane : Probes.NODE_LANE, pending);
    enterPending();
  }

  /** A second branch is implied by the failure of the first, so it is no decision. */
  private void backtrack() {
    closedFraction += Math.scalb(1.0, -depth);
    if (pending.isEmpty()) {
      refuted = true;

      return;
    }
    lemmas.refuteDecision();
    residue.restore(pending);
    depth = pending.pop();
    enterPending();
  }

  private void enterPending() {
    for (int count = pending.pop(); count > 0; count--) {
      residue.assign(pending.pop());
    }
    residue.reduce();
  }

  /** Keeps the best-ranked variables, best first. */
  private void selectCandidates() {
    IntList chosen = probes.variables();
    chosen.clear();
    float least = 0;
    for (int variable = 0; variable < source.variableCount(); variable++) {
      float rank = weights.rank(variable);
      if (rank > least) {
        chosen.resize(Math.min(ranks.length, chosen.size() + 1));
        int at = chosen.size() - 1;
        for (; at > 0 && ranks[at - 1] < rank; at--) {
          ranks[at] = ranks[at - 1];
          chosen.set(at, chosen.get(at - 1));
        }
        ranks[at] = rank;
        chosen.set(at, variable);
        least = chosen.size() == ranks.length ? ranks[ranks.length - 1] : 0;
      }
    }
  }
}
