package org.keelsat.heuristics.branching;

import org.keelsat.spi.Conflict;

/**
 * What the variables of a learned clause gain in Moon's tie-breaking: one part in k times the
 * clause's length, by some measure of length.
 *
 * @param separate whether it goes to a second score, which only decides between equal first ones
 */
record Bonus(Measure measure, boolean separate, double k) {
  static final Bonus NONE = new Bonus(Measure.NONE, false, 1);

  enum Measure {
    LBD,
    SIZE,
    NONE
  }

  double of(Conflict conflict) {
    return switch (measure) {
      // The literal block distance counts the conflict's own level too.
      case LBD -> 1 / (k * (conflict.glue() + 1));
      case SIZE -> 1 / (k * conflict.learned().size());
      case NONE -> 0;
    };
  }
}
