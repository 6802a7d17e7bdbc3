package org.keelsat.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Status;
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
    name = Main.CUBE,
    mixinStandardHelpOptions = true,
    versionProvider = Keelsat.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Split one hard formula into cubes, and solve them in parallel.",
    footer = {
      "%nExit codes: 10 satisfiable, 20 unsatisfiable, 0 unknown, 1 error.",
      "%nExamples:",
      "  keelsat cube hard.cnf --checkpoint hard.cubes",
      "  keelsat cube hard.cnf --cubes 1000 --icnf hard.icnf"
    })
final class CubeCommand implements Callable<Integer> {
  private static final int ICNF_CUBES = 256;
  private static final List<Integer> SIMULATED_CORES = List.of(16, 256, 4096);

  private final Console console;
  private final Platform platform;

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
      converter = LabOptions.Ticks.class,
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
      converter = SearchOptions.Seconds.class,
      description = "Give up after this time, reading included.")
  @Nullable Long timeLimitNanos;

  @Option(
      names = "--icnf",
      paramLabel = "FILE",
      description = "Only split, and write the formula and its cubes; - is standard output.")
  @Nullable String icnf;

  @Option(names = "--strict", description = Keelsat.STRICT_HELP)
  boolean strict;

  @Option(names = "--quiet", description = "Print no comment lines and no progress.")
  boolean quiet;

  CubeCommand(Console console, Platform platform) {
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
      Cnf formula = readInTime(start);
      if (formula != null) {
        report.formula(formula);
        outcome = present(conquer(formula, plan, start), formula, report);
      }
    } catch (Exception | LinkageError failure) {
      // A signal also runs Spark's own hooks, and whatever Spark is doing then fails in any way.
      if (!Shutdown.hasBegun() || failure instanceof WrongAnswerException) {
        throw failure;
      }
    }
    report.stopped(nanosLeft(start) == 0 ? "the time limit is reached" : "interrupted");
    report.answer(outcome, new Satisfiability(null));
    return SolveRun.exitCode(outcome.status());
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
      plan.config(LabOptions.configuration(config).toSolverConfig());
    }
    return plan;
  }

  private Conquest conquer(Cnf formula, CubeAndConquer plan, long start) throws IOException {
    try (CubeRunner runner = platform.cubeRunner(formula, jobs);
        ProgressLine progress = new ProgressLine(console, quiet)) {
      return plan.timeLimit(Duration.ofNanos(nanosLeft(start))).onProgress(progress).run(runner);
    }
  }

  private long nanosLeft(long start) {
    long limit = timeLimitNanos != null ? timeLimitNanos : Long.MAX_VALUE;
    return Math.max(0, limit - (System.nanoTime() - start));
  }

  private Outcome present(Conquest conquest, Cnf formula, Report report) {
    Status status = conquest.status();
    report.comment("cube-seconds " + seconds(conquest.cubeTime()));
    LiteralLines values = null;
    if (status == Status.SATISFIABLE) {
      Given given = new Given(Inputs.displayName(file));
      given.add(formula);
      int[] variables = given.variablesToShow(new int[0]);
      values = new LiteralLines('v', Given.values(conquest.model(), variables));
    } else if (status == Status.UNSATISFIABLE && !conquest.isResumed()) {
      for (int cores : SIMULATED_CORES) {
        report.comment(
            "simulated-seconds-on-" + cores + "-cores " + seconds(conquest.simulatedFinish(cores)));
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
      Splitter.writeIcnf(formula, split(formula), console.out());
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

  /** Returns null after the time limit or an interrupt, which hold even while the input blocks. */
  private @Nullable Cnf readInTime(long start) throws IOException {
    FutureTask<Cnf> reading = new FutureTask<>(this::read);
    Thread reader = new Thread(reading, "keelsat-read");
    reader.setDaemon(true);
    reader.start();
    try {
      return reading.get(nanosLeft(start), TimeUnit.NANOSECONDS);
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof IOException unreadable) {
        throw unreadable;
      } else if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failed.getCause();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return null;
    } catch (TimeoutException late) {
      return null;
    } finally {
      reading.cancel(true);
    }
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

  private static String seconds(Duration duration) {
    return LabOutput.format("%.3f", (double) duration.toNanos() / 1e9);
  }
}
