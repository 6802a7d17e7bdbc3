package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import org.keelsat.Cnf;
import org.keelsat.Model;
import org.keelsat.lab.output.SavedOutput;

/** Checks that an assignment satisfies a formula. A rejection names the first false clause. */
public final class ModelChecker {
  private ModelChecker() {}

  /** Accepts the model if every clause has a true literal. */
  public static Verdict check(Cnf formula, Model model) {
    int clause = formula.firstFalseClause(model);
    return clause < 0 ? acceptance(formula) : rejection(formula, clause);
  }

  /**
   * Checks a solver's saved output: the SAT Competition's {@code s} and {@code v} lines, the MaxSAT
   * Evaluation's, MiniSat's result file, or bare literals. Variables may be left out if no clause
   * needs them. An output that claims no model, or gives a variable both values, is rejected. The
   * stream may be gzip, and is left open.
   *
   * @param source what messages call the stream
   * @throws IOException if the stream fails or is no solver's output; the message names the place
   */
  public static Verdict check(Cnf formula, InputStream output, String source) throws IOException {
    SavedOutput saved = SavedOutput.read(output, source);
    Optional<String> flaw = saved.flaw();
    if (flaw.isPresent()) {
      return Verdict.rejected(flaw.get());
    }
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      int[] literals = formula.clause(clause).toDimacs();
      if (!hasOneOf(saved, literals) && !isTautology(literals)) {
        return rejection(formula, clause);
      }
    }
    return acceptance(formula);
  }

  private static boolean hasOneOf(SavedOutput saved, int[] literals) {
    for (int literal : literals) {
      if (saved.has(literal)) {
        return true;
      }
    }
    return false;
  }

  /** A tautology holds however its variables without a value are filled in. */
  private static boolean isTautology(int[] clause) {
    IntOpenHashSet literals = new IntOpenHashSet(clause);
    return Arrays.stream(clause).anyMatch(literal -> literals.contains(-literal));
  }

  private static Verdict rejection(Cnf formula, int clause) {
    String literals = Verdict.show(formula.clause(clause).toDimacs());
    return Verdict.rejected("clause " + (clause + 1) + " " + literals + " has no true literal");
  }

  private static Verdict acceptance(Cnf formula) {
    return Verdict.accepted("the model satisfies all " + formula.clauseCount() + " clauses");
  }
}
