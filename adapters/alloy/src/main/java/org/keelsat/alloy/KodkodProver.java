package org.keelsat.alloy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kodkod.engine.satlab.ReductionStrategy;
import kodkod.engine.satlab.SATProver;
import kodkod.util.ints.IntSet;
import org.jspecify.annotations.Nullable;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;

/**
 * Finds unsatisfiable cores when they are asked for. Kodkod defines each gate by clauses and states
 * each top-level formula as a unit. So a second solver assumes the units, and the core is the
 * failed ones with the definitions that they can reach.
 */
final class KodkodProver extends KodkodSolver implements SATProver {
  private final List<int[]> given = new ArrayList<>();
  private @Nullable CoreTrace trace;

  @Override
  public boolean addClause(int[] literals) {
    super.addClause(literals);
    given.add(literals.clone());
    trace = null;
    return true;
  }

  @Override
  public CoreTrace proof() {
    if (!isRefuted()) {
      throw new IllegalStateException(
          "there is no proof: the last solve has not refuted the clauses");
    }
    if (trace == null) {
      trace = refute(List.copyOf(given)).orElseThrow();
    }
    return trace;
  }

  @Override
  public void reduce(ReductionStrategy strategy) {
    for (IntSet next = strategy.next(proof()); !next.isEmpty(); next = strategy.next(proof())) {
      trace = refute(proof().axiomsAt(next)).orElse(trace);
    }
  }

  private Optional<CoreTrace> refute(List<int[]> axioms) {
    Set<Integer> failed = new HashSet<>();
    try (Solver worker = Solver.create()) {
      axioms.stream().filter(clause -> clause.length != 1).forEach(worker::add);
      int[] units =
          axioms.stream().filter(clause -> clause.length == 1).mapToInt(unit -> unit[0]).toArray();
      Result result = decide(worker, Request.of(units));
      if (result.isSatisfiable()) {
        return Optional.empty();
      }
      result.failedAssumptions().forEach(literal -> failed.add(literal.toDimacs()));
    }
    BitSet core = new BitSet();
    for (int i = 0; i < axioms.size(); i++) {
      core.set(i, axioms.get(i).length != 1 || failed.remove(axioms.get(i)[0]));
    }
    PureLiterals.trim(axioms, core);
    return Optional.of(new CoreTrace(axioms, core));
  }
}
