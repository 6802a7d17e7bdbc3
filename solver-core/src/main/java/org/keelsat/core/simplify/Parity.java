package org.keelsat.core.simplify;

/** Says whether an odd number of some variables, which ascend, is true. */
@SuppressWarnings("ArrayRecordComponent") // Parities are never compared.
record Parity(int[] variables, boolean odd) {}
