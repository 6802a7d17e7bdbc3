package org.keelsat.lab.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.lab.support.InFlight;

/**
 * Runs every configuration on every instance with every seed. Not safe for several threads.
 *
 * <pre>{@code
 * try (Runner runner = Runner.threads(4)) {
 *   new Experiment(configurations, InstanceSource.folder(folder), Limits.ticks(100_000_000))
 *       .resultsFile(Path.of("results.tsv"))
 *       .run(runner)
 *       .writeReport(Path.of("report.html"));
 * }
 * }</pre>
 */
public final class Experiment {
  private static final int MAX_RUNS = 2_000_000;

  private final List<Configuration> configurations;
  private final List<InstanceSource> instances;
  private final Limits limits;
  private List<Long> seeds = List.of(0L);
  private @Nullable Path resultsFile;
  private Progress progress = (stage, done, total) -> {};

  /**
   * Plans an experiment. The report compares each configuration with the first.
   *
   * @param limits of each run. Runs are measured in ticks if those are limited, else in seconds
   * @throws IllegalArgumentException if a list is empty or has a name twice, or unless the time or
   *     the ticks have a limit above 0
   */
  public Experiment(
      List<Configuration> configurations, List<? extends InstanceSource> instances, Limits limits) {
    this.configurations = List.copyOf(configurations);
    this.instances = List.copyOf(instances);
    this.limits = limits;
    checkDistinct("configuration", configurations.stream().map(Configuration::name).toList());
    checkDistinct("instance", instances.stream().map(InstanceSource::name).toList());
    if (Results.limitOf(limits) <= 0) {
      throw new IllegalArgumentException("an experiment needs a limit above 0, in time or ticks");
    }
  }

  /**
   * Sets the seeds; by default there is one, 0. Any other also shuffles the clauses, so that it
   * varies the run of every configuration.
   *
   * @throws IllegalArgumentException if there is none, or one is there twice
   */
  public Experiment seeds(long... values) {
    List<Long> list = Arrays.stream(values).boxed().toList();
    checkDistinct("seed", list);
    seeds = list;
    return this;
  }

  /**
   * Appends each row to this file as it comes, and first takes from it the rows that still hold:
   * those with the same configuration, formula, seed and limits. Failed runs are tried again.
   */
  public Experiment resultsFile(Path file) {
    resultsFile = Objects.requireNonNull(file, "file");
    return this;
  }

  /** Sets who hears of each finished run. */
  public Experiment onProgress(Progress listener) {
    progress = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Makes the runs that are missing. When it throws, it cancels those under way.
   *
   * @throws WrongAnswerException at the first wrong model or disagreement, once its row is stored
   * @throws IOException if the results file cannot be written, is in use, or holds something else
   * @throws IllegalArgumentException for more than two million runs
   */
  public Results run(Runner runner) throws IOException, InterruptedException {
    List<Job> jobs = jobs();
    try (ResultsFile file = resultsFile == null ? null : ResultsFile.open(resultsFile);
        InFlight<Integer, Row> running = new InFlight<>()) {
      Table table = new Table(jobs.size());
      List<Integer> missing = new ArrayList<>();
      for (int i = 0; i < jobs.size(); i++) {
        Row stored = file == null ? null : file.find(jobs.get(i));
        if (stored == null) {
          missing.add(i);
        } else {
          table.put(i, stored);
        }
      }
      int started = 0;
      progress.update("runs", table.size, jobs.size());
      while (table.size < jobs.size()) {
        // A job waits behind each running one, so that no worker idles while a row is stored.
        for (; started < missing.size() && running.size() / 2 < runner.parallelism(); started++) {
          running.add(missing.get(started), runner.submit(jobs.get(missing.get(started))));
        }
        InFlight.Arrival<Integer, Row> done = running.take();
        if (file != null) {
          file.append(jobs.get(done.key()), done.value());
        }
        table.put(done.key(), done.value());
        progress.update("runs", table.size, jobs.size());
      }
      List<String> changes = file == null ? List.of() : file.changes();
      return new Results(configurations, seeds.size(), limits, List.of(table.rows), changes);
    }
  }

  /** An instance's runs stand together, so that a drift in the machine's speed hits all alike. */
  private List<Job> jobs() {
    double count = (double) instances.size() * configurations.size() * seeds.size();
    if (count > MAX_RUNS) {
      throw new IllegalArgumentException(
          "an experiment has at most " + MAX_RUNS + " runs, not " + (long) count);
    }
    List<Job> jobs = new ArrayList<>();
    for (InstanceSource instance : instances) {
      for (Configuration configuration : configurations) {
        seeds.forEach(seed -> jobs.add(new Job(configuration, instance, seed, limits)));
      }
    }
    return jobs;
  }

  private static void checkDistinct(String what, List<?> names) {
    if (names.isEmpty()) {
      throw new IllegalArgumentException("an experiment needs at least one " + what);
    }
    Set<Object> seen = new HashSet<>();
    for (Object name : names) {
      if (!seen.add(name)) {
        throw new IllegalArgumentException(what + " \"" + name + "\" is given twice");
      }
    }
  }

  /** The rows so far, in the jobs' order, each checked against its instance's first answer. */
  private static final class Table {
    final Row[] rows;
    final Map<String, Row> answers = new HashMap<>();
    int size;

    Table(int capacity) {
      rows = new Row[capacity];
    }

    void put(int index, Row row) {
      assert rows[index] == null : "each job has one row";
      WrongAnswerException.check(row, answers.getOrDefault(row.instance(), row));
      if (row.isSolved()) {
        answers.putIfAbsent(row.instance(), row);
      }
      rows[index] = row;
      size++;
    }
  }
}
