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
  COMPACTION;

  boolean decides() {
    return this == LUCKY_PHASES || this == MODEL_REPAIR || this == LOOK_AHEAD;
  }
}
