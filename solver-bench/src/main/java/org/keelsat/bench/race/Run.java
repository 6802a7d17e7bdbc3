package org.keelsat.bench.race;

/** One solver's run on one formula. The note says what went wrong, or is empty. */
record Run(Outcome outcome, double seconds, String note) {}
