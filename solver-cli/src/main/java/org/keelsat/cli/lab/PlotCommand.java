package org.keelsat.cli.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.OutputFiles;
import org.keelsat.cli.options.EnumNames;
import org.keelsat.cli.options.Version;
import org.keelsat.lab.trace.Plot;
import org.keelsat.lab.trace.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code keelsat plot}. */
@Command(
    name = "plot",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Draw searches that solve --trace has recorded.",
    footer = {
      "%nExample:",
      "  keelsat solve a.cnf --trace a.trace; keelsat plot a.trace --output a.svg"
    })
public final class PlotCommand implements Callable<Integer> {
  private static final int MOST_TRACES = 8;

  private final Console console;

  @Parameters(paramLabel = "TRACE", arity = "1..*", description = "Up to eight share one picture.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "The SVG file (default: the first trace's name with .svg added).")
  @Nullable Path output;

  @Option(
      names = "--axis",
      paramLabel = "UNIT",
      converter = Clocks.class,
      completionCandidates = Clocks.class,
      description = "What stands for time: ${COMPLETION-CANDIDATES} (default: conflicts).")
  Plot.Clock clock = Plot.Clock.CONFLICTS;

  public PlotCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Path picture = Objects.requireNonNullElse(output, Path.of(files.get(0) + ".svg"));
    if (files.size() > MOST_TRACES) {
      throw new IllegalArgumentException(
          "a plot takes at most " + MOST_TRACES + " traces, not " + files.size());
    } else if (picture.toString().matches("(?is)-|.*\\.(png|jpe?g|gif|pdf)")) {
      throw new IllegalArgumentException(
          "--output " + picture + ": a plot is an SVG file, so end its name in .svg");
    }
    Map<String, Trace> traces = new LinkedHashMap<>();
    for (Path file : files) {
      OutputFiles.checkIsNotTheInput("--output", picture.toString(), file.toString());
      traces.put(file.toString(), Trace.read(file));
    }
    LabOutput.write("plot", picture, Plot.of(traces, clock), console);
    return 0;
  }

  static final class Clocks extends EnumNames<Plot.Clock> {
    Clocks() {
      super(Plot.Clock.class, "axis");
    }
  }
}
