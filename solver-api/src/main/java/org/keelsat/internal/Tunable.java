package org.keelsat.internal;

import java.util.Locale;

/**
 * The engine's intervals, efforts and bounds. An interval counts conflicts, and an effort is a
 * share of the ticks that the search has spent.
 */
public enum Tunable {
  MODE_INTERVAL(1000, 1, 1e9, "conflicts of the first mode's first period"),
  LONGEST_JUMP(100, 0, 1e9, "levels that a backjump may skip; a longer one undoes a single level"),
  EAGER_SUBSUMPTION(4, 0, 1000, "recent learned clauses that each new one tries to subsume"),
  MINIMISATION_DEPTH(1000, 1, 1e6, "reasons in a row that the minimisation of a clause follows"),
  ROUND_PRICE(60, 0, 1e6, "search ticks for each word of the clauses that many calls owe a round"),
  FIRST_ROUND(1500, 1, 1e9, "conflicts of one question that bring the first probing round forward"),
  PROBING_INTERVAL(2500, 1, 1e9, "conflicts between the first probing rounds"),
  PROBING_EFFORT(0.01, 100, "effort of each of the two searches for failed literals"),
  VIVIFICATION_EFFORT(0.15, 100, "effort of vivification"),
  TRANSITIVE_EFFORT(0.02, 100, "effort of transitive reduction"),
  SWEEPING_EFFORT(0.1, 100, "effort of sweeping"),
  ADDITION_EFFORT(0.05, 100, "effort of variable addition"),
  GAUSS_EFFORT(0.02, 100, "effort of Gauss-Jordan elimination"),
  ELIMINATION_INTERVAL(10_000, 1, 1e9, "conflicts between the first elimination rounds"),
  ELIMINATION_EFFORT(0.1, 100, "effort of each pass of elimination"),
  ELIMINATION_BOUND(16, 0, 8192, "clauses that eliminating a variable may add in the end"),
  ELIMINATION_OCCURRENCES(1000, 0, 1e6, "clauses that a variable may have to be eliminated"),
  RESOLVENT_SIZE(100, 2, 1000, "literals of the longest clause that elimination makes"),
  LOOK_AHEAD_DELAY(1500, 1, 1e9, "conflicts of a question before the look-ahead's first turn"),
  LOOK_AHEAD_INTERVAL(500, 1, 1e9, "conflicts between the look-ahead's turns"),
  LOOK_AHEAD_EFFORT(6, 100, "effort of the look-ahead while its tree promises an end"),
  REPAIR_EFFORT(0.5, 100, "share of a full search's ticks that mending a model may take"),
  WISH_CONFLICTS(
      200, 1, 1e9, "conflicts for which a request's preferences and phases lead the search"),
  ENCODED_SIZE(1000, 0, 1e9, "clauses up to which a count or a sum is encoded at once"),
  ENCODING_PRICE(
      30, 0, 1e9, "ticks that a larger one must cost, for each of its clauses, to be encoded"),
  CUTTING_DELAY(200_000, 1, 1e9, "ticks of a question before the first turn of cutting planes"),
  CUTTING_EFFORT(1, 100, "effort of cutting planes, until they back off"),
  LONE_CONFLICTS(500, 1, 1e9, "conflicts of a call before further threads join it"),
  SHARED_GLUE(4, 0, 40, "highest glue that threads share; more than four threads take half of it");

  public final double standard;
  public final double min;
  public final double max;
  public final boolean whole;
  public final String help;

  /** Defines a whole number. */
  Tunable(int standard, int min, double max, String help) {
    this(standard, min, max, /* whole= */ true, help);
  }

  /** Defines a share. */
  Tunable(double standard, double max, String help) {
    this(standard, 0, max, /* whole= */ false, help);
  }

  Tunable(double standard, double min, double max, boolean whole, String help) {
    this.standard = standard;
    this.min = min;
    this.max = max;
    this.whole = whole;
    this.help = help;
  }

  /** Returns the name that users write. */
  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
