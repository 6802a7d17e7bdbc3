package org.keelsat.lab.experiment;

import java.io.Serializable;
import java.util.Map;

/**
 * What one {@link Job} gave. With a limit in ticks alone, a repeatable configuration gives the same
 * row on any machine, apart from its seconds. What a failed run did not reach is 0.
 *
 * @param configuration the configuration's name
 * @param instance the instance's name
 * @param seed the seed of the search
 * @param outcome how the run ended
 * @param seconds the wall-clock time of adding the clauses and solving, without reading the file
 * @param ticks as in {@link org.keelsat.Statistics}
 * @param conflicts as in {@link org.keelsat.Statistics}
 * @param decisions as in {@link org.keelsat.Statistics}
 * @param learnedLiterals the literals of all learned clauses
 * @param variableCount the formula's {@linkplain org.keelsat.Cnf#variableCount variable count}
 * @param clauseCount the formula's number of clauses
 * @param balance the formula's {@linkplain org.keelsat.Cnf#balance balance coefficient}
 * @param detail why the run failed, else the first warning about the file, else empty
 * @param counters those of the solver's {@linkplain org.keelsat.Statistics#counters counters} that
 *     are not 0 and have no component here: the engine's and the strategies'
 */
public record Row(
    String configuration,
    String instance,
    long seed,
    Outcome outcome,
    double seconds,
    long ticks,
    long conflicts,
    long decisions,
    long learnedLiterals,
    int variableCount,
    int clauseCount,
    double balance,
    String detail,
    Map<String, Long> counters)
    implements Serializable {

  /** Copies the counters. */
  public Row {
    counters = Map.copyOf(counters);
  }

  /** Makes a row without further counters. */
  public Row(
      String configuration,
      String instance,
      long seed,
      Outcome outcome,
      double seconds,
      long ticks,
      long conflicts,
      long decisions,
      long learnedLiterals,
      int variableCount,
      int clauseCount,
      double balance,
      String detail) {
    this(
        configuration,
        instance,
        seed,
        outcome,
        seconds,
        ticks,
        conflicts,
        decisions,
        learnedLiterals,
        variableCount,
        clauseCount,
        balance,
        detail,
        Map.of());
  }

  /** How a run ended. */
  public enum Outcome {
    /** A model was found, and checked against every clause. */
    SATISFIABLE,
    /** The solver found that there is no model. */
    UNSATISFIABLE,
    /** A limit was reached. */
    UNKNOWN,
    /** The instance could not be loaded, a strategy threw, or memory ran out. */
    FAILED,
    /** The solver gave a model that leaves a clause false. */
    WRONG
  }

  /** Tells whether the run answered satisfiable or unsatisfiable. */
  public boolean isSolved() {
    return outcome == Outcome.SATISFIABLE || outcome == Outcome.UNSATISFIABLE;
  }

  /** Returns this row with 0 seconds: the part that repeats. */
  public Row withoutSeconds() {
    return with(instance, 0);
  }

  Row with(String newInstance, double newSeconds) {
    return new Row(
        configuration,
        newInstance,
        seed,
        outcome,
        newSeconds,
        ticks,
        conflicts,
        decisions,
        learnedLiterals,
        variableCount,
        clauseCount,
        balance,
        detail,
        counters);
  }
}
