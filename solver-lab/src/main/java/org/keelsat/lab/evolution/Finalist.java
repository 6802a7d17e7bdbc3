package org.keelsat.lab.evolution;

import java.util.List;

/**
 * A heuristic that was run on every training instance.
 *
 * @param heuristic the formula
 * @param scores its total cost over the base's, for each objective in order; below 1 is better
 */
public record Finalist(Heuristic heuristic, List<Double> scores) {
  /** Copies the scores. */
  public Finalist {
    scores = List.copyOf(scores);
  }
}
