package org.keelsat.cli.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ProgressLine;
import org.keelsat.cli.options.Configurations;
import org.keelsat.cli.options.Version;
import org.keelsat.cli.platform.Platform;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.Experiment;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Results;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.Runner;
import org.keelsat.lab.selection.Training;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of {@code keelsat train-selector}. */
@Command(
    name = "train-selector",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Learn which configuration suits which of your instances.",
    footer = {
      "%nEach subfolder is a family. The same command resumes, also from the folder of a compare.",
      "%nExample:",
      "  keelsat train-selector instances/ --tick-limit 200M",
      "  keelsat solve new.cnf --selector keelsat-train-selector/selector.txt"
    })
public final class TrainSelectorCommand implements Callable<Integer> {
  private static final int MOST_SUBSETS = 100_000;

  private final Console console;

  @Option(
      names = "--config",
      paramLabel = "TEXT",
      description = LabOptions.CONFIG_HELP + " The default is eight branching heuristics.")
  List<String> texts = new ArrayList<>();

  @Option(
      names = "--test",
      paramLabel = "INSTANCES",
      description = "A folder or file to judge the selector on, and not to train on.")
  List<String> testPaths = new ArrayList<>();

  @Option(
      names = "--features",
      paramLabel = "13|23",
      description = "With 13, the model never measures the variable graph (default: 23).")
  int features = 23;

  @Option(
      names = "--subsets",
      paramLabel = "N",
      description = "How many subsets of the features to try; 1 takes them all (default: 40).")
  @Nullable Integer subsets;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the training (default: 0).")
  long seed;

  @Mixin SeedsOption seeds = new SeedsOption();

  @Mixin LabOptions lab;

  public TrainSelectorCommand(Console console, Platform platform) {
    this.console = console;
    lab = new LabOptions(platform);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Configuration> configurations =
        texts.isEmpty() ? Training.defaultConfigurations() : Configurations.sweep(texts);
    List<InstanceSource> instances = lab.instances();
    List<InstanceSource> tests = lab.instances(testPaths);
    checkBeforeTheRuns(configurations.size(), instances.size());
    Experiment experiment =
        new Experiment(configurations, instances, lab.limits()).seeds(seeds.values());
    try (Runner runner = lab.runner();
        ProgressLine progress = new ProgressLine(console, lab.quiet)) {
      Path folder = lab.folder("train-selector");
      Results results = run(experiment, folder.resolve(LabOptions.RESULTS), runner, progress);
      LabOutput.write(results, folder, console);
      Training training = train(configurations, instances, results).onProgress(progress);
      SelectorOutput output = new SelectorOutput(results, progress, console);
      output.model(training, folder.resolve("selector.txt"));
      output.crossValidation(training);
      if (!tests.isEmpty()) {
        Experiment test = new Experiment(configurations, tests, lab.limits()).seeds(seeds.values());
        Results tested = run(test, folder.resolve("test-results.tsv"), runner, progress);
        output.table("test instances", training.test(tests, tested));
      }
      LabOutput.warn(training.notices(), console);
    }
    return 0;
  }

  private void checkBeforeTheRuns(int configurations, int instances) {
    if (features != 13 && features != 23) {
      throw new IllegalArgumentException("--features must be 13 or 23, not " + features);
    } else if (subsets != null && (subsets < 1 || subsets > MOST_SUBSETS)) {
      throw new IllegalArgumentException(
          "--subsets must be from 1 to " + MOST_SUBSETS + ", not " + subsets);
    } else if (configurations < 2 || instances < 2) {
      throw new IllegalArgumentException(
          "a selector needs at least two " + (instances < 2 ? "instances" : "configurations"));
    }
  }

  private Results run(Experiment experiment, Path file, Runner runner, ProgressLine progress)
      throws IOException, InterruptedException {
    Results results = experiment.resultsFile(file).onProgress(progress).run(runner);
    progress.close();
    LabOutput.warn(results.notices(), console);
    return results;
  }

  private Training train(
      List<Configuration> configurations, List<InstanceSource> instances, Results results) {
    if (results.rows().stream().noneMatch(Row::isSolved)) {
      throw new IllegalStateException(
          "no run solved its instance, so there is nothing to learn; raise the limit");
    }
    Training training =
        new Training(configurations, instances, results).graphFeatures(features == 23).seed(seed);
    return subsets == null ? training : training.subsets(subsets);
  }
}
