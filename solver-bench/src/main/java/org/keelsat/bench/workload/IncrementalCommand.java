package org.keelsat.bench.workload;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.BenchException;
import org.keelsat.bench.workload.Comparison.Timing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "incremental",
    description = "Times the calls of iCNF files, from the first clause to the last answer.")
public final class IncrementalCommand implements Callable<Integer> {
  private static final String REPLAY = "replay";
  private static final Pattern REPLAYED = Pattern.compile("(\\d+) (\\d+) (\\d+\\.?\\d*)");

  @Mixin Inputs inputs = new Inputs();

  @Mixin
  SideBySide runner =
      new SideBySide(Workload.INCREMENTAL, 60, "keelsat", "sat4j", "logicng", "logicng-minisat")
          .alsoKnowing(TraceMain.WITH_CLAUSES, REPLAY);

  @Option(
      names = "--replay",
      paramLabel = "PROGRAM",
      description =
          "What the solver 'replay' runs. It prints the queries answered, those satisfiable, and its seconds.")
  @Nullable Path replay;

  @Option(
      names = "--keelsat-jar",
      paramLabel = "FILE",
      description = "Another build of KeelSAT, to run in place of this one.")
  @Nullable Path jar;

  private final class Calls implements SideBySide.Task {
    private final Path file;

    Calls(Path file) {
      this.file = file;
    }

    @Override
    public List<String> command(String solver) {
      if (solver.equals(REPLAY)) {
        return List.of(Objects.requireNonNull(replay).toAbsolutePath().toString(), file.toString());
      }
      List<String> command = Workspace.freshJvm(List.of(), TraceMain.class, solver, file);
      int classPath = command.indexOf("-cp") + 1;
      if (jar != null) {
        command.set(classPath, jar + File.pathSeparator + command.get(classPath));
      }
      return command;
    }

    @Override
    public Timing read(Workspace.Exit exit, PrintWriter progress) throws IOException {
      Matcher line =
          REPLAYED.matcher(Files.readString(exit.output(), StandardCharsets.ISO_8859_1).strip());
      return exit.code() == 0 && line.matches()
          ? new Timing(Double.parseDouble(line.group(3)), line.group(2) + "/" + line.group(1))
          : SideBySide.Task.super.read(exit, progress);
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    BenchException.require(
        runner.solvers.contains(REPLAY) == (replay != null),
        "the solver 'replay' and --replay need each other");
    BenchException.require(
        replay == null || Files.isExecutable(replay), replay + ": no such program");
    BenchException.require(jar == null || Files.isRegularFile(jar), jar + " is missing");
    return runner.run(inputs, List.of(".icnf"), Pattern.compile("[SU]+|\\d+/\\d+"), Calls::new);
  }
}
