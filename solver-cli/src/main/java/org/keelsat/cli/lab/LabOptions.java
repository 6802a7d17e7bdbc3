package org.keelsat.cli.lab;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.cli.generate.GeneratedInstances;
import org.keelsat.cli.options.Seconds;
import org.keelsat.cli.options.Ticks;
import org.keelsat.cli.platform.Platform;
import org.keelsat.cli.platform.StoredInstances;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Runner;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that the lab's commands share. */
final class LabOptions {
  static final String CONFIG_HELP =
      "A preset, or settings as in 'minisat; branching=lrb; disable=probing'. Put 'NAME:' before it"
          + " to name it. Repeat the option for each, or sweep: 1..4, 0.8..0.95+0.05, 100..800*2, {chb|lrb}.";
  static final String RESULTS = "results.tsv";

  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

  private final Platform platform;

  @Parameters(
      paramLabel = "INSTANCES",
      arity = "0..*",
      description = "CNF files, or folders with .cnf files; plain, gzip, xz or bzip2.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--generate",
      paramLabel = "TEXT",
      description =
          "Instances that are made where they run: the arguments of keelsat generate, with ranges,"
              + " as in 'random --variables 200 --seed 1..50'. Repeat the option for each.")
  List<String> generated = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "FOLDER",
      description = "Where the results go, and are resumed from (default: keelsat-COMMAND).")
  @Nullable Path output;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "The limit of each run (default: 60, unless ticks are limited).")
  @Nullable Long timeLimitNanos;

  @Option(
      names = "--tick-limit",
      paramLabel = "TICKS",
      converter = Ticks.class,
      description = "Limit and measure runs in ticks, which repeat on any machine; as in 200M.")
  @Nullable Long tickLimit;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "The runs at once (default: one for each core). On Spark, Spark decides.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  LabOptions(Platform platform) {
    this.platform = platform;
  }

  List<InstanceSource> instances() throws IOException {
    if (paths.isEmpty() && generated.isEmpty()) {
      throw new IllegalArgumentException("name INSTANCES, as files or folders, or give --generate");
    }
    List<InstanceSource> instances = new ArrayList<>(instances(paths));
    instances.addAll(GeneratedInstances.of(generated));
    return instances;
  }

  List<InstanceSource> instances(List<String> names) throws IOException {
    return StoredInstances.of(names, platform);
  }

  Runner runner() {
    return platform.runner(jobs);
  }

  Limits limits() {
    Limits ticks = tickLimit == null ? Limits.none() : Limits.ticks(tickLimit);
    if (timeLimitNanos != null) {
      return ticks.and(Limits.time(Duration.ofNanos(timeLimitNanos)));
    }
    return tickLimit == null ? Limits.time(DEFAULT_TIME_LIMIT) : ticks;
  }

  /** Creates the output folder, so that a bad one is refused before any work. */
  Path folder(String command) throws IOException {
    Path folder = output != null ? output : Path.of("keelsat-" + command);
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (FileSystemException refused) {
      String reason = Files.exists(folder) ? "it is no folder" : "the folder cannot be created";
      throw new IOException(folder + ": " + reason, refused);
    }
  }
}
