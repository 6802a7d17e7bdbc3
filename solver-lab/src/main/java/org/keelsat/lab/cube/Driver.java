package org.keelsat.lab.cube;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.lab.experiment.Progress;
import org.keelsat.lab.experiment.WrongAnswerException;
import org.keelsat.lab.support.InFlight;
import org.keelsat.lab.verify.ModelChecker;
import org.keelsat.lab.verify.Verdict;

/**
 * One run: hands out batches, and books what comes back. Each open cube is either waiting, or in
 * one batch under way.
 */
final class Driver {
  record Settings(
      SolverConfig config,
      int cubes,
      long budget,
      int batchSize,
      @Nullable Duration timeLimit,
      Progress progress) {}

  /** Arrives among the outcomes when the time is up. */
  private static final Batch.Outcome ALARM = new Batch.Outcome(List.of());

  private final Settings settings;
  private final CubeRunner runner;
  private final Ledger ledger;
  private final @Nullable Checkpoint checkpoint;
  private final Deque<Cube> waiting = new ArrayDeque<>();
  private final Timeline timeline = new Timeline();
  private final long resumed;
  private @Nullable Model model;
  private int batchesUnderWay;
  private long refuted;
  private long overBudget;
  private long ticks;

  Driver(Settings settings, CubeRunner runner, Ledger ledger, @Nullable Checkpoint checkpoint) {
    this.settings = settings;
    this.runner = runner;
    this.ledger = ledger;
    this.checkpoint = checkpoint;
    resumed = ledger.closed();
    int parts = (int) Math.max(1, settings.cubes / ledger.cubes());
    ledger
        .open()
        .forEach(cube -> waiting.add(new Cube(cube, parts, settings.budget, Timeline.START)));
  }

  Conquest run() throws IOException {
    try (InFlight<List<Cube>, Batch.Outcome> running = new InFlight<>()) {
      CompletableFuture<Batch.Outcome> alarm = alarm();
      running.add(List.of(), alarm);
      handOut(running);
      while (model == null && !ledger.isSettled() && !alarm.isDone()) {
        InFlight.Arrival<List<Cube>, Batch.Outcome> done = running.take();
        batchesUnderWay--;
        book(done.key(), done.value().steps());
        if (model == null && !alarm.isDone()) {
          handOut(running);
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    Status status =
        model != null
            ? Status.SATISFIABLE
            : ledger.isSettled() ? Status.UNSATISFIABLE : Status.UNKNOWN;
    return new Conquest(status, model, counters(), timeline);
  }

  private CompletableFuture<Batch.Outcome> alarm() {
    CompletableFuture<Batch.Outcome> alarm = new CompletableFuture<>();
    if (settings.timeLimit == null) {
      return alarm;
    }
    long nanos = TimeUnit.NANOSECONDS.convert(settings.timeLimit);
    return alarm.completeOnTimeout(ALARM, nanos, TimeUnit.NANOSECONDS);
  }

  /** Batches shrink as the waiting cubes run out, so that the workers end together. */
  private void handOut(InFlight<List<Cube>, Batch.Outcome> running) {
    int workers = runner.parallelism();
    while (!ledger.isSettled() && !waiting.isEmpty() && batchesUnderWay < workers) {
      int size = Math.max(1, Math.min(settings.batchSize, waiting.size() / workers / 2));
      List<Cube> cubes = new ArrayList<>();
      while (cubes.size() < size && !waiting.isEmpty()) {
        Cube cube = waiting.pop();
        if (!ledger.skip(cube.literals())) {
          cubes.add(cube);
        }
      }
      if (!cubes.isEmpty()) {
        running.add(cubes, runner.submit(new Batch(settings.config, cubes)));
        batchesUnderWay++;
      }
    }
    settings.progress.update("cubes", ledger.closed(), ledger.cubes());
  }

  private void book(List<Cube> cubes, List<Step> steps) throws IOException {
    List<Cube> next = new ArrayList<>();
    for (int i = 0; i < steps.size() && !ledger.isSettled(); i++) {
      book(cubes.get(i), steps.get(i), next);
    }
    next.addAll(cubes.subList(steps.size(), cubes.size()));
    // Depth first keeps neighbours together, and few cubes open.
    for (int i = next.size() - 1; i >= 0; i--) {
      waiting.push(next.get(i));
    }
  }

  private void book(Cube cube, Step step, List<Cube> next) throws IOException {
    int entry = timeline.add(cube.origin(), step.nanos());
    ticks += step.ticks();
    if (step.finding() instanceof Step.Satisfied satisfied) {
      model = verified(satisfied.trueVariables());
    } else if (step.finding() instanceof Step.Refuted refutation) {
      ledger.refute(cube.literals(), refutation.core());
      refuted++;
      if (checkpoint != null) {
        checkpoint.refuted(cube.literals(), refutation.core());
      }
    } else if (step.finding() instanceof Step.Split split) {
      ledger.split(cube.literals(), split.pieces());
      overBudget += cube.parts() == 1 ? 1 : 0;
      next.addAll(piecesOf(cube, split.pieces(), entry));
      if (checkpoint != null) {
        checkpoint.split(cube.literals(), split.pieces());
      }
    } else if (!ledger.skip(cube.literals())) {
      throw new IllegalStateException("cube " + cube.literals() + " was skipped without a core");
    }
  }

  /** Budgets grow, so that a formula which splitting does not help is solved in the end. */
  private static List<Cube> piecesOf(Cube cube, List<IntList> pieces, int entry) {
    long budget = cube.parts() > 1 ? cube.budget() : (long) Math.ceil(1.5 * (double) cube.budget());
    int count = pieces.size();
    List<Cube> cubes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int parts = count == 1 ? 1 : Math.max(1, (cube.parts() + i) / count);
      cubes.add(new Cube(pieces.get(i), parts, budget, entry));
    }
    return cubes;
  }

  private Model verified(IntList trueVariables) {
    IntSet trues = new IntOpenHashSet(trueVariables);
    Model claimed = literal -> trues.contains(Literal.of(literal).variable()) == (literal > 0);
    Verdict verdict = ModelChecker.check(runner.formula(), claimed);
    if (!verdict.isAccepted()) {
      throw new WrongAnswerException("WRONG MODEL from a worker: " + verdict.explanation());
    }
    return claimed;
  }

  private Map<String, Long> counters() {
    Map<String, Long> counters = new LinkedHashMap<>();
    counters.put("cubes", ledger.cubes());
    counters.put(Conquest.RESUMED, resumed);
    counters.put("cubes-refuted", refuted);
    counters.put("cubes-skipped", ledger.closed() - resumed - refuted);
    counters.put("cubes-open", ledger.cubes() - ledger.closed());
    counters.put("cubes-over-budget", overBudget);
    counters.put("ticks", ticks);
    return counters;
  }
}
