package org.keelsat.query;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.StopReason;
import org.keelsat.internal.kernel.Kernel;

/**
 * Shrinks a model by its clauses first. A literal that may only seem needed, because helpers kept
 * their values, is then settled by refinement: a second solver proposes assignments that no known
 * implicant covers, and each either has no model or yields one more implicant.
 */
final class PrimeImplicant {
  private final Kernel kernel;
  private final int[] premises;
  private final int[] literals;
  private final Cubes cubes;
  private final Set<Integer> implicant = new LinkedHashSet<>();
  private final Solver uncovered = Solver.create();
  private @Nullable StopReason stopReason;

  private PrimeImplicant(Kernel kernel, int[] premises, int[] literals, Cnf formula) {
    this.kernel = kernel;
    this.premises = premises;
    this.literals = literals;
    cubes = new Cubes(kernel, formula, join(kernel.switches(), premises), literals);
  }

  /** Takes a literal of the kernel for each chosen variable. */
  static Outcome<Optional<List<Literal>>> find(Kernel kernel, int[] premises, int[] literals) {
    Result whole = kernel.solve(join(premises, literals));
    Cnf formula = whole.isSatisfiable() ? kernel.clauses() : null;
    if (formula == null) {
      return new Outcome<>(Optional.empty(), whole.isUnsatisfiable() ? null : kernel.stopReason());
    }
    PrimeImplicant search = new PrimeImplicant(kernel, premises, literals, formula);
    search.shrink(whole.model());
    List<Literal> found = search.implicant.stream().map(kernel::dimacs).map(Literal::of).toList();
    return new Outcome<>(Optional.of(found), search.stopReason);
  }

  private void shrink(Model model) {
    int[] first = cubes.shrink(model, literals);
    Arrays.stream(first).forEach(implicant::add);
    Set<Integer> needed = cubes.surelyNeeded(implicant);
    for (int i = 0; i < first.length && stopReason == null; i++) {
      if (!needed.contains(first[i]) && holdsWithout(first[i])) {
        implicant.remove(first[i]);
      }
    }
  }

  private boolean holdsWithout(int literal) {
    int[] flipped = implicant.stream().mapToInt(kept -> kept == literal ? -kept : kept).toArray();
    Request request = Request.of(flipped).until(() -> kernel.stopReason() != null);
    while (true) {
      Result proposal = uncovered.solve(request);
      if (!proposal.isSatisfiable()) {
        stopReason = proposal.isUnsatisfiable() ? null : kernel.stopReason();
        return proposal.isUnsatisfiable();
      }
      int[] free =
          Arrays.stream(literals)
              .filter(other -> !implicant.contains(other))
              .map(other -> proposal.model().isTrue(other) ? other : -other)
              .toArray();
      Result result = kernel.solve(join(premises, join(flipped, free)));
      if (!result.isSatisfiable()) {
        stopReason = result.isUnsatisfiable() ? null : result.stopReason();
        return false;
      }
      int[] cube = cubes.shrink(result.model(), join(free, flipped));
      uncovered.add(Arrays.stream(cube).map(kept -> -kept).toArray());
    }
  }

  private static int[] join(int[] first, int[] second) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
