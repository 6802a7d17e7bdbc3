package org.keelsat.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Status;
import org.keelsat.StopReason;

/** A result: exactly one of a model, failed assumptions and a reason for stopping. */
public final class Answer implements Result {
  private final @Nullable Model model;
  private final @Nullable List<Literal> failed;
  private final @Nullable StopReason reason;

  private Answer(
      @Nullable Model model, @Nullable List<Literal> failed, @Nullable StopReason reason) {
    this.model = model;
    this.failed = failed;
    this.reason = reason;
  }

  static Answer satisfiable(Model model) {
    return new Answer(model, null, null);
  }

  static Answer unsatisfiable(List<Literal> failed) {
    return new Answer(null, failed, null);
  }

  public static Answer unknown(StopReason reason) {
    return new Answer(null, null, reason);
  }

  @Override
  public Status status() {
    if (model != null) {
      return Status.SATISFIABLE;
    }
    return failed != null ? Status.UNSATISFIABLE : Status.UNKNOWN;
  }

  @Override
  public Model model() {
    return present(model, "there is no model");
  }

  @Override
  public List<Literal> failedAssumptions() {
    return present(failed, "no assumptions failed");
  }

  @Override
  public StopReason stopReason() {
    return present(reason, "the call did not stop early");
  }

  @Override
  public String toString() {
    return reason == null ? status().toString() : status() + " (" + reason + ")";
  }

  private <T> T present(@Nullable T part, String absence) {
    if (part == null) {
      throw new IllegalStateException(absence + ": the result is " + this);
    }
    return part;
  }
}
