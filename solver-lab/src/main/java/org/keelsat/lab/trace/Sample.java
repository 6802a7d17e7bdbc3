package org.keelsat.lab.trace;

/**
 * The search after a stretch of conflicts in one mode. The last three are means over that stretch,
 * and not a number if it had no conflict.
 */
record Sample(
    long conflicts,
    long ticks,
    double seconds,
    long restarts,
    long reductions,
    long variables,
    String mode,
    double glue,
    double trail,
    double level) {}
