package org.keelsat.lab.selection;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.heuristics.forest.Features;
import org.keelsat.heuristics.forest.Forest;
import org.keelsat.heuristics.forest.ForestText;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Progress;
import org.keelsat.lab.experiment.Results;
import org.keelsat.lab.support.TextFiles;

/**
 * Learns from an experiment which configuration suits which formula, with a random forest after
 * Moon (section 5.3). The same results and settings give the same model. Not safe for several
 * threads.
 *
 * <pre>{@code
 * Results results = new Experiment(configurations, instances, limits).run(runner);
 * new Training(configurations, instances, results).writeSelector(Path.of("selector.txt"));
 * }</pre>
 *
 * <p>The first method that needs the features reads the instances. It throws {@link
 * IllegalArgumentException} if they are not the experiment's, or fewer than two are usable.
 */
public final class Training {
  private static final int MOST_SUBSETS = 100_000;

  private final List<String> names;
  private final List<String> texts;
  private final List<InstanceSource> instances;
  private final Results results;
  private final List<String> notices = new ArrayList<>();
  private CaseReader reader;
  private int features = Features.ALL;
  private int subsets = 40;
  private long seed;
  private Progress progress = (stage, done, total) -> {};
  private @Nullable List<Case> cases;
  private @Nullable Forest forest;

  /**
   * Plans a training.
   *
   * @param configurations those of the experiment to choose from
   * @param instances all of the experiment's, in its order
   * @throws IllegalArgumentException for fewer than two configurations, or one that has no text to
   *     store because it was given in Java
   */
  public Training(
      List<Configuration> configurations,
      List<? extends InstanceSource> instances,
      Results results) {
    if (configurations.size() < 2) {
      throw new IllegalArgumentException("a selector needs at least two configurations");
    }
    names = configurations.stream().map(Configuration::name).toList();
    texts = configurations.stream().map(Training::textOf).toList();
    this.instances = List.copyOf(instances);
    this.results = Objects.requireNonNull(results, "results");
    reader = new CaseReader(names, notices::add);
  }

  /** Returns Moon's eight: {@code glucose} with VSIDS, CHB and three tie-breaking forms of each. */
  public static List<Configuration> defaultConfigurations() {
    return Moon.eight();
  }

  /** Sets whether the model may use the variable graph's ten features; by default it may. */
  public Training graphFeatures(boolean allowed) {
    features = allowed ? Features.ALL : Features.CHEAP;
    forest = null;
    return this;
  }

  /**
   * Sets how many subsets of the features are tried, from 1 to 100,000; by default 40. The first is
   * the whole set.
   */
  public Training subsets(int count) {
    if (count < 1 || count > MOST_SUBSETS) {
      throw new IllegalArgumentException(
          "subsets must be from 1 to " + MOST_SUBSETS + ", not " + count);
    }
    subsets = count;
    forest = null;
    return this;
  }

  /** Seeds the trees, the search and the folds; by default with 0. */
  public Training seed(long value) {
    seed = value;
    forest = null;
    return this;
  }

  /** Sets who hears of each instance read and each subset tried. */
  public Training onProgress(Progress listener) {
    progress = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Trains on all instances, and writes the model for {@code Selector.read}, whole or not at all.
   */
  public void writeSelector(Path file) throws IOException, InterruptedException {
    TextFiles.write(file, ForestText.of(forest()));
  }

  /** Returns the names of the features that this model reads. */
  public List<String> usedFeatures() throws InterruptedException {
    int used = forest().features();
    return IntStream.range(0, Features.ALL)
        .filter(feature -> ((used >> feature) & 1) != 0)
        .mapToObj(Features.NAMES::get)
        .toList();
  }

  /**
   * Judges this model on the instances of another experiment with the same configurations and
   * limits. Any that it was trained on are left out.
   *
   * @throws IllegalArgumentException if none is left, or the unit differs
   */
  public Assessment test(List<? extends InstanceSource> others, Results theirResults)
      throws InterruptedException {
    if (!theirResults.unit().equals(results.unit())) {
      throw new IllegalArgumentException("the test's runs are not measured in " + results.unit());
    }
    Forest trained = forest();
    List<Case> unseen = reader.fork().read(others, theirResults, progress);
    if (unseen.isEmpty()) {
      throw new IllegalArgumentException("no test instance is both readable and new");
    }
    Judging judging = new Judging();
    judging.add(trained, cases(), unseen);
    return judging.result(names, texts);
  }

  /** Tells how the training does on new instances of the same families, in five folds. */
  public Assessment crossValidateByInstance() throws InterruptedException {
    return crossValidate(Folds.byInstance(cases(), seed), "folds of instances");
  }

  /** Tells how it does on new families, with each in one fold; empty if there is only one. */
  public Optional<Assessment> crossValidateByFamily() throws InterruptedException {
    List<List<Case>> folds = Folds.byFamily(cases(), seed);
    return folds.size() < 2
        ? Optional.empty()
        : Optional.of(crossValidate(folds, "folds of families"));
  }

  /** Returns which instances were left out so far, and why: unreadable ones and copies. */
  public List<String> notices() {
    return notices.stream().distinct().toList();
  }

  /** Each fold gets a search of its own, as a subset chosen with its help would flatter it. */
  private Assessment crossValidate(List<List<Case>> folds, String stage)
      throws InterruptedException {
    Judging judging = new Judging();
    for (int fold = 0; fold < folds.size(); fold++) {
      List<List<Case>> rest = new ArrayList<>(folds);
      List<Case> unseen = rest.remove(fold);
      List<Case> seen = Folds.join(rest);
      judging.add(fit(seen, stage, fold, folds.size()), seen, unseen);
    }
    return judging.result(names, texts);
  }

  private Forest forest() throws InterruptedException {
    if (forest == null) {
      forest = fit(cases(), "subsets", 0, 1);
    }
    return forest;
  }

  private Forest fit(List<Case> seen, String stage, long round, long rounds)
      throws InterruptedException {
    Bagging bagging = Bagging.suitedTo(seen, seed, (1 << features) - 1);
    SubsetSearch search = new SubsetSearch(features, subsets);
    AtomicLong done = new AtomicLong(round * search.steps());
    SubsetSearch.Objective objective =
        subset -> {
          if (Thread.interrupted()) {
            throw new InterruptedException();
          }
          double cost = search.steps() == 1 ? 0 : bagging.heldOutCost(subset);
          progress.update(stage, done.incrementAndGet(), rounds * search.steps());
          return cost;
        };
    return new Forest(texts, bagging.trees(search.best(objective, seed)));
  }

  private List<Case> cases() throws InterruptedException {
    if (cases == null) {
      CaseReader fresh = reader.fork();
      List<Case> read = fresh.read(instances, results, progress);
      if (read.size() < 2) {
        throw new IllegalArgumentException(
            "a selector needs at least two different, readable instances, not " + read.size());
      }
      reader = fresh;
      cases = read;
    }
    return cases;
  }

  private static String textOf(Configuration configuration) {
    return configuration
        .text()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "a selector stores its configurations as text, and \""
                        + configuration.name()
                        + "\" has none; name its strategies with a StrategyProvider"));
  }
}
