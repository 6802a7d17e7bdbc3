package org.keelsat.cli.solve;

import org.keelsat.cli.options.EnumNames;

/** What {@code --proof-format} chooses. */
enum ProofKind {
  TEXT,
  BINARY,
  LRAT,
  BINARY_LRAT;

  static final class Names extends EnumNames<ProofKind> {
    Names() {
      super(ProofKind.class, "proof format");
    }
  }

  boolean isLrat() {
    return this == LRAT || this == BINARY_LRAT;
  }
}
