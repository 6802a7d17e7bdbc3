package org.keelsat.internal.witness;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Model;

/**
 * A model of a formula in which a value can be flipped at the cost of its occurrences. Its owner
 * says which values must stay, and a {@link Mender} changes the others.
 */
public final class Witness implements Model {
  /** How firmly a variable is tied to its value. */
  public enum Tie {
    FREE,
    /** A mender may flip one such variable in an attempt. */
    LOOSE,
    HELD,
    /** Held for good, and never blamed. */
    FIXED
  }

  final Cnf formula;
  final Occurrences occurrences;
  final Meter meter;
  private final boolean[] values;
  private final Tie[] ties;

  /** By clause: its literals that are true, and those that are not fixed to false. */
  private final int[] trueCounts;

  private final int[] openCounts;
  private final IntStack pending = new IntStack();

  private Witness(Cnf formula, Occurrences occurrences, Meter meter) {
    this.formula = formula;
    this.occurrences = occurrences;
    this.meter = meter;
    values = new boolean[formula.variableCount() + 1];
    ties = new Tie[values.length];
    Arrays.fill(ties, Tie.FREE);
    trueCounts = new int[formula.clauseCount()];
    openCounts = new int[formula.clauseCount()];
  }

  /**
   * Starts from a model, with what unit clauses imply fixed. Null if the meter stops it, or if the
   * model breaks a clause, as one from before a sum was encoded does.
   */
  public static @Nullable Witness of(Cnf formula, Model model, Meter meter) {
    Occurrences occurrences = Occurrences.of(formula, meter);
    if (occurrences == null) {
      return null;
    }
    Witness witness = new Witness(formula, occurrences, meter);
    return witness.start(model) ? witness : null;
  }

  /** Takes the values of a model that agrees with the fixed ones, unless the meter stops it. */
  public boolean moveTo(Model model) {
    long work = 0;
    for (int variable = 1; variable < values.length; variable++) {
      if (model.isTrue(variable) != values[variable]) {
        flip(variable);
        work += flipCost(variable);
      }
      if (!Occurrences.passes(variable, meter)) {
        return false;
      }
    }
    return meter.spend(work);
  }

  @Override
  public boolean isTrue(int literal) {
    return values[Math.abs(literal)] == literal > 0;
  }

  /** Returns the tie of a literal's variable. */
  public Tie tie(int literal) {
    return ties[Math.abs(literal)];
  }

  /** Ties a literal's variable to its present value, or frees it, unless it is fixed. */
  public void setTie(int literal, Tie tie) {
    assert tie != Tie.FIXED;
    if (tie(literal) != Tie.FIXED) {
      ties[Math.abs(literal)] = tie;
    }
  }

  /** Fixes a true literal, and as much of what it implies by unit propagation as the meter lets. */
  public void fix(int literal) {
    enqueue(literal);
    long work = 0;
    while (pending.size() > 0) {
      int falsified = -pending.pop();
      for (int at = occurrences.start(falsified); at < occurrences.end(falsified); at++) {
        int clause = occurrences.clause(at);
        if (--openCounts[clause] == 1) {
          enqueue(trueLiteralOf(clause));
        }
      }
      work += 1 + occurrences.count(falsified);
      if (work >= Occurrences.STRIDE || pending.size() == 0) {
        if (!meter.spend(work)) {
          pending.truncate(0);
        }
        work = 0;
      }
    }
  }

  /** Flips a variable. The caller sees to it that the values become a model again. */
  public void flip(int variable) {
    flip(variable, null);
  }

  /** Flips a variable, and lists the clauses that this makes false. */
  void flip(int variable, @Nullable IntStack broken) {
    assert tie(variable) != Tie.FIXED;
    values[variable] = !values[variable];
    int literal = values[variable] ? variable : -variable;
    for (int at = occurrences.start(literal), end = occurrences.end(literal); at < end; at++) {
      trueCounts[occurrences.clause(at)]++;
    }
    for (int at = occurrences.start(-literal), end = occurrences.end(-literal); at < end; at++) {
      int clause = occurrences.clause(at);
      if (--trueCounts[clause] == 0 && broken != null) {
        broken.push(clause);
      }
    }
  }

  int flipCost(int literal) {
    return 1 + occurrences.count(literal) + occurrences.count(-literal);
  }

  boolean satisfies(int clause) {
    return trueCounts[clause] > 0;
  }

  /** Counts the clauses that making a false literal true would break. */
  int breaks(int literal) {
    int count = 0;
    for (int at = occurrences.start(-literal), end = occurrences.end(-literal); at < end; at++) {
      count += trueCounts[occurrences.clause(at)] == 1 ? 1 : 0;
    }
    return count;
  }

  private boolean start(Model model) {
    for (int variable = 1; variable < values.length; variable++) {
      values[variable] = model.isTrue(variable);
    }
    for (int clause = 0; clause < trueCounts.length; clause++) {
      openCounts[clause] = formula.clauseSize(clause);
      for (int position = 0; position < openCounts[clause]; position++) {
        trueCounts[clause] += isTrue(formula.literal(clause, position)) ? 1 : 0;
      }
      if (!satisfies(clause) || !Occurrences.passes(clause, meter)) {
        return false;
      }
    }
    for (int clause = 0; clause < trueCounts.length; clause++) {
      if (formula.clauseSize(clause) == 1) {
        fix(formula.literal(clause, 0));
      }
    }
    return true;
  }

  private void enqueue(int literal) {
    assert isTrue(literal);
    if (tie(literal) != Tie.FIXED) {
      ties[Math.abs(literal)] = Tie.FIXED;
      pending.push(literal);
    }
  }

  private int trueLiteralOf(int clause) {
    int position = 0;
    while (!isTrue(formula.literal(clause, position))) {
      position++;
    }
    return formula.literal(clause, position);
  }
}
