package org.keelsat.core.store;

import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.proof.DratWriter;
import org.keelsat.core.util.IntList;

/** Passes proof steps on in DIMACS numbers, or does nothing when no proof is wanted. */
public final class ProofLog {
  private final Variables variables;
  private @Nullable DratWriter writer;
  private @Nullable IntUnaryOperator numbers;

  ProofLog(Variables variables) {
    this.variables = variables;
  }

  public void start(DratWriter newWriter, IntUnaryOperator dimacsOfExternal) {
    numbers = dimacsOfExternal;
    writer = newWriter;
  }

  public boolean isOn() {
    return writer != null;
  }

  public void flush() {
    if (writer != null) {
      writer.flush();
    }
  }

  /** Logs a clause that follows by unit propagation. */
  public void add(IntList literals) {
    step(false, literals.array(), 0, literals.size());
  }

  public void delete(IntList literals) {
    step(true, literals.array(), 0, literals.size());
  }

  void delete(int[] literals, int from, int size) {
    step(true, literals, from, size);
  }

  /** Logs a unit that follows by unit propagation. */
  void addUnit(int literal) {
    if (writer != null) {
      writer.begin(false);
      writer.literal(dimacs(variables.externalLiteral(literal)));
      writer.end();
    }
  }

  void addEmpty() {
    if (writer != null) {
      writer.begin(false);
      writer.end();
    }
  }

  /** Logs an addition or a deletion in external literals, which outlast simplification. */
  public void stepExternal(boolean deletion, int[] literals, int from, int size) {
    if (writer != null) {
      writer.begin(deletion);
      for (int i = from; i < from + size; i++) {
        writer.literal(dimacs(literals[i]));
      }
      writer.end();
    }
  }

  private int dimacs(int externalLiteral) {
    return Objects.requireNonNull(numbers).applyAsInt(externalLiteral);
  }

  private void step(boolean deletion, int[] literals, int from, int size) {
    if (writer != null) {
      writer.begin(deletion);
      for (int i = from; i < from + size; i++) {
        writer.literal(dimacs(variables.externalLiteral(literals[i])));
      }
      writer.end();
    }
  }
}
