package org.keelsat.lab.verify;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;

/** What a check found: an immutable value. */
public final class Verdict {
  private static final int MOST_LITERALS_SHOWN = 12;

  private final boolean accepted;
  private final String explanation;

  private final @Nullable Cnf core;

  private Verdict(boolean accepted, String explanation, @Nullable Cnf core) {
    this.core = core;
    this.accepted = accepted;
    this.explanation = explanation;
  }

  static Verdict accepted(String explanation) {
    return new Verdict(true, explanation, null);
  }

  static Verdict rejected(String explanation) {
    return new Verdict(false, explanation, null);
  }

  /** Takes the indices of the core's clauses, which are only asked for after an acceptance. */
  Verdict withCore(Cnf formula, IntPredicate isNeeded) {
    if (!accepted) {
      return this;
    }
    Cnf.Builder needed = Cnf.builder().declareVariables(formula.variableCount());
    IntStream.range(0, formula.clauseCount())
        .filter(isNeeded)
        .forEach(index -> needed.add(formula.clause(index)));
    return new Verdict(true, explanation, needed.build());
  }

  /** Returns a clause as an explanation shows it. */
  static String show(int[] clause) {
    StringBuilder text = new StringBuilder("(");
    for (int i = 0; i < Math.min(clause.length, MOST_LITERALS_SHOWN); i++) {
      text.append(i == 0 ? "" : " ").append(clause[i]);
    }
    return text.append(clause.length > MOST_LITERALS_SHOWN ? " ...)" : ")").toString();
  }

  /** Tells whether the model or proof is right. */
  public boolean isAccepted() {
    return accepted;
  }

  /** Returns one line for people: what was checked, or which clause or step is at fault. */
  public String explanation() {
    return explanation;
  }

  /**
   * Returns the clauses that the proof rests on, in the formula's order, if {@link
   * ProofChecker#checkWithCore} has accepted it. They are unsatisfiable, but perhaps not minimal.
   */
  public Optional<Cnf> core() {
    return Optional.ofNullable(core);
  }

  @Override
  public String toString() {
    return (accepted ? "accepted: " : "rejected: ") + explanation;
  }
}
