package org.keelsat.core.parallel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.Status;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.engine.Inheritance;
import org.keelsat.core.engine.Question;
import org.keelsat.core.store.Budget;
import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Halt;

/**
 * One engine in the portfolio. {@link #search} touches only what is the worker's own, and {@link
 * #send} and {@link #receive} only happen with the team to itself.
 */
final class Worker {
  /** One worker in so many starts again now and then, with the variables in a new order (7.3). */
  private static final int RESHUFFLING = 4;

  private static final int FIRST_RESHUFFLE = 20_000;

  /** An engine and its links. The first worker's has no feeder, as the solver feeds it. */
  private record Post(Engine engine, Mailbox mailbox, @Nullable Feeder feeder) {}

  private final int index;
  private final Team team;
  private final Tally tally;
  private final @Nullable Wanderer wanderer;
  private @Nullable Post post;
  private int lives;

  /** These are of the running call. */
  private Status status = Status.UNKNOWN;

  private @Nullable Inheritance inheritance;
  private boolean begun;
  private boolean stopped;
  private long credit;

  Worker(int index, Team team, Tally tally) {
    this.index = index;
    this.team = team;
    this.tally = tally;
    wanderer = team.map() == null ? null : new Wanderer(team.map(), team.pace(), seed());
    if (index == 0) {
      post = new Post(team.first(), mailboxOf(team.first()), null);
    }
  }

  /** Lets the engine that this call makes start from the first worker's formula. */
  void inherit(Inheritance formula) {
    inheritance = formula;
  }

  /** Before a call's race, shares what was learned before any other worker listened. */
  void sendEarlierClauses() {
    tally.sent += Objects.requireNonNull(post).mailbox.sendAllLearned();
  }

  /** Starts a call, which the first worker's engine has begun already. */
  void wake(Halt halt, int intactWords) {
    status = Status.UNKNOWN;
    begun = index == 0;
    stopped = false;
    credit = 0;
    if (post != null) {
      if (post.feeder != null) {
        post.feeder.rewindTo(intactWords);
      }
      enlist(post, halt);
    }
  }

  /** Ends a call, once all threads have. */
  void rest() {
    inheritance = null;
    send();
    if (post != null) {
      post.mailbox.close();
      post.engine.store.budget.follow(null);
    }
  }

  /** Tells whether another turn could lead anywhere. */
  boolean isSearching() {
    return status == Status.UNKNOWN && !stopped;
  }

  Status status() {
    return status;
  }

  /** Returns the engine, because its answer is taken. */
  Engine win() {
    tally.answers++;
    return Objects.requireNonNull(post).engine;
  }

  /** Takes a turn of about this many ticks. What one turn overdraws, the next ones go without. */
  void search(Question question, long ticks, Halt halt) {
    if (halt.isRaised()) {
      stopped = true;
      return;
    }
    Post current = post != null ? post : newPost(halt);
    Counters counters = current.engine.store.counters;
    long ticksBefore = counters.ticks;
    long conflictsBefore = counters.conflicts;
    credit += ticks;
    if (!begun && current.feeder != null && current.feeder.feed()) {
      begun = true;
      status = current.engine.begin(question);
    }
    if (begun && status == Status.UNKNOWN && !current.engine.store.budget.poll()) {
      tally.received += current.mailbox.deliver();
      tally.moves += wanderer != null && wanderer.move(current.engine) ? 1 : 0;
      status = current.engine.resume(ticksBefore + credit, Long.MAX_VALUE);
    }
    stopped = status == Status.UNKNOWN && current.engine.store.budget.poll();
    credit -= counters.ticks - ticksBefore;
    tally.ticks += counters.ticks - ticksBefore;
    tally.conflicts += counters.conflicts - conflictsBefore;
    if (wanderer != null) {
      wanderer.locate(current.engine, tally.conflicts);
    }
  }

  void send() {
    if (post != null) {
      tally.sent += post.mailbox.send();
    }
    if (wanderer != null) {
      wanderer.visit();
    }
  }

  /** Must follow {@link #send}. */
  void receive() {
    if (post == null || !isSearching()) {
      return;
    }
    post.mailbox.receive();
    long due = team.pace().of(Math.scalb((double) FIRST_RESHUFFLE, lives));
    if (index % RESHUFFLING == RESHUFFLING - 1 && post.engine.store.counters.conflicts >= due) {
      post = null;
      begun = false;
      lives++;
      tally.reshuffles++;
    }
  }

  private Post newPost(Halt halt) {
    Engine engine = team.given().newEngine(index, seed());
    Feeder feeder = new Feeder(team.given(), team.first().store.variables, engine, inheritance);
    inheritance = null;
    post = new Post(engine, mailboxOf(engine), feeder);
    enlist(post, halt);
    return post;
  }

  private void enlist(Post joining, Halt halt) {
    Budget budget = joining.engine.store.budget;
    if (index > 0) {
      budget.start(Limits.none());
    }
    budget.follow(halt);
    joining.mailbox.open();
  }

  /** A reshuffled worker is a new author, so it gets its old clauses back. */
  private Mailbox mailboxOf(Engine engine) {
    return new Mailbox(identity(), engine, team.exchange(), team.maxGlue(), team.proof());
  }

  private int identity() {
    return index + (lives << 16);
  }

  private long seed() {
    return team.seed() + 0x632be59bd9b4e019L * identity();
  }
}
