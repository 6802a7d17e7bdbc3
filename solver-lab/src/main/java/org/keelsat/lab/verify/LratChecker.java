package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.lab.output.ByteSource;
import org.keelsat.lab.output.LratSteps;
import org.keelsat.lab.output.ProofSteps.Step;
import org.keelsat.lab.verify.NumberedClauses.Held;

/** Checks an LRAT proof forwards. It follows the hints, and searches for nothing. */
final class LratChecker {
  private static final int NO_LITERAL = -1;

  /** Why a lemma is not accepted. */
  private static final class Flaw extends Exception {
    private static final long serialVersionUID = 1;

    Flaw(String reason) {
      super(reason);
    }
  }

  private final LratSteps proof;
  private final @Nullable Ancestry ancestry;
  private final Numbering numbering = new Numbering();
  private final NumberedClauses clauses = new NumberedClauses();
  private final IntArrayList trail = new IntArrayList();
  private boolean[] isFalse = {};

  LratChecker(LratSteps proof, @Nullable Ancestry ancestry) {
    this.proof = proof;
    this.ancestry = ancestry;
  }

  Verdict check(Cnf formula) throws IOException {
    for (int index = 0; index < formula.clauseCount(); index++) {
      ByteSource.stopIfInterrupted();
      clauses.add(index + 1L, renumbered(formula.clause(index).toDimacs()));
    }
    long lemmas = 0;
    for (Step step = proof.next(); step != Step.END; step = proof.next()) {
      if (step == Step.DELETION) {
        proof.numbers.forEach(clauses::delete);
        continue;
      }
      int[] lemma = renumbered(proof.literals.toIntArray());
      lemmas++;
      try {
        add(lemma);
      } catch (Flaw flaw) {
        return Verdict.rejected(
            "the lemma %d %s, at %s, %s"
                .formatted(
                    proof.lemma(),
                    Verdict.show(proof.literals.toIntArray()),
                    proof.place(),
                    flaw.getMessage()));
      }
      if (lemma.length == 0) {
        return Verdict.accepted("the LRAT proof refutes the formula with " + lemmas + " lemmas");
      }
    }
    return Verdict.rejected("the proof ends after " + lemmas + " lemmas without the empty clause");
  }

  private void add(int[] lemma) throws Flaw {
    if (proof.lemma() <= 0 || clauses.get(proof.lemma()) != null) {
      throw new Flaw("has a number that is taken or not positive");
    } else if (!negationFails(lemma, NO_LITERAL) && !hintsFail(0)) {
      checkResolvents(lemma);
    }
    backtrack(0);
    clauses.add(proof.lemma(), lemma);
    if (ancestry != null) {
      ancestry.endLemma();
    }
  }

  /** A candidate needs no hints if the assignment so far satisfies it beside the pivot. */
  private void checkResolvents(int[] lemma) throws Flaw {
    if (lemma.length == 0) {
      throw new Flaw("does not follow from its hints");
    }
    Long2IntOpenHashMap starts = new Long2IntOpenHashMap();
    for (int at = 0; at < proof.numbers.size(); at++) {
      if (proof.numbers.getLong(at) < 0) {
        starts.put(-proof.numbers.getLong(at), at + 1);
      }
    }
    int shared = trail.size();
    for (Held candidate : clauses.with(lemma[0] ^ 1)) {
      int start = starts.getOrDefault(candidate.number(), proof.numbers.size());
      if (!negationFails(candidate.literals(), lemma[0] ^ 1) && !hintsFail(start)) {
        throw new Flaw(
            starts.isEmpty()
                ? "does not follow from its hints"
                : "has no hints that refute its resolvent with clause " + candidate.number());
      }
      backtrack(shared);
    }
  }

  /** Makes a clause's literals false but for one, and tells whether one of them is true already. */
  private boolean negationFails(int[] clause, int except) {
    for (int literal : clause) {
      if (literal != except && isFalse[literal ^ 1]) {
        return true;
      } else if (literal != except) {
        falsify(literal);
      }
    }
    return false;
  }

  /** Propagates the hints from an index up to a negative one, and tells whether one is false. */
  private boolean hintsFail(int from) throws Flaw {
    for (int at = from; at < proof.numbers.size() && proof.numbers.getLong(at) > 0; at++) {
      int open = openLiteral(proof.numbers.getLong(at));
      if (open == NO_LITERAL) {
        return true;
      }
      falsify(open ^ 1);
    }
    return false;
  }

  private int openLiteral(long hint) throws Flaw {
    Held clause = clauses.get(hint);
    if (clause == null) {
      throw new Flaw("has the hint " + hint + ", which is deleted or was never added");
    } else if (ancestry != null) {
      ancestry.use(clause.serial());
    }
    int open = NO_LITERAL;
    for (int literal : clause.literals()) {
      if (!isFalse[literal] && open != NO_LITERAL && open != literal) {
        throw new Flaw("has the hint " + hint + ", which is neither unit nor false");
      }
      open = isFalse[literal] ? open : literal;
    }
    return open;
  }

  private void falsify(int literal) {
    if (!isFalse[literal]) {
      isFalse[literal] = true;
      trail.add(literal);
    }
  }

  private void backtrack(int size) {
    while (trail.size() > size) {
      isFalse[trail.popInt()] = false;
    }
  }

  private int[] renumbered(int[] dimacs) {
    Arrays.setAll(dimacs, i -> numbering.fromDimacs(dimacs[i]));
    if (isFalse.length < numbering.literalCount()) {
      isFalse = new boolean[2 * numbering.literalCount()];
    }
    return dimacs;
  }
}
