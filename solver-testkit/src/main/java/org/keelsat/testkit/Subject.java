package org.keelsat.testkit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.Strategy;

/** The strategy under test. Every call goes through here, so that a failure can tell its story. */
final class Subject<T extends Strategy> {
  private static final int CALLS_TOLD = 8;

  final T strategy;
  private final Class<T> role;
  private final Loans loans;
  private final Deque<String> lastCalls = new ArrayDeque<>();
  boolean inItsMode = true;

  Subject(Class<T> role, T strategy, Loans loans) {
    this.role = role;
    this.strategy = strategy;
    this.loans = loans;
    loans.endAll();
  }

  /** Tells whether all modes share the strategy. */
  boolean isAlwaysActive() {
    return role == DeletionPolicy.class || role == HintGenerator.class;
  }

  /** Sends an event that a strategy hears in every mode. */
  void announce(String call, Consumer<Strategy> event) {
    call(
        call,
        subject -> {
          event.accept(subject);
          return true;
        });
  }

  /** Sends an event of the search. */
  void tell(String call, Consumer<Strategy> event) {
    tell(role, call, event);
  }

  /** Sends an event, if the strategy is active and has this role. */
  <R> void tell(Class<R> wanted, String call, Consumer<? super R> event) {
    if (serves(wanted)) {
      announce(call, subject -> event.accept(wanted.cast(subject)));
    }
  }

  /** Returns the answer, if the strategy is active and has this role. */
  <R, A> Optional<A> ask(Class<R> wanted, String call, Function<R, A> question) {
    return serves(wanted)
        ? Optional.of(call(call, subject -> question.apply(wanted.cast(subject))))
        : Optional.empty();
  }

  <A> A call(String call, Function<T, A> question) {
    if (lastCalls.size() == CALLS_TOLD) {
      lastCalls.remove();
    }
    lastCalls.add(call);
    A answer;
    try {
      answer = question.apply(strategy);
    } catch (RuntimeException thrown) {
      throw new AssertionError(story("threw " + thrown), thrown);
    } finally {
      loans.endAll();
    }
    require(answer != null, "returned null");
    return answer;
  }

  void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(story(otherwise));
    }
  }

  private boolean serves(Class<?> wanted) {
    return role == wanted && (inItsMode || isAlwaysActive());
  }

  private String story(String what) {
    return strategy.getClass().getName()
        + " "
        + what
        + ". The last calls were "
        + String.join(", ", lastCalls);
  }
}
