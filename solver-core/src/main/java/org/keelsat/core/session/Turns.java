package org.keelsat.core.session;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.Technique;
import org.keelsat.core.cutting.CuttingPlanes;
import org.keelsat.core.engine.Answer;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.engine.Question;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Budget;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.Tunable;

/**
 * Solves a formula that has counts or sums. The clause search runs in growing turns, and between
 * them sums are encoded and cutting planes have a turn. Every answer is the clause search's own:
 * cutting planes hand it a model as phases, and a core as a clause.
 */
final class Turns {
  /**
   * The first turn is longer by these ticks for each word, which pays for the second search's
   * set-up.
   */
  private static final int TICKS_PER_WORD = 10;

  private static final double GROWTH = 1.5;
  private static final double LONGEST_TURN = 1e8;

  /** Cutting planes that learn little but clauses are only a slower clause search. */
  private static final double LEAST_STRONG_CUTS = 0.1;

  /**
   * What a turn without an answer leaves of the share, and how far that goes, by what it has
   * learned.
   */
  private static final double STRONG_DECAY = 0.9;

  private static final double LEAST_STRONG_SHARE = 0.3;
  private static final double WEAK_DECAY = 0.5;
  private static final double LEAST_WEAK_SHARE = 0.02;

  /** After an answer, cutting planes get this many times their effort. */
  private static final double SHARE_AFTER_ANSWER = 2;

  private final Engine engine;
  private final Counters counters;
  private final Budget budget;
  private final Scopes scopes;
  private final GivenSums sums;
  private final boolean cuts;
  private final Pace pace;
  private @Nullable CuttingLink link;
  private double share = 1;

  /** The length of the clause search's turn, and what is left of it. An answer sets both to 0. */
  private long turn;

  private long left;

  /** The ticks of answered calls since sums were last considered for encoding. */
  private long answered;

  Turns(Engine engine, Scopes scopes, GivenSums sums, SolverConfig config, Pace pace) {
    this.engine = engine;
    this.scopes = scopes;
    this.sums = sums;
    this.pace = pace;
    counters = engine.store.counters;
    budget = engine.store.budget;
    cuts = config.isEnabled(Technique.CUTTING_PLANES);
  }

  void onPop() {
    link = null;
  }

  /**
   * Takes the clause search, and the same with phases, which may give up.
   *
   * @param question is only read
   */
  Result solve(
      Question question, Supplier<Result> search, Function<IntList, @Nullable Result> steered) {
    if (engine.store.proof.isOn()) {
      return search.get();
    }
    long start = counters.ticks;
    if (turn == 0) {
      turn =
          pace.of(
              pace.value(Tunable.CUTTING_DELAY)
                  + (double) TICKS_PER_WORD * (double) (scopes.words() + sums.nativeTerms()));
      left = turn;
    }
    if (answered >= turn) {
      answered = 0;
      sums.encodeWherePaid();
    }
    Result result = takeTurns(question, search, steered);
    if (result.status() != Status.UNKNOWN) {
      turn = 0;
      answered += counters.ticks - start;
      sums.onModel(
          result.isSatisfiable()
              ? Math.min(counters.ticks - start, engine.store.variables.externalCount() * 10L)
              : 0);
    }
    return result;
  }

  private Result takeTurns(
      Question question, Supplier<Result> search, Function<IntList, @Nullable Result> steered) {
    boolean cutting = cuts;
    while (true) {
      long before = counters.ticks;
      Result result = budget.narrowed(Limits.ticks(Math.max(1, left)), search);
      left -= counters.ticks - before;
      if (result.status() != Status.UNKNOWN) {
        return result;
      } else if (budget.poll()) {
        return Answer.unknown(budget.reason());
      }
      Status status = cutting ? cut(question) : Status.UNKNOWN;
      Result completed =
          status == Status.SATISFIABLE
              ? steered.apply(Objects.requireNonNull(link).search.model())
              : null;
      if (completed != null) {
        return completed;
      }
      // A model that the clause search does not take breaks something that only it knows.
      cutting &= status == Status.UNKNOWN;
      if (status == Status.UNKNOWN) {
        sums.encodeWherePaid();
      }
      turn =
          (long) Math.ceil(Math.max((double) turn, Math.min(LONGEST_TURN, GROWTH * (double) turn)));
      left = turn;
    }
  }

  private Status cut(Question question) {
    if (link == null || link.isStale()) {
      link = new CuttingLink(engine, scopes, pace);
    }
    CuttingPlanes search = link.search;
    long start = counters.ticks;
    long conflicts = search.conflicts();
    long strong = search.strongCuts();
    long ticks = (long) (share * (double) pace.effort(Tunable.CUTTING_EFFORT, turn));
    Status status =
        link.catchUp(sums.all())
            ? search.solve(question.assumptions(), counters.ticks + ticks)
            : Status.UNKNOWN;
    counters.simplificationTicks += counters.ticks - start;
    link.shareShortClauses();
    if (status == Status.UNSATISFIABLE) {
      link.shareCore();
    }
    if (status != Status.UNKNOWN) {
      counters.count(Counter.CUTTING_ANSWERS);
      share = SHARE_AFTER_ANSWER;
    } else if (search.strongCuts() - strong
        >= LEAST_STRONG_CUTS * (double) (search.conflicts() - conflicts)) {
      share = Math.max(LEAST_STRONG_SHARE, STRONG_DECAY * share);
    } else {
      share = Math.max(LEAST_WEAK_SHARE, WEAK_DECAY * share);
    }
    return status;
  }
}
