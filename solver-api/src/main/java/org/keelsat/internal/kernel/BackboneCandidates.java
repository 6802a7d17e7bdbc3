package org.keelsat.internal.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.StopReason;
import org.keelsat.internal.witness.Mender;
import org.keelsat.internal.witness.Mender.Verdict;
import org.keelsat.internal.witness.Witness.Tie;

/**
 * Tries the opposite of each literal of a first model, unless a later model has shown it already
 * (Janota, Lynce and Marques-Silva 2015). A mender tries ahead of the solver, unless so few
 * variables are asked about that solving for each is cheaper than its set-up.
 */
final class BackboneCandidates {
  private final Kernel kernel;
  private final int[] literals;

  /** The assumptions, and room for the literal to try. */
  private final int[] query;

  private final long overheadOfSolve;
  private final @Nullable Mender mender;

  /** Bit sets as {@link Kernel#frozenValues} has them. */
  private final long[] firstValues;

  private final long[] varies;
  private final long[] forced;
  private boolean frozen;

  /** Takes the variables to ask about, and a model under the assumptions. */
  BackboneCandidates(Kernel kernel, int[] assumptions, int[] variables, Model model) {
    this.kernel = kernel;
    literals = Arrays.stream(variables).map(v -> model.isTrue(v) ? v : -v).toArray();
    query = Arrays.copyOf(assumptions, assumptions.length + 1);
    firstValues = new long[(kernel.variableCount() + 63) >> 6];
    varies = new long[firstValues.length];
    forced = new long[firstValues.length];
    Arrays.stream(literals).filter(literal -> literal > 0).forEach(v -> set(firstValues, v));
    int[] fixed =
        IntStream.concat(Arrays.stream(kernel.switches()), Arrays.stream(assumptions)).toArray();
    overheadOfSolve = kernel.overheadOfSolve(fixed.length);
    boolean many = literals.length * overheadOfSolve >= kernel.formulaSize();
    mender = many ? kernel.menderOf(model, fixed) : null;
  }

  /** Returns why some candidates are left open, or null. */
  @Nullable StopReason settle() {
    for (int literal : literals) {
      StopReason stopReason = isOpen(literal) ? kernel.stopReason() : null;
      if (stopReason != null) {
        return stopReason;
      }
      mend(literal);
      if (isOpen(literal)) {
        Result result = solveAgainst(literal);
        if (!result.isSatisfiable() && !result.isUnsatisfiable()) {
          return result.stopReason();
        }
      }
    }
    return null;
  }

  /** Returns the literals that are proven so far, in the order of their variables as given. */
  IntStream forced() {
    return Arrays.stream(literals).filter(this::isForced);
  }

  private boolean isForced(int literal) {
    return has(forced, literal) || (mender != null && mender.witness().tie(literal) == Tie.FIXED);
  }

  private boolean isOpen(int literal) {
    return !has(varies, literal) && !isForced(literal);
  }

  private void mend(int literal) {
    if (mender != null && isOpen(literal)) {
      if (mender.makeTrue(-literal) == Verdict.REFUTED) {
        force(literal);
      }
      for (int variable : mender.flipped()) {
        set(varies, variable);
      }
    }
  }

  private Result solveAgainst(int literal) {
    if (!frozen) {
      frozen = true;
      kernel.freeze(this, Arrays.stream(literals).filter(this::isOpen).toArray());
    }
    query[query.length - 1] = -literal;
    long ticksBefore = kernel.ticks();
    Result result = kernel.solve(query);
    if (mender != null) {
      mender.noteSolve(kernel.ticks() - ticksBefore + overheadOfSolve);
    }
    if (result.isSatisfiable()) {
      // The bits of the other variables mean nothing, but none of those is open. The solve may
      // have added helpers, which lie beyond these sets.
      long[] values = kernel.frozenValues();
      for (int word = 0; word < Math.min(values.length, varies.length); word++) {
        varies[word] |= values[word] ^ firstValues[word];
      }
    } else if (result.isUnsatisfiable()) {
      force(literal);
    }
    return result;
  }

  private void force(int literal) {
    set(forced, literal);
    if (mender != null) {
      mender.witness().fix(literal);
    }
  }

  private static boolean has(long[] bits, int literal) {
    int bit = Math.abs(literal) - 1;
    return ((bits[bit >> 6] >>> bit) & 1) != 0;
  }

  private static void set(long[] bits, int literal) {
    int bit = Math.abs(literal) - 1;
    bits[bit >> 6] |= 1L << bit;
  }
}
