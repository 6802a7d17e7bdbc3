package org.keelsat.core.parallel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.proof.ProofSink;
import org.keelsat.core.proof.StepBuffer;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Outbox;

/** One engine's end of the exchange: the clauses and proof steps on their way out and in. */
final class Mailbox {
  private final int author;
  private final Engine engine;
  private final Exchange exchange;
  private final Outbox outbox;
  private final @Nullable ProofSink proof;
  private final @Nullable StepBuffer steps;
  private final List<int[]> inbox = new ArrayList<>();
  private long cursor;

  Mailbox(int author, Engine engine, Exchange exchange, int maxGlue, @Nullable ProofSink proof) {
    this.author = author;
    this.engine = engine;
    this.exchange = exchange;
    this.proof = proof;
    outbox = new Outbox(engine.store, maxGlue);
    steps = proof == null ? null : new StepBuffer(proof);
  }

  /** From now on the engine touches nothing that is shared. */
  void open() {
    engine.store.shareThrough(outbox);
    if (steps != null) {
      engine.store.proof.sendTo(steps);
    }
  }

  /** Must follow a last {@link #send}. */
  void close() {
    engine.store.shareThrough(null);
    if (proof != null) {
      engine.store.proof.sendTo(proof);
    }
  }

  /** With the exchange to itself, passes on what the engine derived. Returns how many clauses. */
  int send() {
    if (steps != null) {
      steps.flush();
    }
    return exchange.publish(author, outbox);
  }

  /** While closed, passes on the learned clauses that are good enough. Returns how many. */
  int sendAllLearned() {
    Arena arena = engine.store.arena;
    int sent = 0;
    for (int i = arena.learnedFrom(); i < arena.clauses().size(); i++) {
      int clause = arena.clauses().get(i);
      if (arena.isLearned(clause) && !arena.isGarbage(clause)) {
        outbox.offer(clause);
        sent += exchange.publish(author, outbox);
      }
    }
    return sent;
  }

  /** With the exchange to itself, collects the others' clauses, once the last ones are learned. */
  void receive() {
    if (inbox.isEmpty()) {
      cursor = exchange.fetch(author, cursor, inbox);
    }
  }

  /** Hands the engine what was collected, and returns how many clauses it could use. */
  int deliver() {
    int used = 0;
    engine.store.shareThrough(null);
    for (int[] clause : inbox) {
      int size = clause.length - Exchange.LITERALS;
      used += engine.learn(clause, Exchange.LITERALS, size, clause[Exchange.GLUE]) ? 1 : 0;
      if (size > 1) {
        engine.store.proof.stepExternal(true, clause, Exchange.LITERALS, size);
      }
    }
    inbox.clear();
    engine.store.shareThrough(outbox);
    return used;
  }
}
