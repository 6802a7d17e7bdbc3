package org.keelsat.count.prepare;

import org.keelsat.count.problem.Problem;

/**
 * A simplified formula. Its models over the counted variables match the user's one to one.
 *
 * @param images for each of the user's variables, the literal that has its value
 */
@SuppressWarnings("ArrayRecordComponent")
public record Prepared(Problem problem, int[] images) {}
