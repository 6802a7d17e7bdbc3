package org.keelsat.bench.workload;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;

/** What Java solvers are compared on. A run's answers are a text that all solvers must share. */
enum Workload {
  /** A letter for each query, S or U. */
  QUERIES("satisfiable", 0),
  /** Likewise, or only their counts, as in 2/3 for SUS. The ratio is a race's. */
  INCREMENTAL("answered", 1),
  /** A sign for each variable, or a full stop if it is free. */
  BACKBONE("forced", 0),
  /** The number of models, and after a space their hash if there are no others. */
  ENUMERATION("models", 0),
  /** The number of models; for whole processes, of which any may time out. */
  COUNT("models", 1),
  /** The best cost, SAT or UNSAT; for whole processes, of which any may time out. */
  OPTIMUM("cost", 1);

  private static final int MOST_LETTERS = 16;

  final String heading;

  /** Is added to both times of a ratio. */
  final double addedSeconds;

  Workload(String heading, double addedSeconds) {
    this.heading = heading;
    this.addedSeconds = addedSeconds;
  }

  /** Tells whether any solver may run out of time, which then counts as twice the limit. */
  boolean scoresTimeOuts() {
    return this == COUNT || this == OPTIMUM;
  }

  /** Returns the answers as the report shows them, and as a table of expected results has them. */
  String summary(String answers) {
    return switch (this) {
      case QUERIES -> String.valueOf(answers.replace("U", "").length());
      case INCREMENTAL -> answers.length() <= MOST_LETTERS ? answers : counts(answers);
      case COUNT -> answers.length() <= MOST_LETTERS ? answers : rounded(answers);
      case OPTIMUM -> answers;
      case BACKBONE -> String.valueOf(answers.replace(".", "").length());
      case ENUMERATION -> answers.split(" ", -1)[0];
    };
  }

  /** Tells whether answers are those that a table of expected results has. */
  boolean fits(String answers, String expected) {
    if (this == OPTIMUM && expected.startsWith("<=")) {
      return !answers.endsWith("SAT")
          && new BigInteger(answers).compareTo(new BigInteger(expected.substring(2))) <= 0;
    }
    return (this == INCREMENTAL || this == COUNT)
        ? mismatch(answers, expected) < 0
        : summary(answers).equals(expected);
  }

  /** Returns where two runs' answers first differ, or -1. Counts differ as a whole. */
  int mismatch(String answers, String others) {
    if (answers.contains("/") || others.contains("/")) {
      return counts(answers).equals(counts(others)) ? -1 : Integer.MAX_VALUE;
    }
    return Arrays.mismatch(answers.toCharArray(), others.toCharArray());
  }

  private static String rounded(String count) {
    return String.format(Locale.ROOT, "%.3e", new BigDecimal(count));
  }

  private static String counts(String answers) {
    return answers.contains("/")
        ? answers
        : answers.replace("U", "").length() + "/" + answers.length();
  }

  /** Says what this index of the answers stands for. */
  String place(int index) {
    return switch (this) {
      case QUERIES, INCREMENTAL ->
          index == Integer.MAX_VALUE ? "in its counts" : "at query " + (index + 1);
      case BACKBONE -> "at variable " + (index + 1);
      case ENUMERATION -> "in its models";
      case COUNT -> "in its count";
      case OPTIMUM -> "in its optimum";
    };
  }
}
