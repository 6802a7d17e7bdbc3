package org.keelsat.cli.cube;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Status;
import org.keelsat.cli.answer.Decimals;
import org.keelsat.cli.answer.InputClauses;
import org.keelsat.cli.answer.LiteralLines;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ExitCodes;
import org.keelsat.cli.io.Inputs;
import org.keelsat.cli.io.OutputFiles;
import org.keelsat.cli.io.ProgressLine;
import org.keelsat.cli.options.Configurations;
import org.keelsat.cli.options.Descriptions;
import org.keelsat.cli.options.Seconds;
import org.keelsat.cli.options.Ticks;
import org.keelsat.cli.options.Version;
import org.keelsat.cli.platform.Platform;
import org.keelsat.cli.platform.StoredInstances;
import org.keelsat.cli.run.Heartbeat;
import org.keelsat.cli.run.Worker;
import org.keelsat.internal.io.WholeFile;
import org.keelsat.lab.cube.Conquest;
import org.keelsat.lab.cube.CubeAndConquer;
import org.keelsat.lab.cube.CubeRunner;
import org.keelsat.lab.cube.Splitter;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.WrongAnswerException;
import org.keelsat.lab.support.Shutdown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelsat cube}. */
@Command(
    name = "cube",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Split one hard formula into cubes, and solve them in parallel.",
    footer = {
      "%nExit codes: 10 satisfiable, 20 unsatisfiable, 0 unknown, 1 error.",
      "%nExamples:",
      "  keelsat cube hard.cnf --checkpoint hard.cubes",
      "  keelsat cube hard.cnf --cubes 1000 --icnf hard.icnf"
    })
public final class CubeCommand implements Callable<Integer> {
  private static final int ICNF_CUBES = 256;
  private static final List<Integer> SIMULATED_CORES = List.of(16, 256, 4096);

  private final Console console;
  private final Platform platform;
  private volatile String progress = "starting";

