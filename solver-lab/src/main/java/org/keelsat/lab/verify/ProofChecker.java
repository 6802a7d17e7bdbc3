package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.lab.output.ByteSource;
import org.keelsat.lab.output.ProofSteps;
import org.keelsat.lab.output.ProofSteps.Step;

/**
 * Checks that a DRAT proof refutes a formula, backwards and core first, after Heule, Hunt and
 * Wetzler's DRAT-trim.
 *
 * <p>The proof is read until unit propagation finds a conflict; the empty clause need not follow.
 * Each lemma that the conflict rests on must be RUP, or RAT on its first literal. Other lemmas are
 * not checked. A deletion is ignored if there is no such clause, or if unit propagation has left
 * the clause one true literal and only false ones beside it. So a proof may be rejected that needs
 * a unit gone for a later RAT step, but no satisfiable formula is ever accepted.
 *
 * <p>The proof is held in memory, at 4 bytes a literal and about 50 a lemma. With the formula, it
 * may have 2,147,483,000 words: one for each literal, and four for each clause.
 */
public final class ProofChecker {
  private static final int NO_LITERAL = -1;

  private final ProofSteps proof;
  private final Numbering numbering = new Numbering();
  private final Clauses clauses = new Clauses();
  private final Propagator propagator = new Propagator(clauses);
  private final IntArrayList literals = new IntArrayList();

  /** For each step: the clause added, the negative of the clause deleted, or NONE if ignored. */
  private final IntArrayList steps = new IntArrayList();

  private final IntArrayList trailSizesBeforeLemmas = new IntArrayList();
  private final LongArrayList placesOfLemmas = new LongArrayList();
  private @Nullable Occurrences occurrences;

  private ProofChecker(ProofSteps proof) {
    this.proof = proof;
  }

  /**
   * Checks a proof in text or binary, which may be gzip; the content tells which. The stream is
   * left open. A rejection names the step at fault.
   *
   * @param source what messages call the stream
   * @throws java.io.InterruptedIOException if the thread is interrupted; its flag stays set
   * @throws IOException if the stream fails, is no proof or is too large; the message says where
   */
  public static Verdict check(Cnf formula, InputStream proof, String source) throws IOException {
    ProofChecker checker = new ProofChecker(ProofSteps.open(proof, source));
    return checker.loadRefutes(formula)
        ? Verdict.accepted("unit propagation refutes the formula, which needs no proof")
        : checker.replay();
  }

  private boolean loadRefutes(Cnf formula) throws IOException {
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      ByteSource.stopIfInterrupted();
      literals.clear();
      for (int i = 0; i < formula.clauseSize(clause); i++) {
        literals.add(formula.literal(clause, i));
      }
      renumberLiterals();
      if (literals.isEmpty() || propagator.addRefutes(clauses.add(literals))) {
        return true;
      }
    }
    return false;
  }

  /** Applies the steps unchecked, up to the first conflict. */
  private Verdict replay() throws IOException {
    while (true) {
      literals.clear();
      Step step = proof.next(literals);
      renumberLiterals();
      if (step == Step.END) {
        return Verdict.rejected(
            "the proof ends after step "
                + steps.size()
                + " without refuting the formula"
                + proof.doubt());
      } else if (step == Step.DELETION) {
        delete();
      } else if (literals.isEmpty()) {
        return rejection(
            steps.size(), proof.place(), "the empty clause does not follow by unit propagation");
      } else {
        int lemma = clauses.add(literals);
        steps.add(lemma);
        trailSizesBeforeLemmas.add(propagator.trailSize());
        placesOfLemmas.add(proof.place());
        if (propagator.addRefutes(lemma)) {
          return checkBackwards();
        }
      }
    }
  }

  private void renumberLiterals() {
    for (int i = 0; i < literals.size(); i++) {
      literals.set(i, numbering.fromDimacs(literals.getInt(i)));
    }
    clauses.reserve(numbering.literalCount());
    propagator.reserve(numbering.literalCount());
    clauses.removeDuplicates(literals);
  }

  /** A unit stays, for it may be a reason. It also stays a candidate of RAT checks. */
  private void delete() {
    int clause = propagator.isUnit(literals) ? Clauses.NONE : clauses.unindex(literals);
    if (clause != Clauses.NONE) {
      propagator.deactivate(clause);
    }
    steps.add(-clause);
  }

  private Verdict checkBackwards() throws IOException {
    int lemmas = placesOfLemmas.size();
    int checked = 0;
    for (int step = steps.size() - 1; step >= 0; step--) {
      ByteSource.stopIfInterrupted();
      int clause = steps.getInt(step);
      if (clause < 0) {
        propagator.activate(-clause);
      } else if (clause != Clauses.NONE) {
        propagator.backtrack(trailSizesBeforeLemmas.popInt());
        propagator.deactivate(clause);
        long place = placesOfLemmas.popLong();
        if (clauses.isCore(clause)) {
          if (!isRedundant(clause)) {
            return rejection(step, place, "the lemma " + show(clause) + " is neither RUP nor RAT");
          }
          checked++;
        }
      }
    }
    return Verdict.accepted(
        "the proof refutes the formula with " + checked + " of its " + lemmas + " lemmas");
  }

  private boolean isRedundant(int lemma) {
    int before = propagator.trailSize();
    boolean redundant =
        propagator.negationRefutes(lemma, NO_LITERAL) || resolventsFollow(clauses.pivot(lemma));
    propagator.backtrack(before);
    return redundant;
  }

  /** Called with the lemma's negation propagated, which all its resolvents share. */
  private boolean resolventsFollow(int pivot) {
    if (occurrences == null) {
      occurrences = new Occurrences(clauses, numbering.literalCount());
    }
    int shared = propagator.trailSize();
    for (int candidate : occurrences.of(pivot ^ 1)) {
      if (clauses.isActive(candidate) && !propagator.negationRefutes(candidate, pivot ^ 1)) {
        return false;
      }
      propagator.backtrack(shared);
    }
    return true;
  }

  private String show(int lemma) {
    IntArrayList shown = IntArrayList.of(numbering.toDimacs(clauses.pivot(lemma)));
    for (int i = 0; i < clauses.size(lemma); i++) {
      if (clauses.literal(lemma, i) != clauses.pivot(lemma)) {
        shown.add(numbering.toDimacs(clauses.literal(lemma, i)));
      }
    }
    return Verdict.show(shown.toIntArray());
  }

  private Verdict rejection(int step, long place, String reason) {
    return Verdict.rejected(
        "step "
            + (step + 1)
            + ", at "
            + proof.unit()
            + " "
            + place
            + ": "
            + reason
            + proof.doubt());
  }
}
