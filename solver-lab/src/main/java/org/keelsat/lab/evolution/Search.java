package org.keelsat.lab.evolution;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.keelsat.lab.experiment.Progress;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.Runner;
import org.keelsat.lab.support.InFlight;

/**
 * The evolutionary loop. It keeps one evaluation under way for each worker. In the asynchronous
 * form a result enters the population at once, and the free worker gets a new child. In the
 * synchronous form results wait until their generation is complete, and so do the workers.
 */
final class Search {
  private static final int MOST_NOTICES = 20;

  private final Plan plan;
  private final Baseline baseline;
  private final @Nullable Checkpoint checkpoint;
  private final Population population;
  private final BitSet started = new BitSet();
  private final NavigableMap<Integer, Checkpoint.Entry> waiting = new TreeMap<>();
  private final long startNanos = System.nanoTime();
  private long resumedMilliseconds;
  private long recordedMilliseconds;
  private int admitted;
  private int randomUnderWay;

  Search(Plan plan, Baseline baseline, @Nullable Checkpoint checkpoint) {
    this.plan = plan;
    this.baseline = baseline;
    this.checkpoint = checkpoint;
    population = new Population(plan.population(), plan.objectives().size());
    if (checkpoint != null) {
      for (Checkpoint.Entry entry : checkpoint.entries()) {
        started.set(entry.candidate().number());
        resumedMilliseconds = entry.milliseconds();
        accept(entry);
      }
    }
  }

  /** Spends what is left of the budget, and returns the last population, best first. */
  List<Member> run(Runner runner, Progress progress, Set<String> notices)
      throws IOException, InterruptedException {
    try (InFlight<Trial, Row> running = new InFlight<>()) {
      report(progress);
      while (!isTimeUp()) {
        while (running.size() < runner.parallelism() && canStart()) {
          Trial trial = start();
          running.add(trial, runner.submit(trial.nextJob()));
        }
        if (running.size() == 0) {
          break;
        }
        InFlight.Arrival<Trial, Row> run = running.take();
        Trial trial = run.key();
        trial.record(run.value());
        if (run.value().outcome() == Row.Outcome.FAILED && notices.size() < MOST_NOTICES) {
          notices.add(
              run.value().instance() + ": a run failed in training: " + run.value().detail());
        }
        if (trial.isOver()) {
          finish(trial);
          report(progress);
        } else {
          running.add(trial, runner.submit(trial.nextJob()));
        }
      }
    }
    admitWaiting();
    return population.bestFirst();
  }

  int evaluations() {
    return admitted + waiting.size();
  }

  private boolean canStart() {
    int number = started.nextClearBit(0);
    return number < plan.evaluations()
        && (!plan.synchronous() || number < admitted + plan.population());
  }

  /** Its random numbers depend on its own number alone, so a resumed search draws the same. */
  private Trial start() {
    int number = started.nextClearBit(0);
    started.set(number);
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(plan.seed()).nextLong() + number);
    Trees trees = new Trees(plan.role().scored(), random);
    int vacanciesClaimed = plan.synchronous() ? number - admitted : randomUnderWay;
    Candidate candidate;
    if (population.isEmpty() || vacanciesClaimed < population.vacancies()) {
      candidate = new Candidate(number, trees.random(), List.of());
      randomUnderWay++;
    } else {
      candidate = population.breed(number, trees, random);
    }
    double progress = Math.min(1, Math.max((double) number / plan.evaluations(), shareOfTime()));
    return new Trial(candidate, plan, baseline.sample(plan.sample(), progress, random), progress);
  }

  private void finish(Trial trial) throws IOException {
    randomUnderWay -= trial.candidate.parents().isEmpty() ? 1 : 0;
    List<Double> scores = Arrays.stream(trial.scores()).boxed().toList();
    Checkpoint.Entry entry = new Checkpoint.Entry(trial.candidate, milliseconds(), scores);
    if (checkpoint != null) {
      checkpoint.append(entry);
    }
    accept(entry);
  }

  private void accept(Checkpoint.Entry entry) {
    waiting.put(entry.candidate().number(), entry);
    recordedMilliseconds = entry.milliseconds();
    if (!plan.synchronous() || waiting.size() == plan.population()) {
      admitWaiting();
    }
  }

  private void admitWaiting() {
    for (Checkpoint.Entry entry : waiting.values()) {
      population.admit(entry.candidate(), entry.scores().stream().mapToDouble(x -> x).toArray());
      admitted++;
    }
    waiting.clear();
  }

  /**
   * Only a recorded evaluation ends the time. So there is at least one, and a finished search that
   * is resumed makes no more.
   */
  private boolean isTimeUp() {
    return plan.time() != null
        && evaluations() > 0
        && recordedMilliseconds >= plan.time().toMillis();
  }

  private double shareOfTime() {
    return plan.time() == null ? 0 : (double) milliseconds() / (double) plan.time().toMillis();
  }

  private long milliseconds() {
    return resumedMilliseconds + (System.nanoTime() - startNanos) / 1_000_000;
  }

  private void report(Progress progress) {
    if (plan.time() == null) {
      progress.update(
          "evaluations", Math.min(evaluations(), plan.evaluations()), plan.evaluations());
    } else {
      long total = Math.max(1, plan.time().toSeconds());
      progress.update("seconds of search", Math.min(total, recordedMilliseconds / 1000), total);
    }
  }
}
