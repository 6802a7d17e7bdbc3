package org.keelsat.bench.loops;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.keelsat.Technique;
import org.keelsat.bench.loops.job.Loop;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.Table;

/** Measures loops, with a fresh JVM for each solver and variant, so that none shares a JIT. */
final class Runner {
  /** The serial collector's figures for the heap are exact, and all of its work is in pauses. */
  private static final List<String> JVM_FLAGS =
      List.of("-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-Xms512m", "-Xmx2g");

  /** A configuration that needs this many times the default's ticks is no rival, and is stopped. */
  private static final int HOPELESS = 4;

  private final Workspace workspace;
  private final LoopOptions options;
  private final PrintWriter progress;
  private final List<String> problems = new ArrayList<>();

  Runner(Workspace workspace, LoopOptions options, PrintWriter progress) {
    this.workspace = workspace;
    this.options = options;
    this.progress = progress;
  }

  /** Returns the crashes, wrong answers and disagreements so far. */
  List<String> problems() {
    return problems;
  }

  LoopResult measure(Loop loop) throws IOException, InterruptedException {
    List<Series> series = new ArrayList<>();
    for (Contender contender : options.contenders()) {
      if (contender == Contender.KEELSAT) {
        for (Variant variant :
            loop.usesGivenSolver() ? options.variants() : List.of(Variant.FRESH)) {
          series.add(measure(loop, contender, variant));
        }
      } else if (loop.suitsPeers()) {
        series.add(measure(loop, contender, Variant.FRESH));
      }
    }
    LoopResult result = new LoopResult(loop, options.size(loop), series);
    problems.addAll(result.disagreements());
    return result;
  }

  private Series measure(Loop loop, Contender contender, Variant variant)
      throws IOException, InterruptedException {
    Map<String, Cost> costs =
        run(
            Names.of(loop) + " " + Names.of(contender) + " " + Names.of(variant),
            options.limitSeconds,
            Workspace.freshJvm(
                JVM_FLAGS,
                TimingMain.class,
                loop,
                contender,
                variant,
                options.size(loop),
                options.instances,
                options.seconds));
    Cost large = costs.get(TimingMain.LARGE);
    boolean triesTechniques =
        contender == Contender.KEELSAT && loop.usesGivenSolver() && !options.skipsTechniques;
    return new Series(
        contender,
        variant,
        costs.get(TimingMain.SMALL),
        large,
        triesTechniques && large != null ? withTechniqueOff(loop, variant, large) : Map.of());
  }

  private Map<Technique, Cost> withTechniqueOff(Loop loop, Variant variant, Cost standard)
      throws IOException, InterruptedException {
    Map<String, Cost> costs =
        run(
            Names.of(loop) + " techniques " + Names.of(variant),
            options.limitSeconds * Technique.values().length,
            Workspace.freshJvm(
                JVM_FLAGS,
                TechniquesMain.class,
                loop,
                variant,
                TimingMain.FACTOR * options.size(loop),
                options.instances,
                HOPELESS * standard.ticks(),
                options.limitSeconds));
    Map<Technique, Cost> byTechnique = new EnumMap<>(Technique.class);
    costs.forEach((name, cost) -> byTechnique.put(Technique.valueOf(name), cost));
    return byTechnique;
  }

  private Map<String, Cost> run(String name, double limitSeconds, List<String> command)
      throws IOException, InterruptedException {
    Workspace.Exit exit = workspace.run(command, limitSeconds);
    progress.println(name + " " + Table.number(exit.seconds()));
    progress.flush();
    if (!exit.timedOut() && exit.code() != 0) {
      problems.add(name + ": " + exit.complaint());
    }
    return Cost.parse(Files.readAllLines(exit.output()));
  }
}
