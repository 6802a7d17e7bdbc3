package org.keelsat.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Request;
import org.keelsat.StopReason;
import org.keelsat.internal.encode.Linearizing;
import org.keelsat.internal.encode.Linearizing.Linear;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.local.exact.Notes;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.Objective;
import org.keelsat.local.problem.Stopped;
import org.keelsat.logic.Sum;

/** One call of {@link Optimizer#minimize}, from inside the solver's call. */
final class Minimization {
  private final Linearizing<Sum> logic;
  private final Request request;
  private final List<Sum> sums;
  private final @Nullable Consumer<Optimum> listener;
  private final Kernel kernel;
  private final MaxSatBudget budget;
  private final long startTicks;
  private @Nullable LiveGround ground;
  private @Nullable List<BigInteger> reported;

  Minimization(
      Linearizing<Sum> logic,
      Request request,
      List<Sum> sums,
      @Nullable Consumer<Optimum> listener,
      Kernel kernel) {
    this.logic = logic;
    this.request = request;
    this.sums = sums;
    this.listener = listener;
    this.kernel = kernel;
    budget = new MaxSatBudget(request.limits(), kernel::stopReason);
    startTicks = kernel.ticks();
  }

  /** Takes the literals that every solve must assume. */
  Optimum run(int[] requested, Combination.Pace pace) {
    int definitions = kernel.newGuard();
    int[] premises = Arrays.copyOf(requested, requested.length + 1);
    premises[requested.length] = definitions;
    Incumbent incumbent = new Incumbent(objective(definitions), this::onImprovement);
    Notes notes = logic.notes(Notes.class, Notes::new);
    int[] phases = kernel.literals(request.phases());
    LiveGround live = new LiveGround(kernel, premises, phases, notes, budget, incumbent);
    ground = live;
    StopReason reason = null;
    try {
      Combination.run(live, incumbent, pace, /* isLoaded= */ true);
    } catch (Stopped stopped) {
      reason = incumbent.isOptimal() ? null : stopped.reason();
    }
    if (incumbent.exists()) {
      notes.keep(incumbent.model());
    }
    Optimum optimum = snapshot(incumbent, MaxSatStatus.of(incumbent), reason);
    // The solver's statistics also get the work that was done beside it.
    kernel.charge(Math.max(0, budget.ticks() - (kernel.ticks() - startTicks)));
    live.clear();
    logic.remove(kernel, definitions);
    return optimum;
  }

  /** A term is a wish for the value that costs less. The request's preferences break ties. */
  private Objective objective(int definitions) {
    List<Linear> costs = new ArrayList<>(logic.linearize(kernel, sums, definitions));
    for (int preferred : kernel.literals(request.preferences())) {
      costs.add(new Linear(List.of(-preferred), List.of(BigInteger.ONE)));
    }
    Cnf.Builder wishes = Cnf.builder();
    List<BigInteger> weights = new ArrayList<>();
    List<Objective.Part> parts = new ArrayList<>();
    for (Linear cost : costs) {
      BigInteger least = BigInteger.ZERO;
      for (int i = 0; i < cost.literals().size(); i++) {
        BigInteger weight = cost.weights().get(i);
        int literal = cost.literals().get(i);
        wishes.add(weight.signum() < 0 ? literal : -literal);
        weights.add(weight.abs());
        least = weight.signum() < 0 ? least.add(weight) : least;
      }
      parts.add(new Objective.Part(weights.size(), least));
    }
    // Even a call that is cut short at once answers with bounds, so this heeds no limit.
    return new Objective(wishes.build(), weights::get, parts, work -> {});
  }

  private void onImprovement(Incumbent incumbent) {
    if (listener != null && !ofSums(incumbent.totals()).equals(reported)) {
      reported = ofSums(incumbent.totals());
      listener.accept(snapshot(incumbent, MaxSatStatus.of(incumbent), null));
    }
  }

  private Optimum snapshot(Incumbent incumbent, MaxSatStatus status, @Nullable StopReason reason) {
    boolean found = incumbent.exists();
    return new Optimum(
        status,
        found ? Objects.requireNonNull(ground).userModel() : null,
        found ? ofSums(incumbent.totals()) : List.of(),
        ofSums(incumbent.lowerBounds()),
        reason,
        budget.counters());
  }

  private List<BigInteger> ofSums(List<BigInteger> ofAllParts) {
    return List.copyOf(ofAllParts.subList(0, sums.size()));
  }
}
