package org.keelsat.core.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.keelsat.Status;
import org.keelsat.core.engine.Question;
import org.keelsat.core.store.Halt;

/** The part of one call in which all workers search. */
final class Race {
  /** The ticks between a worker's visits to the exchange: a millisecond or two. */
  private static final int TURN = 100_000;

  /** Turns that all wait for are longer, which evens out how long their ticks take. */
  private static final int ROUND = 1_000_000;

  private final Team team;
  private final List<Worker> workers;
  private final Question question;
  private final @Nullable Executor executor;
  private final Halt halt;

  Race(Team team, List<Worker> workers, Question question, @Nullable Executor executor) {
    this.team = team;
    this.workers = workers;
    this.question = question;
    this.executor = executor;
    halt = new Halt(team.first().store.budget);
  }

  /** Returns the first worker with an answer, or null if the call's budget ran out. */
  @Nullable Worker run(boolean deterministic) {
    int intactWords = team.given().takeIntactWords();
    List<Runnable> tasks = new ArrayList<>();
    for (Worker worker : workers) {
      worker.wake(halt, intactWords);
      tasks.add(deterministic ? () -> runOneRound(worker) : () -> runFreely(worker));
    }
    do {
      Crew.run(tasks, executor, halt);
    } while (deterministic && endRound());
    for (Worker worker : workers) {
      worker.rest();
    }
    return winner();
  }

  /** Exchanges in a fixed order, and tells whether to go on. */
  private boolean endRound() {
    for (Worker worker : workers) {
      worker.send();
    }
    for (Worker worker : workers) {
      worker.receive();
    }
    return winner() == null && !team.first().store.budget.poll();
  }

  private @Nullable Worker winner() {
    for (Worker worker : workers) {
      if (worker.status() != Status.UNKNOWN) {
        return worker;
      }
    }
    return null;
  }

  private void runFreely(Worker worker) {
    while (worker.isSearching()) {
      worker.search(question, team.pace().of(TURN), halt);
      synchronized (team) {
        worker.send();
        worker.receive();
      }
    }
    // Another worker may stop for an interrupt of its executor's, which ends nothing else.
    if (worker.status() != Status.UNKNOWN || worker.equals(workers.get(0))) {
      halt.raise();
    }
  }

  private void runOneRound(Worker worker) {
    if (worker.isSearching()) {
      worker.search(question, team.pace().of(ROUND), halt);
    }
  }
}
