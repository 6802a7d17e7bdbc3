package org.keelsat.sat4j;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;

/**
 * A prime implicant that follows a solver from model to model.
 *
 * <p>Sat4j's tools ask for one after every solve, and {@code Queries.primeImplicant} reads the
 * whole formula each time. This counts each clause's literals in the implicant, after Déharbe,
 * Fontaine, Le Berre and Mazure (2013), and keeps the counts. So it visits only the clauses of
 * changed literals.
 */
final class Implicant {
  /** What an inequality has to spare. */
  private static final class Spare {
    BigInteger weight;

    Spare(BigInteger weight) {
      this.weight = weight;
    }
  }

  private record Share(Spare spare, BigInteger weight) {}

  private final List<int[]> clauses = new ArrayList<>();
  private final List<Constraint> others = new ArrayList<>();
  private final Int2ObjectMap<IntArrayList> occurrences = new Int2ObjectOpenHashMap<>();

  /** For each clause, how many of its literals are chosen, and their exclusive or. */
  private final IntArrayList support = new IntArrayList();

  private final IntArrayList supporters = new IntArrayList();
  private final IntArrayList unsupported = new IntArrayList();

  /** For each variable, its chosen literal or 0, and how many clauses rest on that alone. */
  private int[] chosen = {};

  private int[] dependents = {};
  private @Nullable Constraint lastSeen;

  /**
   * Moves to a model of the loaded constraints. None may have been removed since the first call.
   */
  int[] shrink(Model model, Backend backend, int largestVariable) {
    chosen = IntArrays.grow(chosen, largestVariable + 1);
    dependents = IntArrays.grow(dependents, largestVariable + 1);
    for (Constraint fresh : backend.log().from(lastSeen == null ? 0 : lastSeen.position + 1)) {
      if (backend.isLoaded(fresh)) {
        index(fresh);
        lastSeen = fresh;
      }
    }
    for (int literal : chosen) {
      if (literal != 0 && !model.isTrue(literal)) {
        drop(literal);
      }
    }
    Int2ObjectMap<List<Share>> shares = coverOthers(model);
    while (!unsupported.isEmpty()) {
      int clause = unsupported.popInt();
      if (support.getInt(clause) == 0) {
        choose(Arrays.stream(clauses.get(clause)).filter(model::isTrue).findFirst().orElseThrow());
      }
    }
    IntArrayList needed = new IntArrayList(largestVariable);
    for (int literal : chosen) {
      if (literal != 0) {
        if (dependents[Math.abs(literal)] == 0
            && release(shares.getOrDefault(literal, List.of()))) {
          drop(literal);
        } else {
          needed.add(literal);
        }
      }
    }
    assert unsupported.isEmpty();
    return needed.toIntArray();
  }

  private void index(Constraint constraint) {
    if (!(constraint instanceof Disjunction)) {
      others.add(constraint);
      return;
    }
    int clause = clauses.size();
    clauses.add(constraint.literals);
    support.add(0);
    supporters.add(0);
    for (int literal : constraint.literals) {
      occurrences.computeIfAbsent(literal, unused -> new IntArrayList(2)).add(clause);
      if (chosen[Math.abs(literal)] == literal) {
        count(clause, literal, 1);
      }
    }
    unsupported.add(clause);
  }

  /** Chooses the true literals of inequalities and parities. A parity can spare none. */
  private Int2ObjectMap<List<Share>> coverOthers(Model model) {
    Int2ObjectMap<List<Share>> shares = new Int2ObjectOpenHashMap<>();
    for (Constraint constraint : others) {
      Inequality sum = constraint instanceof Inequality inequality ? inequality : null;
      Spare spare = new Spare(sum == null ? BigInteger.ZERO : sum.surplus(model::isTrue));
      for (int i = 0; i < constraint.literals.length; i++) {
        int literal = constraint.literals[i];
        if (sum == null || model.isTrue(literal)) {
          int holding = model.isTrue(literal) ? literal : -literal;
          choose(holding);
          Share share = new Share(spare, sum == null ? BigInteger.ONE : sum.weights[i]);
          shares.computeIfAbsent(holding, unused -> new ArrayList<>()).add(share);
        }
      }
    }
    return shares;
  }

  /** Takes a literal's weights out of its constraints, if all of them can spare those. */
  private static boolean release(List<Share> shares) {
    for (Share share : shares) {
      if (share.spare().weight.compareTo(share.weight()) < 0) {
        return false;
      }
    }
    shares.forEach(share -> share.spare().weight = share.spare().weight.subtract(share.weight()));
    return true;
  }

  private void choose(int literal) {
    if (chosen[Math.abs(literal)] != literal) {
      chosen[Math.abs(literal)] = literal;
      countAll(literal, 1);
    }
  }

  private void drop(int literal) {
    chosen[Math.abs(literal)] = 0;
    countAll(literal, -1);
  }

  private void countAll(int literal, int change) {
    IntArrayList containing = occurrences.get(literal);
    for (int i = 0; containing != null && i < containing.size(); i++) {
      count(containing.getInt(i), literal, change);
    }
  }

  private void count(int clause, int literal, int change) {
    int before = support.getInt(clause);
    if (before == 1) {
      dependents[Math.abs(supporters.getInt(clause))]--;
    }
    support.set(clause, before + change);
    supporters.set(clause, supporters.getInt(clause) ^ literal);
    if (before + change == 1) {
      dependents[Math.abs(supporters.getInt(clause))]++;
    } else if (before + change == 0) {
      unsupported.add(clause);
    }
  }
}
