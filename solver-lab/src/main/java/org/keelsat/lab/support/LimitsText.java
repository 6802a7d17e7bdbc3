package org.keelsat.lab.support;

import java.util.StringJoiner;
import org.keelsat.Limits;

/** Limits as stored files name them. */
public final class LimitsText {
  private LimitsText() {}

  public static String of(Limits limits) {
    StringJoiner text = new StringJoiner(",");
    limits.maxTime().ifPresent(time -> text.add("time=" + time));
    if (limits.maxTicks() < Long.MAX_VALUE) {
      text.add("ticks=" + limits.maxTicks());
    }
    if (limits.maxConflicts() < Long.MAX_VALUE) {
      text.add("conflicts=" + limits.maxConflicts());
    }
    return text.toString();
  }
}
