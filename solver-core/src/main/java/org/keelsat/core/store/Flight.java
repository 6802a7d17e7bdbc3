package org.keelsat.core.store;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import org.keelsat.Status;

/**
 * The events for the JDK's flight recorder. Create one only if {@link #isOn}: their classes then
 * stay unloaded in a JVM that never records, and in one without the module {@code jdk.jfr}.
 */
public final class Flight {
  private static final boolean AVAILABLE = isAvailable();

  private Flight() {}

  public static boolean isOn() {
    return AVAILABLE && FlightRecorder.isInitialized();
  }

  private static boolean isAvailable() {
    try {
      FlightRecorder.isInitialized();
      return true;
    } catch (LinkageError withoutTheModule) {
      return false;
    }
  }

  /** Until it is finished, its counts are those at the start. */
  @Name("org.keelsat.Solve")
  @Label("Solve")
  @Description("One search for a model, with the work of the calling thread")
  @Category("KeelSAT")
  public static final class Solve extends Event {
    String status = "";
    int assumptions;
    long conflicts;
    long decisions;
    long ticks;

    public Solve(ClauseStore store, int assumptions) {
      this.assumptions = assumptions;
      conflicts = store.counters.conflicts;
      decisions = store.counters.decisions;
      ticks = store.counters.ticks;
      begin();
    }

    public void finish(ClauseStore store, Status answer) {
      status = answer.name();
      conflicts = store.counters.conflicts - conflicts;
      decisions = store.counters.decisions - decisions;
      ticks = store.counters.ticks - ticks;
      commit();
    }
  }

  /** Until it is finished, its ticks are those at the start. */
  @Name("org.keelsat.Simplification")
  @Label("Simplification")
  @Description(
      "One round of simplification, with the variables that are neither fixed nor eliminated")
  @Category("KeelSAT")
  @StackTrace(false)
  public static final class Simplification extends Event {
    int variablesBefore;
    int variablesAfter;
    long ticks;

    public Simplification(ClauseStore store) {
      variablesBefore = store.assignment.variableCount() - store.assignment.settledCount();
      ticks = store.counters.ticks;
      begin();
    }

    public void finish(ClauseStore store) {
      variablesAfter = store.assignment.variableCount() - store.assignment.settledCount();
      ticks = store.counters.ticks - ticks;
      commit();
    }
  }
}
