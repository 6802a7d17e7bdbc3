package org.keelsat.logic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.encode.Linearizing.Linear;
import org.keelsat.internal.encode.Output;
import org.keelsat.internal.encode.Parity;
import org.keelsat.internal.encode.Sums;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.logic.Formula.Kind;
import org.keelsat.logic.Formula.Range;

/**
 * Turns a formula into clauses, from the top down. A part's helper implies the part, and is implied
 * by it only where that is needed too (Plaisted and Greenbaum). A part is spliced into its parent,
 * with no helper, the first time it is met; so it is written out a bounded number of times.
 */
final class Translation {
  /** The formula must hold whenever the guard and the owner do. */
  private record Task(Signed formula, int guard, int owner) {}

  private final Kernel kernel;
  private final ToIntFunction<Formula> userVariable;

  private final PartHelpers helpers;

  /** The helpers that go with the owner of the whole formula. */
  private final Map<Signed, Integer> ownHelpers = new HashMap<>();

  /** The owner of what is being written: that of the whole formula, or none in a shared part. */
  private int owner = Kernel.NO_OWNER;

  private final Deque<Task> tasks = new ArrayDeque<>();

  /** The guard under which each conjunct was first required. */
  private final Map<Signed, Integer> conjuncts = new HashMap<>();

  private final Set<Signed> spliced = new HashSet<>();

  Translation(Kernel kernel, PartHelpers helpers, ToIntFunction<Formula> userVariable) {
    this.kernel = kernel;
    this.helpers = helpers;
    this.userVariable = userVariable;
    helpers.dropPopped(kernel);
  }

  /** Makes the formula hold whenever an owner does, or always for none. */
  void require(Formula formula, int newOwner) {
    owner = newOwner;
    requireConjunct(Signed.of(formula, true), Output.ALWAYS);
    finish();
  }

  /** Makes a literal of the kernel equal to the formula. */
  void equate(Formula formula, int literal) {
    int same = equivalent(Signed.of(formula, true));
    kernel.add(-literal, same);
    kernel.add(literal, -same);
    finish();
  }

  /** Returns literals that equal a sum's terms whenever an owner holds. */
  Linear linearize(Sum sum, int newOwner) {
    owner = newOwner;
    Formula listed = sum.listed();
    List<Integer> literals = new ArrayList<>(listed.parts.size());
    for (Formula term : listed.parts) {
      literals.add(equivalent(Signed.of(term, true)));
    }
    finish();
    return new Linear(literals, ((Range) listed.detail).weights());
  }

  private void finish() {
    while (!tasks.isEmpty()) {
      Task task = tasks.remove();
      owner = task.owner();
      expand(task.formula(), task.guard());
    }
  }

  private void requireConjunct(Signed conjunct, int guard) {
    if (!conjunct.isVariable() && !hasHelper(conjunct)) {
      Integer earlier = conjuncts.putIfAbsent(conjunct, guard);
      if (earlier == null) {
        tasks.add(new Task(conjunct, guard, owner));
        return;
      } else if (earlier == guard) {
        return;
      }
    }
    new Output(kernel, guard, owner).require(implying(conjunct));
  }

  private void expand(Signed signed, int guard) {
    Output out = new Output(kernel, guard, owner);
    if (signed.isConjunction()) {
      for (int i = 0; i < signed.partCount(); i++) {
        requireConjunct(signed.part(i), guard);
      }
    } else if (signed.isDisjunction()) {
      requireClause(out, signed);
    } else if (signed.formula().kind == Kind.XOR) {
      requireParity(out, signed);
    } else if (signed.formula().kind == Kind.IF) {
      int condition = equivalent(Signed.of(signed.formula().parts.get(0), true));
      out.require(-condition, implying(signed.part(1)));
      out.require(condition, implying(signed.part(2)));
    } else {
      requireSum(out, signed);
    }
  }

  private void requireClause(Output out, Signed disjunction) {
    IntStream.Builder clause = IntStream.builder();
    Deque<Signed> open = new ArrayDeque<>();
    for (Signed next = disjunction; next != null; next = open.poll()) {
      for (int i = 0; i < next.partCount(); i++) {
        Signed part = next.part(i);
        if (part.isDisjunction() && splice(part)) {
          open.add(part);
        } else {
          clause.add(implying(part));
        }
      }
    }
    out.require(clause.build().toArray());
  }

