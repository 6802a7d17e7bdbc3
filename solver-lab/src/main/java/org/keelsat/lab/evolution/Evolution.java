package org.keelsat.lab.evolution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.Experiment;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Progress;
import org.keelsat.lab.experiment.Results;
import org.keelsat.lab.experiment.Runner;

/**
 * Evolves a scoring formula for some instances, and tests it on others. Not safe for several
 * threads. Setters throw {@link IllegalArgumentException} for a value outside their range.
 *
 * <pre>{@code
 * try (Runner runner = Runner.threads(4)) {
 *   Evolved evolved =
 *       new Evolution(InstanceSource.folder(folder), Limits.ticks(500_000_000))
 *           .timeLimit(Duration.ofMinutes(20))
 *           .run(runner);
 *   SolverConfig config = evolved.configuration().toSolverConfig();
 * }
 * }</pre>
 */
public final class Evolution {
  static final int MAX_EVALUATIONS = 1_000_000;

  private static final int DEFAULT_EVALUATIONS = 1_000;
  private static final int MAX_SIZE = 500;

  private final List<InstanceSource> instances;
  private final Limits limits;
  private List<InstanceSource> test = List.of();
  private Heuristic.Role role = Heuristic.Role.BRANCHING;
  private Configuration base = Configuration.parse("minisat");
  private List<Objective> objectives = List.of(Objective.TICKS);
  private int population = 20;
  private int sample = 12;
  private int strikes = 4;
  private long seed;
  private boolean synchronous;
  private @Nullable Integer evaluations;
  private @Nullable Duration time;
  private @Nullable Path folder;
  private Progress progress = (stage, done, total) -> {};

  /**
   * Plans an evolution. A third of the instances are held back for the test, unless it has {@link
   * #testOn its own}.
   *
   * @param limits of each run, as in an {@link Experiment}. Runs in training are cut off sooner
   */
  public Evolution(List<? extends InstanceSource> instances, Limits limits) {
    this.instances = List.copyOf(instances);
    this.limits = Objects.requireNonNull(limits, "limits");
  }

  /**
   * Sets the instances of the test. Those that the training has too are taken from the training.
   */
  public Evolution testOn(List<? extends InstanceSource> unseen) {
    test = List.copyOf(unseen);
    return this;
  }

  /** Sets what is evolved; by default the branching. */
  public Evolution role(Heuristic.Role evolved) {
    role = Objects.requireNonNull(evolved, "evolved");
    return this;
  }

  /** Sets the configuration that formulas run in and are measured against; by default minisat. */
  public Evolution base(Configuration configuration) {
    base = Objects.requireNonNull(configuration, "configuration");
    return this;
  }

  /**
   * Sets what to minimise; by default the ticks. One objective selects by crowding, and several by
   * Pareto fronts. The first chooses the winner.
   */
  public Evolution objectives(Objective... distinct) {
    List<Objective> list = List.of(distinct);
    if (list.isEmpty() || Set.copyOf(list).size() < list.size()) {
      throw new IllegalArgumentException("give at least one objective, and none twice");
    }
    objectives = list;
    return this;
  }

  /** Sets the number of formulas that are kept, from 2 to 500; by default 20. */
  public Evolution population(int size) {
    population = checked("the population", size, 2, MAX_SIZE);
    return this;
  }

  /** Sets the number of instances that an evaluation draws, from 1 to 500; by default 12. */
  public Evolution sample(int size) {
    sample = checked("the sample", size, 1, MAX_SIZE);
    return this;
  }

  /** Sets the number of cut-off runs that end an evaluation, from 1 to 500; by default 4. */
  public Evolution strikes(int count) {
    strikes = checked("the strikes", count, 1, MAX_SIZE);
    return this;
  }

  /** Sets the seed of the breeding and of every run of the solver; by default 0. */
  public Evolution seed(long value) {
    seed = value;
    return this;
  }

  /**
   * Breeds whole generations, where by default each free worker gets a child at once. Workers then
   * idle, but unless time is limited, every runner gives the same result.
   */
  public Evolution synchronous(boolean inGenerations) {
    synchronous = inGenerations;
    return this;
  }

  /** Ends the search after so many evaluations, up to a million; without a time, 1,000. */
  public Evolution evaluations(int count) {
    evaluations = checked("the evaluations", count, 1, MAX_EVALUATIONS);
    return this;
  }

