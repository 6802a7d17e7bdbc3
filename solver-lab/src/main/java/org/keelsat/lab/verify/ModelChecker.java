package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.keelsat.Cnf;
import org.keelsat.Model;
import org.keelsat.lab.output.NamedOutput;
import org.keelsat.lab.output.SavedOutput;
import org.keelsat.local.Wcnf;
import org.keelsat.logic.Opb;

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
    int clause = firstUnsatisfied(formula, saved);
    return clause < 0 ? acceptance(formula) : rejection(formula, clause);
  }

  /**
   * Checks a MaxSAT solver's saved output, read as for a {@link Cnf}: the hard clauses must hold,
   * and the last {@code o} line, if there is one, must give the model's cost. Variables may be left
   * out if neither depends on them. That the cost is the least is not checked.
   *
   * @param source what messages call the stream
   * @throws IOException if the stream fails or is no solver's output; the message names the place
   */
  public static Verdict check(Wcnf instance, InputStream output, String source) throws IOException {
    SavedOutput saved = SavedOutput.read(output, source);
    Optional<String> flaw = saved.flaw();
    if (flaw.isPresent()) {
      return Verdict.rejected(flaw.get());
    }
    int broken = firstUnsatisfied(instance.hardClauses(), saved);
    if (broken >= 0) {
      return Verdict.rejected("hard " + rejection(instance.hardClauses(), broken).explanation());
    }
    return checkCost(instance, saved, saved.claimedCost());
  }

  /**
   * Checks a pseudo-Boolean solver's saved output, with {@code v} lines such as {@code v x1 -x2}:
   * each variable that occurs must have a value, the constraints must hold, and the last {@code o}
   * line, if there is one, must give the objective's value. That it is the best is not checked.
   *
   * @param source what messages call the stream
   * @throws IOException if the stream fails or is no solver's output; the message names the place
   */
  public static Verdict check(Opb problem, InputStream output, String source) throws IOException {
    return PbChecker.check(problem, NamedOutput.read(output, source));
  }

  private static Verdict checkCost(Wcnf instance, SavedOutput saved, Optional<BigInteger> claim) {
    BigInteger cost = BigInteger.ZERO;
    for (int clause = 0; clause < instance.softClauses().clauseCount(); clause++) {
      int[] literals = instance.softClauses().clause(clause).toDimacs();
      if (instance.bigWeight(clause).signum() == 0 || holds(literals, saved)) {
        continue;
      } else if (!Arrays.stream(literals).allMatch(literal -> saved.has(-literal))) {
        return Verdict.rejected(
            "soft clause %s %s has a variable without a value, so the cost is open"
                .formatted(clause + 1, Verdict.show(literals)));
      }
      cost = cost.add(instance.bigWeight(clause));
    }
    if (claim.isPresent() && !claim.get().equals(cost)) {
      return Verdict.rejected("the model costs " + cost + ", but the output claims " + claim.get());
    }
    return Verdict.accepted(
        "the model satisfies all %s hard clauses and costs %s%s; optimality is not checked"
            .formatted(
                instance.hardClauses().clauseCount(),
                cost,
                claim.isPresent() ? ", as claimed" : ""));
  }

  private static int firstUnsatisfied(Cnf formula, SavedOutput saved) {
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      if (!holds(formula.clause(clause).toDimacs(), saved)) {
        return clause;
      }
    }
    return -1;
  }

  private static boolean holds(int[] clause, SavedOutput saved) {
    return hasOneOf(saved, clause) || isTautology(clause);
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