  @Parameters(
      paramLabel = "FILE",
      description = "CNF, plain or packed with gzip, xz or bzip2; - is standard input.")
  String file = "";

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Record finished cubes here; the same command then resumes.")
  @Nullable Path checkpoint;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "The solvers at once (default: one for each core). On Spark, Spark decides.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--cubes",
      paramLabel = "N",
      description = "The cubes to start with (default: 8 for each solver, at least 256).")
  @Nullable Integer cubes;

  @Option(
      names = "--budget",
      paramLabel = "TICKS",
      converter = Ticks.class,
      description = "Split a cube again after this (default: 200 for each clause, at least 50M).")
  @Nullable Long budget;

  @Option(
      names = "--batch",
      paramLabel = "N",
      description = "The most cubes that share one solver (default: 64).")
  @Nullable Integer batch;

  @Option(
      names = "--config",
      paramLabel = "TEXT",
      description = "A preset, or settings as in 'minisat; branching=lrb; disable=probing'.")
  @Nullable String config;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Give up after this time, reading included.")
  @Nullable Long timeLimitNanos;

  @Option(
      names = "--icnf",
      paramLabel = "FILE",
      description = "Only split, and write the formula and its cubes; - is standard output.")
  @Nullable String icnf;

  @Option(names = "--strict", description = Descriptions.STRICT)
  boolean strict;

  @Option(names = "--quiet", description = "Print no comment lines and no progress.")
  boolean quiet;

  public CubeCommand(Console console, Platform platform) {
    this.console = console;
    this.platform = platform;
  }

  @Override
  public Integer call() throws IOException {
    if (icnf != null) {
      writeIcnf(icnf);
      return 0;
    }
    long start = System.nanoTime();
    CubeAndConquer plan = plan();
    Report report = new Report(console.out(), quiet);
    Outcome outcome = Outcome.of(Status.UNKNOWN, "", null);
    try {
      Optional<Cnf> formula = readInTime(start);
      if (formula.isPresent()) {
        report.formula(formula.get());
        outcome = present(conquer(formula.get(), plan, start, report), formula.get(), report);
      }
    } catch (Exception | LinkageError failure) {
      // A signal also runs Spark's own hooks, and whatever Spark is doing then fails in any way.
      if (!Shutdown.hasBegun() || failure instanceof WrongAnswerException) {
        throw failure;
      }
    }
    report.stopped(nanosLeft(start) == 0 ? "the time limit is reached" : "interrupted");
    report.answer(outcome, found -> Status.UNKNOWN.name());
    return ExitCodes.of(outcome.status());
  }

  private CubeAndConquer plan() throws IOException {
    CubeAndConquer plan = new CubeAndConquer();
    if (checkpoint != null) {
      OutputFiles.checkIsNotTheInput("--checkpoint", checkpoint.toString(), file);
      plan.checkpoint(checkpoint);
    }
    if (cubes != null) {
      plan.cubes(cubes);
    }
    if (budget != null) {
      plan.budget(budget);
    }
    if (batch != null) {
      plan.batchSize(batch);
    }
    if (config != null) {
      plan.config(Configurations.parse(config).toSolverConfig());
    }
    return plan;
  }

  private Conquest conquer(Cnf formula, CubeAndConquer plan, long start, Report report)
      throws IOException {
    try (CubeRunner runner = platform.cubeRunner(formula, jobs);
        ProgressLine bar = new ProgressLine(console, quiet)) {
      plan.onProgress(
          (stage, done, total) -> {
            progress = done + " of " + total + " cubes closed";
            bar.update(stage, done, total);
          });
      Heartbeat heartbeat = Heartbeat.start(console, () -> report.progress(progress));
      try (heartbeat) {
        return plan.timeLimit(Duration.ofNanos(nanosLeft(start))).run(runner);
      }
    }
  }

  private long nanosLeft(long start) {
    long limit = timeLimitNanos != null ? timeLimitNanos : Long.MAX_VALUE;
    return Math.max(0, limit - (System.nanoTime() - start));
  }

  private Outcome present(Conquest conquest, Cnf formula, Report report) {
    Status status = conquest.status();
    report.comment("cube-seconds " + Decimals.seconds(conquest.cubeTime()));
    LiteralLines values = null;
    if (status == Status.SATISFIABLE) {
      InputClauses clauses = new InputClauses(Inputs.displayName(file));
      clauses.add(formula);
      values = new LiteralLines('v', clauses.checkedValues(conquest.model(), new int[0]));
    } else if (status == Status.UNSATISFIABLE && !conquest.isResumed()) {
      for (int cores : SIMULATED_CORES) {
        report.comment(
            "simulated-seconds-on-"
                + cores
                + "-cores "
                + Decimals.seconds(conquest.simulatedFinish(cores)));
      }
    }
    return Outcome.of(status, status.name(), values).with(conquest.counters());
  }

  private void writeIcnf(String output) throws IOException {
    if (Stream.of(checkpoint, budget, batch, config, timeLimitNanos).anyMatch(set -> set != null)) {
      throw new IllegalArgumentException(
          "--icnf only splits, so it takes no --checkpoint, --budget, --batch, --config or"
              + " --time-limit");
    } else if (output.equals("-")) {
      Cnf formula = read();
      Splitter.writeIcnf(formula, split(formula), console.checkedOut());
      return;
    }
    OutputFiles.checkIsNotTheInput("--icnf", output, file);
    try (WholeFile whole = new WholeFile(Path.of(output))) {
      Cnf formula = read();
      Splitter.writeIcnf(formula, split(formula), whole.stream());
      whole.commit();
    }
  }

  private List<int[]> split(Cnf formula) throws InterruptedIOException {
    try {
      return Splitter.split(formula, cubes != null ? cubes : ICNF_CUBES);
    } catch (InterruptedException stopped) {
      throw new InterruptedIOException("interrupted; no cube was written");
    }
  }

  /** Returns nothing after the time limit or an interrupt. */
  private Optional<Cnf> readInTime(long start) throws IOException {
    Worker<Cnf> reader = Worker.start("keelsat-read", this::read);
    if (reader.endsWithin(nanosLeft(start))) {
      return reader.result();
    }
    reader.stop(Duration.ZERO);
    return Optional.empty();
  }

  private Cnf read() throws IOException {
    if (!StoredInstances.isUri(file)) {
      return Inputs.readFormula(file, strict, console);
    }
    List<InstanceSource> found = platform.instances(file);
    if (found.size() > 1) {
      throw new IOException(file + ": these are " + found.size() + " formulas; name one");
    }
    return found.get(0).load(console.warnings(strict));
  }
}
