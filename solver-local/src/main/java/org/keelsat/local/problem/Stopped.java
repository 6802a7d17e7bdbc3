package org.keelsat.local.problem;

import org.jspecify.annotations.Nullable;
import org.keelsat.StopReason;

/** Unwinds a search that is over, from however deep. The incumbent has all that it found. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable StopReason reason;

  Stopped(@Nullable StopReason reason) {
    super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    this.reason = reason;
  }

  /** Returns null if the search has its proof. */
  public @Nullable StopReason reason() {
    return reason;
  }
}
