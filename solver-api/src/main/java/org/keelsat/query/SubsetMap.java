package org.keelsat.query;

import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.Status;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.internal.kernel.Premises;
import org.keelsat.internal.kernel.SolverSpliterator;

/**
 * Lists all minimal conflicts or repairs by MARCO (Liffiton, Previti, Malik and Marques-Silva
 * 2016). A second solver, the map, has a variable for each candidate, and its models are the
 * subsets that nothing is known about. Each step settles one, and rules out its subsets or its
 * supersets.
 */
final class SubsetMap extends SolverSpliterator<BitSet> {
  enum Kind {
    CONFLICTS,
    REPAIRS
  }

  private final Solver solver;
  private final Request request;
  private final int[] candidates;
  private final long revision;
  private final Kind kind;
  private final Solver map = Solver.create();
  private boolean stale;

  /** Takes switches of the kernel, as it is at a revision. */
  SubsetMap(Solver solver, Request request, int[] candidates, long revision, Kind kind) {
    this.solver = solver;
    this.request = request;
    this.candidates = candidates;
    this.revision = revision;
    this.kind = kind;
  }

  @Override
  public boolean tryAdvance(Consumer<? super BitSet> action) {
    Outcome<Optional<BitSet>> next = Premises.call(solver, request, this::search);
    if (stale) {
      throw new ConcurrentModificationException("the formula changed during the enumeration");
    } else if (!next.isComplete()) {
      throw new CancellationException("the enumeration was cut short by " + next.stopReason());
    }
    next.value().ifPresent(action);
    return next.value().isPresent();
  }

  private Outcome<Optional<BitSet>> search(Kernel kernel, int[] premises) {
    stale = kernel.revision() != revision;
    // A large subset is likely to hold a conflict, and a small one to grow into a new repair.
    int sign = kind == Kind.CONFLICTS ? 1 : -1;
    int[] extreme = IntStream.rangeClosed(1, candidates.length).map(v -> sign * v).toArray();
    Request unexplored = Request.of().withPhases(extreme).until(() -> kernel.stopReason() != null);
    while (!stale) {
      Result seed = map.solve(unexplored);
      if (!seed.isSatisfiable()) {
        return new Outcome<>(Optional.empty(), seed.isUnsatisfiable() ? null : kernel.stopReason());
      }
      BitSet chosen = new BitSet();
      IntStream.range(0, candidates.length)
          .filter(i -> seed.model().isTrue(i + 1))
          .forEach(chosen::set);
      Outcome<Optional<BitSet>> found = explore(kernel, premises, chosen);
      if (!found.isComplete() || found.value().isPresent()) {
        return found;
      }
    }
    return new Outcome<>(Optional.empty(), null);
  }

  /** Only a set of the wanted kind has to be minimal. */
  private Outcome<Optional<BitSet>> explore(Kernel kernel, int[] premises, BitSet chosen) {
    Subsets subsets = new Subsets(kernel, candidates, premises);
    Status status = subsets.solve(chosen);
    boolean conflict = status == Status.UNSATISFIABLE;
    boolean wanted = conflict == (kind == Kind.CONFLICTS);
    BitSet found = conflict ? subsets.core() : subsets.all();
    if (conflict && wanted) {
      found = MinimalConflict.shrink(subsets);
    } else if (status == Status.SATISFIABLE) {
      found.andNot(wanted ? MinimalRepair.grow(subsets, chosen) : chosen);
    }
    if (subsets.stopReason() == null) {
      map.add(found.stream().map(i -> conflict ? -(i + 1) : i + 1).toArray());
    }
    return new Outcome<>(wanted ? Optional.of(found) : Optional.empty(), subsets.stopReason());
  }
}
