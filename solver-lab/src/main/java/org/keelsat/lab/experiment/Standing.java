package org.keelsat.lab.experiment;

/**
 * How one configuration did over all instances and seeds.
 *
 * @param configuration its name
 * @param runs the number of its runs
 * @param solved those that answered
 * @param failed those that ended in an error
 * @param par2 the mean cost in {@link Results#unit}, where a run without an answer costs twice the
 *     limit
 * @param meanSeconds the mean time that its runs took, those cut off included
 */
public record Standing(
    String configuration, int runs, int solved, int failed, double par2, double meanSeconds) {}
