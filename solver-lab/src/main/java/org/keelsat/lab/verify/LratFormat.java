package org.keelsat.lab.verify;

/** The two encodings of an LRAT proof. */
public enum LratFormat {
  /** One step a line, which every checker of LRAT reads. */
  TEXT,

  /** The same steps in variable-length bytes, as CaDiCaL writes them. */
  BINARY
}
