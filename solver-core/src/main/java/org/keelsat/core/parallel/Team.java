package org.keelsat.core.parallel;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.proof.ProofSink;
import org.keelsat.core.simplify.Pace;

/**
 * What the workers have in common. Its monitor guards the exchange, the proof and the map.
 *
 * @param first the solver's own engine, which the first worker uses
 * @param maxGlue the highest glue of a shared clause
 */
record Team(
    Given given,
    Engine first,
    long seed,
    Pace pace,
    int maxGlue,
    Exchange exchange,
    @Nullable ProofSink proof,
    @Nullable HistoryMap map) {}
