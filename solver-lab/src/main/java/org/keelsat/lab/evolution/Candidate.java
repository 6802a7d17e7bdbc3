package org.keelsat.lab.evolution;

import java.util.List;
import org.keelsat.heuristics.evolved.Expression;

/**
 * A formula on its way into the population.
 *
 * @param number counts evaluations from 0, in the order of their start
 * @param parents their places in the population; none for a random formula
 */
record Candidate(int number, Expression formula, List<Integer> parents) {}
