package org.keelsat.cli.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.keelsat.SolverConfig;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ProgressLine;
import org.keelsat.cli.options.Configurations;
import org.keelsat.cli.options.Version;
import org.keelsat.cli.platform.Platform;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.Experiment;
import org.keelsat.lab.experiment.Results;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.Runner;
import org.keelsat.lab.support.Techniques;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of {@code keelsat compare}. */
@Command(
    name = "compare",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Run configurations on your instances, and report which does best.",
    footer = {
      "%nThe same command resumes. A wrong model or a disagreement ends it with exit code 1.",
      "%nExamples:",
      "  keelsat compare instances/ --config default --config 'glucose; branching=lrb'",
      "  keelsat compare instances/ --config 'sat; branching=vsids(0.8..0.95+0.05)'"
    })
public final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--config",
      paramLabel = "TEXT",
      description = LabOptions.CONFIG_HELP + " The default is default, minisat and glucose.")
  List<String> texts = new ArrayList<>();

  @Mixin SeedsOption seeds = new SeedsOption();

  @Mixin LabOptions lab;

  public CompareCommand(Console console, Platform platform) {
    this.console = console;
    lab = new LabOptions(platform);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    long[] seedValues = seeds.values();
    List<Configuration> configurations =
        Configurations.sweep(texts.isEmpty() ? List.of("default", "minisat", "glucose") : texts);
    Experiment experiment =
        new Experiment(configurations, lab.instances(), lab.limits()).seeds(seedValues);
    Path folder;
    Results results;
    try (Runner runner = lab.runner();
        ProgressLine progress = new ProgressLine(console, lab.quiet)) {
      folder = lab.folder("compare");
      Map<String, SolverConfig> configs = new LinkedHashMap<>();
      configurations.forEach(one -> configs.put(one.name(), one.toSolverConfig()));
      LabOutput.warn(Techniques.unnamedDifferences(configs), console);
      experiment.resultsFile(folder.resolve(LabOptions.RESULTS)).onProgress(progress);
      results = experiment.run(runner);
    }
    LabOutput.present(results, folder, console);
    if (results.rows().stream().allMatch(row -> row.outcome() == Row.Outcome.FAILED)) {
      throw new IllegalStateException("every run failed");
    }
    return 0;
  }
}