  /**
   * Ends the search with the first evaluation that ends after this time, from a millisecond to a
   * year. The base's runs before the search, and the play-off and the test after it, are extra.
   */
  public Evolution timeLimit(Duration duration) {
    if (duration.compareTo(Duration.ofMillis(1)) < 0 || duration.toDays() > 366) {
      throw new IllegalArgumentException("the search's time must be from a millisecond to a year");
    }
    time = duration;
    return this;
  }

  /**
   * Stores each run and evaluation in this folder as it ends, and resumes from what is there. A
   * resumed evolution may have another budget and another test, but nothing else may differ.
   */
  public Evolution folder(Path path) {
    folder = Objects.requireNonNull(path, "path");
    return this;
  }

  /** Sets who hears how far each stage has come. */
  public Evolution onProgress(Progress listener) {
    progress = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Runs the base, searches, plays the best formulas off, and tests the winner. When it throws, it
   * cancels the runs under way.
   *
   * @throws org.keelsat.lab.experiment.WrongAnswerException at a wrong model or a disagreement
   * @throws IOException if the folder cannot be written, is in use, or holds another evolution
   * @throws IllegalArgumentException without two different instances or a limit, or if the base
   *     solves no training instance
   */
  public Evolved run(Runner runner) throws IOException, InterruptedException {
    int most =
        Objects.requireNonNullElse(
            evaluations, time == null ? DEFAULT_EVALUATIONS : MAX_EVALUATIONS);
    Plan plan =
        new Plan(
            role,
            base,
            limits,
            objectives,
            population,
            sample,
            strikes,
            seed,
            synchronous,
            most,
            time);
    Set<String> notices = new LinkedHashSet<>();
    Split split = Split.of(instances, test, notices);
    Experiment ofBase = new Experiment(List.of(base), split.training(), limits);
    if (folder != null) {
      Files.createDirectories(folder);
    }
    try (Checkpoint checkpoint =
        folder == null
            ? null
            : new Checkpoint(folder.resolve("evolution.tsv"), plan, split.print())) {
      Baseline baseline = baseline(split, stage("base", ofBase, "training.tsv", runner), notices);
      Search search = new Search(plan, baseline, checkpoint);
      PlayOff playOff = new PlayOff(plan, baseline, search.run(runner, progress, notices));
      List<Finalist> front =
          playOff.front(stage("play-off", playOff.experiment(), "training.tsv", runner).rows());
      Experiment unseen = new Experiment(rivals(front.get(0).heuristic()), split.test(), limits);
      Results results = stage("test", unseen, "results.tsv", runner);
      notices.addAll(results.notices());
      return new Evolved(front, base, search.evaluations(), results, List.copyOf(notices));
    }
  }

  private Results stage(String name, Experiment experiment, String file, Runner runner)
      throws IOException, InterruptedException {
    if (folder != null) {
      experiment.resultsFile(folder.resolve(file));
    }
    return experiment
        .seeds(seed)
        .onProgress((runs, done, total) -> progress.update(name, done, total))
        .run(runner);
  }

  private Baseline baseline(Split split, Results results, Set<String> notices) {
    notices.addAll(results.notices());
    Baseline baseline = Baseline.of(split.training(), results.rows());
    int unsolved = split.training().size() - baseline.cases().size();
    if (baseline.cases().isEmpty()) {
      throw new IllegalArgumentException(
          base.name()
              + " solves no training instance within the limit"
              + results.notices().stream().findFirst().map(cause -> ": " + cause).orElse(""));
    } else if (unsolved > 0) {
      notices.add(
          ("training leaves out the " + unsolved + " of " + split.training().size())
              + (" instances that " + base.name() + " does not solve within the limit"));
    }
    return baseline;
  }

  private List<Configuration> rivals(Heuristic winner) {
    List<Configuration> rivals = new ArrayList<>();
    rivals.add(winner.applyTo(base).named(Evolved.WINNER));
    if (!base.text().equals(Optional.of(Evolved.DEFAULT))) {
      boolean taken = List.of(Evolved.WINNER, Evolved.DEFAULT).contains(base.name());
      rivals.add(taken ? base.named("base") : base);
    }
    rivals.add(Configuration.parse(Evolved.DEFAULT));
    return rivals;
  }

  private static int checked(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          what + " must be from " + least + " to " + most + ", not " + value);
    }
    return value;
  }
}
