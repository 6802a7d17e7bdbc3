package org.keelsat.core.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.Result;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.engine.Inheritance;
import org.keelsat.core.engine.Numbering;
import org.keelsat.core.engine.Question;
import org.keelsat.core.proof.ProofSink;
import org.keelsat.core.proof.SharedProof;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Budget;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.Tunable;

/**
 * Several engines behind one. The solver's own starts each call alone, and the others join if that
 * proves hard. They start from what it has simplified and learned by then. Between calls they keep
 * what they learn, but no thread.
 *
 * <p>Every clause that an engine holds follows from the user's, so any other may learn it, whatever
 * either has eliminated.
 */
public final class Portfolio {
  private static final int RING = 1 << 14;

  /** Each worker takes in what all others share, so many workers can afford only the best. */
  private static final int FEW_WORKERS = 4;

  /** The thesis's k and m, and the conflicts between a worker's visits to the history map. */
  private static final int BLOCKS = 10;

  private static final int SECTIONS = 4;
  private static final int VISIT_INTERVAL = 5000;

  private final Engine first;
  private final Given given;
  private final SolverConfig config;
  private final Pace pace;
  private final List<Tally> tallies = new ArrayList<>();
  private final List<Worker> workers = new ArrayList<>();
  private @Nullable SharedProof proof;
  private @Nullable Team team;
  private long generation;

  public Portfolio(Engine first, Given given, SolverConfig config, Pace pace) {
    this.first = first;
    this.given = given;
    this.config = config;
    this.pace = pace;
    for (int i = 0; i < config.threads(); i++) {
      tallies.add(new Tally());
    }
  }

  /** Before the first clause, sends the steps of all engines to one proof. */
  public void writeProof(ProofSink target) {
    proof = new SharedProof(target);
    first.store.proof.sendTo(proof);
  }

  /** Does what {@link Engine#solve} does. */
  public Result solve(Question question, int[] passed, Numbering numbering) {
    IntList assumptions = question.assumptions();
    Budget budget = first.store.budget;
    long wakeAt = first.store.counters.conflicts + pace.of(Tunable.LONE_CONFLICTS);
    Status status = first.begin(question);
    if (status == Status.UNKNOWN) {
      status = first.resume(Long.MAX_VALUE, wakeAt);
    }

    if (status != Status.UNKNOWN || budget.poll()) {
      return first.answer(status, assumptions, passed, numbering);
    }
    first.keepFirstMode(true);
    Race race = new Race(assemble(), workers, question, config.executor().orElse(null));
    Worker winner = race.run(config.isDeterministic());
    first.keepFirstMode(false);
    if (winner == null) {
      return first.answer(Status.UNKNOWN, assumptions, passed, numbering);
    }
    budget.reopen();
    Engine engine = winner.win();
    Result result = engine.answer(winner.status(), assumptions, passed, numbering);
    if (!engine.equals(first)) {
      first.adopt(engine, result);
    }
    return result;
  }

  public void addCounters(Map<String, Long> sums) {
    for (int i = 0; i < tallies.size(); i++) {
      tallies.get(i).addTo(sums, i == 0);
    }
  }

  /** Workers start afresh when variables have a new meaning. */
  private Team assemble() {
    if (team != null && generation == given.generation()) {
      return team;
    }
    Team made = newTeam(config.threads());
    team = made;
    generation = given.generation();
    workers.clear();
    for (int i = 0; i < config.threads(); i++) {
      workers.add(new Worker(i, made, tallies.get(i)));
    }
    giveHeadStart();
    return made;
  }

  /** If the budget runs out first, the workers start from the user's clauses in a later call. */
  private void giveHeadStart() {
    Inheritance inheritance = Inheritance.of(first.store, given.spare());
    if (inheritance == null) {
      return;
    } else if (proof != null) {
      proof.keepForGood();
    }
    for (Worker worker : workers.subList(1, workers.size())) {
      worker.inherit(inheritance);
    }
    workers.get(0).sendEarlierClauses();
  }

  private Team newTeam(int count) {
    return new Team(
        given,
        first,
        config.seed(),
        pace,
        pace.bound(Tunable.SHARED_GLUE) / (count <= FEW_WORKERS ? 1 : 2),
        new Exchange((int) pace.of(RING), proof),
        proof,
        config.usesHistoryMap() ? new HistoryMap(BLOCKS, SECTIONS, count, VISIT_INTERVAL) : null);
  }
}
