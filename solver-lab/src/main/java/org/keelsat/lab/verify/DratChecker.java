package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.lab.output.ByteSource;
import org.keelsat.lab.output.ProofSteps;
import org.keelsat.lab.output.ProofSteps.Step;

/** Checks a DRAT proof backwards and core first, and may tell a {@link Trimming} what it finds. */
final class DratChecker {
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

  /** The formula's clauses, as far as they were needed for a conflict. */
  private final IntArrayList given = new IntArrayList();

  private final @Nullable Trimming trimming;

  DratChecker(ProofSteps proof, boolean trims) {
    this.proof = proof;
    trimming = trims ? new Trimming(clauses, propagator, numbering) : null;
  }

  Verdict check(Cnf formula) throws IOException {
    if (!loadRefutes(formula)) {
      return replay();
    }
    checkBackwards();
    return Verdict.accepted("unit propagation refutes the formula, which needs no proof");
  }

  /** After an accepted proof, tells whether it rests on the formula's clause with this index. */
  boolean restsOn(int index) {
    if (hasEmptyClause()) {
      return index == given.size() - 1;
    }
    return index < given.size() && clauses.isCore(given.getInt(index));
  }

  /** After an accepted proof that was trimmed, writes what is left of it. */
  void writeTo(LratWriter writer, int formulaClauses) throws IOException {
    if (hasEmptyClause()) {
      writer.add(formulaClauses + 1, new int[0], new int[] {given.size()});
    } else {
      Objects.requireNonNull(trimming).writeTo(writer, given, formulaClauses);
    }
  }

  private boolean hasEmptyClause() {
    return !given.isEmpty() && given.topInt() == Clauses.NONE;
  }

  private boolean loadRefutes(Cnf formula) throws IOException {
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      ByteSource.stopIfInterrupted();
      literals.clear();
      for (int i = 0; i < formula.clauseSize(clause); i++) {
        literals.add(formula.literal(clause, i));
      }
      renumberLiterals();
      given.add(literals.isEmpty() ? Clauses.NONE : clauses.add(literals));
      if (hasEmptyClause() || propagator.addRefutes(given.topInt())) {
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
    if (trimming != null && !hasEmptyClause()) {
      trimming.noteRefutation();
    }
    for (int step = steps.size() - 1; step >= 0; step--) {
      ByteSource.stopIfInterrupted();
      int clause = steps.getInt(step);
      if (clause < 0) {
        propagator.activate(-clause);
      } else if (clause != Clauses.NONE) {
        retreatTo(trailSizesBeforeLemmas.popInt());
        propagator.deactivate(clause);
        long place = placesOfLemmas.popLong();
        if (clauses.isCore(clause)) {
          if (!isRedundant(clause)) {
            return rejection(
                step,
                place,
                "the lemma "
                    + Verdict.show(numbering.toDimacs(clauses.pivotFirst(clause)))
                    + " is neither RUP nor RAT");
          }
          checked++;
        }
      }
    }
    retreatTo(0);
    return Verdict.accepted(
        "the proof refutes the formula with " + checked + " of its " + lemmas + " lemmas");
  }

  private void retreatTo(int trailSize) {
    if (trimming != null) {
      trimming.noteUnitsFrom(trailSize);
    }
    propagator.backtrack(trailSize);
  }

  private boolean isRedundant(int lemma) {
    int before = propagator.trailSize();
    boolean isRup = propagator.negationRefutes(lemma, NO_LITERAL);
    if (isRup && trimming != null) {
      trimming.noteConflict(lemma, Clauses.NONE);
    }
    boolean redundant = isRup || resolventsFollow(lemma);
    if (trimming != null) {
      trimming.noteLemma(lemma);
    }
    propagator.backtrack(before);
    return redundant;
  }

  /** Called with the lemma's negation propagated, which all its resolvents share. */
  private boolean resolventsFollow(int lemma) {
    int pivot = clauses.pivot(lemma);
    if (occurrences == null) {
      occurrences = new Occurrences(clauses, numbering.literalCount());
    }
    int shared = propagator.trailSize();
    for (int candidate : occurrences.of(pivot ^ 1)) {
      if (!clauses.isActive(candidate)) {
        continue;
      } else if (!propagator.negationRefutes(candidate, pivot ^ 1)) {
        return false;
      } else if (trimming != null && clauses.isCore(candidate)) {
        trimming.noteConflict(lemma, candidate);
      }
      propagator.backtrack(shared);
    }
    return true;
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
