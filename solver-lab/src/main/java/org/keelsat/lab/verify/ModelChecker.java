package org.keelsat.lab.verify;

import java.io.IOException;
import java.io.InputStream;
import org.keelsat.Cnf;
import org.keelsat.Model;

/** Checks that an assignment satisfies a formula. A rejection names the first false clause. */
public final class ModelChecker {
  private ModelChecker() {}

  /** Accepts the model if every clause has a true literal. */
  public static Verdict check(Cnf formula, Model model) {
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      if (!isSatisfied(formula, clause, model)) {
        return rejection(formula, clause);
      }
    }
    return acceptance(formula);
  }

  /**
   * Checks a solver's saved output: the SAT Competition's {@code s} and {@code v} lines, MiniSat's
   * result file, or bare literals. Variables may be left out if no clause needs them. An output
   * that claims no model, or gives a variable both values, is rejected. The stream may be gzip, and
   * is left open.
   *
   * @param source what messages call the stream
   * @throws IOException if the stream fails or is no solver's output; the message names the place
   */
  public static Verdict check(Cnf formula, InputStream output, String source) throws IOException {
    return new SavedOutput(new Words(output, source)).check(formula);
  }

  static Verdict rejection(Cnf formula, int clause) {
    String literals = Verdict.show(formula.clause(clause).toDimacs());
    return Verdict.rejected("clause " + (clause + 1) + " " + literals + " has no true literal");
  }

  static Verdict acceptance(Cnf formula) {
    return Verdict.accepted("the model satisfies all " + formula.clauseCount() + " clauses");
  }

  private static boolean isSatisfied(Cnf formula, int clause, Model model) {
    for (int i = formula.clauseSize(clause) - 1; i >= 0; i--) {
      if (model.isTrue(formula.literal(clause, i))) {
        return true;
      }
    }
    return false;
  }
}
