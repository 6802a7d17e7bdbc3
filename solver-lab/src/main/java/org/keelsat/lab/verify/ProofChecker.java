package org.keelsat.lab.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.keelsat.Cnf;
import org.keelsat.lab.output.LratSteps;
import org.keelsat.lab.output.ProofSteps;
import org.keelsat.lab.output.ProofStream;

/**
 * Checks that a proof in DRAT or LRAT refutes a formula, and turns DRAT into LRAT.
 *
 * <p><b>DRAT</b> is checked backwards, after Heule, Hunt and Wetzler's DRAT-trim. The proof is read
 * until unit propagation finds a conflict; the empty clause need not follow. Each lemma that the
 * conflict rests on must be RUP, or RAT on its first literal. Other lemmas are not checked. A
 * deletion is ignored if there is no such clause, or if unit propagation has left the clause one
 * true literal and only false ones beside it. So a proof may be rejected that needs a unit gone for
 * a later RAT step, but no satisfiable formula is ever accepted. The proof is held in memory, at 4
 * bytes a literal and about 50 a lemma. With the formula, it may have 2,147,483,000 words: one for
 * each literal, and four for each clause.
 *
 * <p><b>LRAT</b> (Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp 2017) numbers the formula's
 * clauses from 1, and names the clauses that each lemma follows from. It is checked in one pass, up
 * to the empty clause, and only the clauses that are not yet deleted are held.
 *
 * <p>A proof may be text or binary, and may be gzip; its content tells all that. The streams are
 * left open. An interrupt ends each method with an {@link java.io.InterruptedIOException}, and its
 * flag stays set.
 */
public final class ProofChecker {
  private ProofChecker() {}

  /**
   * Checks a proof. A rejection names the step at fault.
   *
   * @param source what messages call the stream
   * @throws IOException if the stream fails, is no proof or is too large; the message says where
   */
  public static Verdict check(Cnf formula, InputStream proof, String source) throws IOException {
    ProofStream stream = new ProofStream(proof, source, formula.clauseCount());
    return stream.isLrat()
        ? new LratChecker(LratSteps.open(stream), null).check(formula)
        : new DratChecker(ProofSteps.open(stream), /* trims= */ false).check(formula);
  }

  /**
   * Does as {@link #check} does, and gives an accepted verdict its {@link Verdict#core}. For that
   * the hints of LRAT are held too, at 4 bytes each.
   */
  public static Verdict checkWithCore(Cnf formula, InputStream proof, String source)
      throws IOException {
    ProofStream stream = new ProofStream(proof, source, formula.clauseCount());
    if (stream.isLrat()) {
      Ancestry ancestry = new Ancestry(formula.clauseCount());
      Verdict verdict = new LratChecker(LratSteps.open(stream), ancestry).check(formula);
      return verdict.withCore(formula, ancestry.ofLastLemma()::get);
    }
    DratChecker checker = new DratChecker(ProofSteps.open(stream), /* trims= */ false);
    return checker.check(formula).withCore(formula, checker::restsOn);
  }

  /**
   * Checks a DRAT proof, and if it is accepted writes the lemmas that are needed as LRAT. The hints
   * are held in memory until then, at 4 bytes each.
   *
   * @throws IOException also if the proof is LRAT already
   */
  public static Verdict toLrat(
      Cnf formula, InputStream drat, String source, OutputStream lrat, LratFormat format)
      throws IOException {
    LratWriter writer = new LratWriter(lrat, format);
    ProofStream stream = new ProofStream(drat, source, formula.clauseCount());
    if (stream.isLrat()) {
      throw new IOException(source + ": the proof is LRAT already");
    }
    DratChecker checker = new DratChecker(ProofSteps.open(stream), /* trims= */ true);
    Verdict verdict = checker.check(formula);
    if (verdict.isAccepted()) {
      checker.writeTo(writer, formula.clauseCount());
      writer.flush();
    }
    return verdict;
  }
}
