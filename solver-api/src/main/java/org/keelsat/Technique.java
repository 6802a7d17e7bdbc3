package org.keelsat;

/**
 * A part of the engine that {@link SolverConfig.Builder#disable} can switch off. All are on by
 * default. None changes which answers are right, only how fast they come. Later releases may add
 * constants.
 *
 * <p>The first three make decisions of their own. They are skipped when the configuration sets a
 * branching heuristic, a phase selector or an {@linkplain org.keelsat.spi.Preset#exclusive
 * exclusive} preset, unless {@link SolverConfig.Builder#enable} names them.
 */
public enum Technique {
  /** Before the first search, tries a few trivial assignments. */
  LUCKY_PHASES,
  /** Before a later search, tries to mend the last model. */
  MODEL_REPAIR,
  /**
   * On small formulas with three literals a clause, lets a look-ahead search take turns with clause
   * learning.
   */
  LOOK_AHEAD,
  /** Replaces a variable's clauses by their resolvents, where that adds few clauses. */
  ELIMINATION,
  /** Deletes and shortens clauses that contain, or nearly contain, another clause. */
  SUBSUMPTION,
  /** Shortens clauses by assuming their literals false and propagating. */
  VIVIFICATION,
  /** Replaces literals that imply each other by one of them. */
  SUBSTITUTION,
  /** Finds literals that propagate to a conflict, and fixes their negations. */
  PROBING,
  /** Merges the outputs of gates that have the same inputs. */
  CONGRUENCE,
  /** Renumbers the remaining variables densely, once many are fixed or eliminated. */
  COMPACTION,

  /** Proves equivalences and units with a small solver, on the clauses around each variable. */
  SWEEPING,

  /** Lets elimination use definitions of any shape, which a small solver finds. */
  DEFINITIONS,

  /** Adds helper variables that let fewer clauses say the same. They never show in a model. */
  VARIABLE_ADDITION,

  /** Deletes binary clauses that follow from a chain of others. */
  TRANSITIVE_REDUCTION,

  /** Recovers parities from the clauses, and solves them as linear equations. */
  GAUSS_JORDAN,

  /**
   * A second search that adds up counts and sums, in turns with the first. It rests under a proof.
   */
  CUTTING_PLANES;

  boolean decides() {
    return this == LUCKY_PHASES || this == MODEL_REPAIR || this == LOOK_AHEAD;
  }
}
