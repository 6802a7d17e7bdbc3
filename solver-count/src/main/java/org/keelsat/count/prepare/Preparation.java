package org.keelsat.count.prepare;

import static org.keelsat.spi.Literals.not;
import static org.keelsat.spi.Literals.variable;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.query.Queries;
import org.keelsat.spi.Literals;

/**
 * Takes the backbone and equivalent literals out of a formula, and resolves hidden variables away.
 * A counted variable is never lost: it stays, or takes its value from another or from the constant.
 */
public final class Preparation {
  /** The circuit will tell the backbone of the counted variables anyway, but not that of others. */
  private static final long TICKS_FOR_HIDDEN_BACKBONE = 200_000_000;

  private static final int MOST_SUBSTITUTIONS = 10;
  private static final int BYTES_PER_CLAUSE = 150;
  private static final int BYTES_PER_LITERAL = 30;
  private static final int BYTES_PER_VARIABLE = 30;

  private final Budget budget;
  private final int[] images;
  private List<int[]> clauses = new ArrayList<>();
  private int variables = 1;
  private int constrained;
  private boolean[] model = {};

  private Preparation(int countedVariables, Budget budget) {
    this.budget = budget;
    budget.claim((long) BYTES_PER_VARIABLE * countedVariables);
    images = new int[countedVariables];
  }

  /**
   * Returns nothing if the formula has no model. The counted variables are distinct, but for 0,
   * which stands for one that is in no clause.
   */
  public static Optional<Prepared> of(Cnf formula, int[] counted, Budget budget) {
    Preparation preparation = new Preparation(counted.length, budget);
    preparation.number(formula, counted);
    if (!preparation.removeBackbone()) {
      return Optional.empty();
    }
    preparation.substituteEquivalents();
    preparation.eliminateHidden();
    return Optional.of(preparation.compact());
  }

  private void number(Cnf formula, int[] counted) {
    Int2IntOpenHashMap dense = new Int2IntOpenHashMap();
    for (int index = 0; index < formula.clauseCount(); index++) {
      int[] clause = new int[formula.clauseSize(index)];
      budget.claim(BYTES_PER_CLAUSE + (long) BYTES_PER_LITERAL * clause.length);
      budget.spend(1 + clause.length);
      for (int i = 0; i < clause.length; i++) {
        int dimacs = formula.literal(index, i);
        int known = dense.putIfAbsent(Math.abs(dimacs), variables);
        clause[i] = Literals.of(known != 0 ? known : variables++, dimacs > 0);
      }
      keep(clause, clauses);
    }
    constrained = variables;
    for (int i = 0; i < counted.length; i++) {
      int known = dense.get(counted[i]);
      images[i] = Literals.of(known != 0 ? known : variables++, true);
      budget.spend(1);
    }
  }

  /** Sorts a clause and drops what is false or repeated, and keeps it unless it always holds. */
  private static void keep(int[] clause, List<int[]> kept) {
    Arrays.sort(clause);
    int size = 0;
    int previous = Problem.FALSE;
    for (int literal : clause) {
      if (literal == not(previous)) {
        return;
      } else if (literal != previous) {
        clause[size++] = literal;
        previous = literal;
      }
    }
    kept.add(size == clause.length ? clause : Arrays.copyOf(clause, size));
  }

  /** Tells whether there is a model. */
  private boolean removeBackbone() {
    try (Solver solver = Solver.create()) {
      Problem.load(clauses, Problem::toDimacs, solver, budget);
      Result first = budget.solve(solver);
      if (first.isUnsatisfiable()) {
        return false;
      }
      model = new boolean[variables];
      for (int variable = 1; variable < constrained; variable++) {
        model[variable] = first.model().isTrue(variable);
      }
      boolean[] counted = counted();
      int[] replacements = IntStream.range(0, 2 * constrained).toArray();
      fixForced(solver, variable -> counted[variable], Limits.none(), replacements);
      Limits forHidden = Limits.ticks(TICKS_FOR_HIDDEN_BACKBONE);
      fixForced(solver, variable -> !counted[variable], forHidden, replacements);
      substitute(replacements);
      return true;
    }
  }

  private void fixForced(Solver solver, IntPredicate chosen, Limits limits, int[] replacements) {
    int[] candidates = IntStream.range(1, constrained).filter(chosen).toArray();
    if (candidates.length == 0) {
      return;
    }
    Queries queries = Queries.of(solver).over(candidates);
    var backbone = budget.lend(solver, left -> queries.within(left.and(limits)).backbone());
    for (Literal forced : backbone.partial().orElseThrow()) {
      solver.add(forced);
      int literal = Problem.fromDimacs(forced.toDimacs());
      replacements[literal] = Problem.TRUE;
      replacements[not(literal)] = Problem.FALSE;
    }
  }

  private void substituteEquivalents() {
    for (int round = 0; round < MOST_SUBSTITUTIONS; round++) {
      int[] replacements = Equivalences.representatives(clauses, constrained, budget);
      if (IntStream.range(0, replacements.length).allMatch(i -> replacements[i] == i)) {
        return;
      }
      substitute(replacements);
    }
  }

  /** Literals beyond the table stay as they are. */
  private void substitute(int[] replacements) {
    List<int[]> rewritten = new ArrayList<>();
    for (int[] clause : clauses) {
      Arrays.setAll(clause, i -> replacements[clause[i]]);
      keep(clause, rewritten);
      budget.spend(clause.length);
    }
    clauses = rewritten;
    Arrays.setAll(
        images, i -> images[i] < replacements.length ? replacements[images[i]] : images[i]);
  }

  private void eliminateHidden() {
    boolean[] counted = counted();
    boolean[] occurring = occurring();
    if (IntStream.range(1, constrained).anyMatch(v -> occurring[v] && !counted[v])) {
      clauses = Elimination.run(clauses, constrained, counted, budget);
      substituteEquivalents();
    }
  }

  private Prepared compact() {
    boolean[] counted = counted();
    boolean[] occurring = occurring();
    int[] inClauses = IntStream.range(1, variables).filter(v -> occurring[v]).toArray();
    IntStream free = IntStream.range(1, variables).filter(v -> counted[v] && !occurring[v]);
    int[] kept = IntStream.concat(Arrays.stream(inClauses), free).toArray();
    int[] replacements = new int[2 * variables];
    replacements[Problem.FALSE] = Problem.FALSE;
    boolean[] values = new boolean[kept.length + 1];
    for (int i = 0; i < kept.length; i++) {
      replacements[Literals.of(kept[i], true)] = Literals.of(i + 1, true);
      replacements[Literals.of(kept[i], false)] = Literals.of(i + 1, false);
      values[i + 1] = model[kept[i]];
    }
    substitute(replacements);
    variables = values.length;
    return new Prepared(new Problem(clauses, inClauses.length + 1, counted(), values), images);
  }

  private boolean[] counted() {
    boolean[] counted = new boolean[variables];
    for (int image : images) {
      counted[variable(image)] = variable(image) != 0;
    }
    return counted;
  }

  private boolean[] occurring() {
    boolean[] occurring = new boolean[variables];
    for (int[] clause : clauses) {
      for (int literal : clause) {
        occurring[variable(literal)] = true;
      }
      budget.spend(clause.length);
    }
    return occurring;
  }
}
