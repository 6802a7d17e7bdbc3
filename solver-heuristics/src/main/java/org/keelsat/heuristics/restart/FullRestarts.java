package org.keelsat.heuristics.restart;

import org.keelsat.spi.ForwardingStrategy;
import org.keelsat.spi.RestartPolicy;

/** Restarts when another policy does, and keeps none of the decisions. */
final class FullRestarts extends ForwardingStrategy<RestartPolicy> implements RestartPolicy {
  FullRestarts(RestartPolicy inner) {
    super(inner);
  }

  @Override
  public boolean shouldRestart() {
    return inner().shouldRestart();
  }

  @Override
  public boolean reusesTrail() {
    return false;
  }
}
