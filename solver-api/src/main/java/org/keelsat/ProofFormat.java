package org.keelsat;

/** The two encodings of a DRAT proof, as the SAT Competition defines them. */
public enum ProofFormat {
  /** One clause a line, in DIMACS numbers; a deletion starts with {@code d}. */
  TEXT,
  /** The same steps in variable-length bytes: less than half the size. */
  BINARY
}
