package org.keelsat.bench.race;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import org.keelsat.Cnf;
import org.keelsat.bench.process.Workspace;

/** Reads a solver's output in the SAT Competition's format, and checks the model in it. */
final class AnswerReader {
  private final Set<String> statuses = new TreeSet<>();
  private final IntSet trueLiterals = new IntOpenHashSet();
  private boolean hasModel;
  private String fault = "";

  private AnswerReader() {}

  static Run read(Workspace.Exit exit, Cnf formula) throws IOException {
    double seconds = exit.seconds();
    if (exit.timedOut()) {
      return new Run(Outcome.TIMEOUT, seconds, "");
    }
    AnswerReader answer = new AnswerReader();
    answer.scan(exit.output());
    if (answer.says("UNSATISFIABLE") && (exit.code() == 20 || exit.code() == 0)) {
      return new Run(Outcome.UNSAT, seconds, "");
    }
    if (answer.says("SATISFIABLE") && (exit.code() == 10 || exit.code() == 0)) {
      if (!answer.hasModel) {
        return new Run(Outcome.SAT_UNCHECKED, seconds, "");
      }
      String fault = answer.check(formula);
      return new Run(fault.isEmpty() ? Outcome.SAT : Outcome.BAD_MODEL, seconds, fault);
    }
    String said = answer.statuses.isEmpty() ? "no s line" : "said " + answer.statuses;
    return new Run(Outcome.FAILED, seconds, said + ", " + exit.complaint());
  }

  private boolean says(String status) {
    return statuses.equals(Set.of(status));
  }

  private void scan(Path output) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(output, StandardCharsets.ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        scan(line);
      }
    }
  }

  private void scan(String line) {
    StringTokenizer words = new StringTokenizer(line);
    String kind = words.hasMoreTokens() ? words.nextToken() : "";
    if (kind.equals("s") && words.hasMoreTokens()) {
      statuses.add(words.nextToken());
    } else if (kind.equals("v")) {
      hasModel = true;
      while (words.hasMoreTokens()) {
        assign(words.nextToken());
      }
    }
  }

  private void assign(String word) {
    try {
      int literal = Integer.parseInt(word);
      if (literal != 0 && trueLiterals.add(literal) && trueLiterals.contains(-literal)) {
        fault = "the model has both " + literal + " and " + -literal;
      }
    } catch (NumberFormatException e) {
      fault = "the model has '" + word + "', which is no literal";
    }
  }

  /** Returns what is wrong with the model, or nothing. It may leave out what no clause needs. */
  private String check(Cnf formula) {
    for (int clause = 0; clause < formula.clauseCount() && fault.isEmpty(); clause++) {
      boolean satisfied = false;
      for (int i = 0; i < formula.clauseSize(clause) && !satisfied; i++) {
        satisfied = trueLiterals.contains(formula.literal(clause, i));
      }
      if (!satisfied) {
        fault = "the model does not satisfy clause " + (clause + 1);
      }
    }
    return fault;
  }
}
