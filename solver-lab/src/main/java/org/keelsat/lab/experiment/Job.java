package org.keelsat.lab.experiment;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.keelsat.Cnf;
import org.keelsat.DimacsException;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.Statistics;
import org.keelsat.lab.support.ClauseOrder;
import org.keelsat.lab.support.Procedures;
import org.keelsat.lab.verify.ModelChecker;
import org.keelsat.lab.verify.Verdict;

/**
 * One run: all that another thread or machine needs to make a {@link Row}.
 *
 * @param configuration how to search
 * @param instance what to solve
 * @param seed replaces the configuration's own; unless it is 0, it also shuffles the clauses
 * @param limits when to give up
 */
public record Job(Configuration configuration, InstanceSource instance, long seed, Limits limits)
    implements Serializable {
  private static final int LONGEST_DETAIL = 1_000;

  /** Refuses null. */
  public Job {
    Objects.requireNonNull(configuration, "configuration");
    Objects.requireNonNull(instance, "instance");
    Objects.requireNonNull(limits, "limits");
  }

  /**
   * Loads, solves and checks on this thread. Strategies are found through its context class loader
   * too. Whatever goes wrong is a {@linkplain Row.Outcome#FAILED failed} row.
   *
   * @throws InterruptedException if the thread is interrupted: a run cut short gives no row
   */
  public Row run() throws InterruptedException {
    try {
      return attempt();
    } catch (IOException passing) {
      return failed(String.valueOf(passing.getMessage()));
    }
  }

  /**
   * Does as {@link #run} does, for a {@link Runner} that can try again.
   *
   * @throws IOException if reading fails, or memory runs out, since another try may go better. A
   *     fault in the formula's text is a failed row
   */
  public Row attempt() throws IOException, InterruptedException {
    Row row;
    boolean mayPass = false;
    try {
      List<String> warnings = new ArrayList<>();
      Cnf formula = instance.load(warning -> warnings.add(warning.getMessage()));
      row = solve(formula, warnings.isEmpty() ? "" : warnings.get(0));
    } catch (IOException unreadable) {
      row = failed(Objects.requireNonNullElse(unreadable.getMessage(), unreadable.toString()));
      // The reader gives a failure of the stream a place too, and keeps it as the cause.
      mayPass = !(unreadable instanceof DimacsException) || unreadable.getCause() != null;
    } catch (Exception | Error failure) {
      row = failed(failure.toString());
      mayPass = failure instanceof OutOfMemoryError || failure instanceof UncheckedIOException;
    }
    if (Thread.interrupted()) {
      throw new InterruptedException();
    } else if (mayPass) {
      throw new IOException(row.detail());
    }
    return row;
  }

  /** Returns the row of this job if it could not be run, for a {@link Runner} that gives up. */
  public Row failed(String reason) {
    String brief = reason.substring(0, Math.min(reason.length(), LONGEST_DETAIL)).strip();
    String name = configuration.name();
    return new Row(name, instance.name(), seed, Row.Outcome.FAILED, 0, 0, 0, 0, 0, 0, 0, 0, brief);
  }

  private Function<Solver, Result> procedure(Cnf formula) {
    Cnf shuffled = ClauseOrder.drawn(formula, seed);
    if (instance instanceof Procedures own) {
      return own.prepare(configuration.name(), shuffled, seed, limits);
    }
    return solver -> solver.add(shuffled).solve(limits);
  }

  private Row solve(Cnf formula, String warning) {
    Function<Solver, Result> addAndSolve = procedure(formula);
    try (Solver solver =
        Solver.create(configuration.toSolverConfig().toBuilder().seed(seed).build())) {
      long start = System.nanoTime();
      Result result = addAndSolve.apply(solver);
      double seconds = Math.rint((double) (System.nanoTime() - start) / 1e3) / 1e6;
      Row.Outcome outcome = Row.Outcome.valueOf(result.status().name());
      String detail = warning;
      if (result.isSatisfiable()) {
        Verdict verdict = ModelChecker.check(formula, result.model());
        if (!verdict.isAccepted()) {
          outcome = Row.Outcome.WRONG;
          detail = verdict.explanation();
        }
      }
      Statistics work = solver.statistics();
      return new Row(
          configuration.name(),
          instance.name(),
          seed,
          outcome,
          seconds,
          work.ticks(),
          work.conflicts(),
          work.decisions(),
          work.counters().getOrDefault("learned-literals", 0L),
          formula.variableCount(),
          formula.clauseCount(),
          formula.balance(),
          detail,
          furtherCounters(work));
    }
  }

  private static Map<String, Long> furtherCounters(Statistics work) {
    Map<String, Long> counters = new HashMap<>();
    // An experiment keeps up to millions of rows, which can share the names.
    work.counters().forEach((name, count) -> counters.put(name.intern(), count));
    counters.keySet().removeAll(Set.of("ticks", "conflicts", "decisions", "learned-literals"));
    counters.values().removeIf(count -> count == 0);
    return counters;
  }
}