  private void requireParity(Output out, Signed xor) {
    IntStream.Builder literals = IntStream.builder();
    boolean odd = xor.positive();
    Deque<Formula> open = new ArrayDeque<>(xor.formula().parts);
    while (!open.isEmpty()) {
      Signed part = Signed.of(open.remove(), true);
      if (part.formula().kind == Kind.XOR && splice(part)) {
        open.addAll(part.formula().parts);
        odd ^= !part.positive();
      } else {
        literals.add(equivalent(part));
      }
    }
    Parity.require(out, literals.build().toArray(), odd);
  }

  private boolean splice(Signed part) {
    return !hasHelper(part) && spliced.add(part);
  }

  private boolean hasHelper(Signed part) {
    return helpers.shared.get(part) != 0 || ownHelpers.containsKey(part);
  }

  private void requireSum(Output out, Signed signed) {
    Formula sum = signed.formula();
    Range range = (Range) sum.detail;
    if (signed.positive()) {
      requireRange(out, sum, range.min(), range.max());
      return;
    }
    // A sum that is out of range is below it or above it.
    IntStream.Builder sides = IntStream.builder();
    if (range.min() != null) {
      sides.add(implyingRange(sum, null, range.min().subtract(BigInteger.ONE)));
    }
    if (range.max() != null) {
      sides.add(implyingRange(sum, range.max().add(BigInteger.ONE), null));
    }
    out.require(sides.build().toArray());
  }

  private int implyingRange(Formula sum, @Nullable BigInteger min, @Nullable BigInteger max) {
    int helper = kernel.newHelper(owner);
    requireRange(new Output(kernel, helper, owner), sum, min, max);
    return helper;
  }

  private void requireRange(
      Output out, Formula sum, @Nullable BigInteger min, @Nullable BigInteger max) {
    BigInteger[] weights = ((Range) sum.detail).weights().toArray(new BigInteger[0]);
    int[] literals = new int[weights.length];
    for (int i = 0; i < literals.length; i++) {
      Signed term = Signed.of(sum.parts.get(i), true);
      if (min != null && max != null) {
        literals[i] = equivalent(term);
      } else {
        // A term that helps to meet the bound may not be claimed falsely, nor another denied.
        boolean helps = (weights[i].signum() > 0) == (min != null);
        literals[i] = helps ? implying(term) : -implying(term.not());
      }
    }
    if (max == null && min != null && isClause(weights, min)) {
      Arrays.setAll(literals, i -> weights[i].signum() * literals[i]);
      out.require(literals);
    } else {
      Sums.require(out, literals, weights, min, max);
    }
  }

  /** Most lines of an OPB file are clauses: a sum that must be one above its least value. */
  private static boolean isClause(BigInteger[] weights, BigInteger min) {
    long least = 0;
    for (BigInteger weight : weights) {
      if (weight.signum() == 0 || weight.bitLength() >= Integer.SIZE) {
        return false;
      }
      least += Math.min(0, weight.longValue());
    }
    return min.equals(BigInteger.valueOf(least + 1));
  }

  private int equivalent(Signed signed) {
    if (!signed.isVariable()) {
      implying(signed.not());
    }
    return implying(signed);
  }

  /** Returns a literal that will imply the formula, and can be true whenever the formula is. */
  private int implying(Signed signed) {
    if (signed.isVariable()) {
      int variable = userVariable.applyAsInt(signed.formula());
      return kernel.literal(signed.positive() ? variable : -variable);
    }
    boolean own =
        owner != Kernel.NO_OWNER
            && (ownHelpers.containsKey(signed)
                || ownHelpers.containsKey(signed.not())
                || helpers.claim(kernel, signed.formula(), owner));
    int literal = helperOf(signed, own);
    if (literal == 0) {
      int helperOwner = own ? owner : Kernel.NO_OWNER;
      int opposite = helperOf(signed.not(), own);
      literal = opposite != 0 ? -opposite : kernel.newHelper(helperOwner);
      if (own) {
        ownHelpers.put(signed, literal);
      } else {
        helpers.shared.put(kernel, signed, literal);
      }
      tasks.add(new Task(signed, literal, helperOwner));
    }
    return literal;
  }

  private int helperOf(Signed signed, boolean own) {
    return own ? ownHelpers.getOrDefault(signed, 0) : helpers.shared.get(signed);
  }
}
