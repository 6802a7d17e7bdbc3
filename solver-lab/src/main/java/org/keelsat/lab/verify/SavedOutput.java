package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import org.keelsat.Cnf;

/** Reads the answer and the values that a solver printed, and holds them against a formula. */
final class SavedOutput {
  private final Words words;
  private final IntSet trueLiterals = new IntOpenHashSet();
  private String answer = "";
  private boolean closed;

  SavedOutput(Words words) {
    this.words = words;
  }

  Verdict check(Cnf formula) throws IOException {
    while (words.next()) {
      if (words.startsLine() && readLineMark()) {
        continue;
      }
      int literal = words.literal();
      if (closed) {
        throw words.fault("values follow the 0 that ends the model");
      } else if (literal == 0) {
        closed = true;
      } else if (trueLiterals.contains(-literal)) {
        return Verdict.rejected(
            "line " + words.line() + " gives variable " + Math.abs(literal) + " its other value");
      } else {
        trueLiterals.add(literal);
      }
    }
    if (!answer.isEmpty() && !answer.startsWith("SAT")) {
      return Verdict.rejected("the output has no model: its answer is " + answer);
    } else if (trueLiterals.isEmpty() && !closed) {
      return Verdict.rejected("the output has no model: there are no v lines");
    }
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      int[] literals = formula.clause(clause).toDimacs();
      if (!hasTrueLiteral(literals) && !isTautology(literals)) {
        return ModelChecker.rejection(formula, clause);
      }
    }
    return ModelChecker.acceptance(formula);
  }

  /** Tells whether the line's first word was something other than a value. */
  private boolean readLineMark() throws IOException {
    if (words.is('v')) {
      return true;
    } else if (words.is('f') && answer.startsWith("UNSAT")) {
      words.skipLine(); // Failed assumptions.
      return true;
    }
    boolean marked = words.is('s');
    String word = marked && !words.next() ? "" : words.upperCase();
    if (!isAnswer(word)) {
      if (marked) {
        throw words.fault("an s line must say SATISFIABLE, UNSATISFIABLE or UNKNOWN");
      }
      return false;
    }
    if (!answer.isEmpty()) {
      throw words.fault("this is a second answer; give the output for one formula");
    }
    answer = word;
    return true;
  }

  private static boolean isAnswer(String word) {
    return switch (word) {
      case "SATISFIABLE", "SAT", "UNSATISFIABLE", "UNSAT", "UNKNOWN", "INDET" -> true;
      default -> false;
    };
  }

  private boolean hasTrueLiteral(int[] clause) {
    for (int literal : clause) {
      if (trueLiterals.contains(literal)) {
        return true;
      }
    }
    return false;
  }

  /** A tautology holds however its variables without a value are filled in. */
  private static boolean isTautology(int[] clause) {
    IntSet literals = new IntOpenHashSet(clause);
    return literals.intStream().anyMatch(literal -> literals.contains(-literal));
  }
}
