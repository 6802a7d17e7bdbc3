package org.keelsat.cli.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ProgressLine;
import org.keelsat.cli.options.Configurations;
import org.keelsat.cli.options.EnumNames;
import org.keelsat.cli.options.Version;
import org.keelsat.cli.platform.Platform;
import org.keelsat.lab.evolution.Evolution;
import org.keelsat.lab.evolution.Evolved;
import org.keelsat.lab.evolution.Finalist;
import org.keelsat.lab.evolution.Heuristic;
import org.keelsat.lab.evolution.Objective;
import org.keelsat.lab.experiment.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of {@code keelsat evolve}. */
@Command(
    name = "evolve",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Evolve a heuristic for your instances, and test it on others.",
    footer = {
      "%nThe same command resumes, and one with a larger budget goes on. The base should solve an"
          + " instance in about a second or less.",
      "%nExample:",
      "  keelsat evolve instances/ --minutes 20 --tick-limit 500M"
    })
public final class EvolveCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--role",
      paramLabel = "ROLE",
      description = "What to evolve: branching (the default) or deletion.")
  Heuristic.@Nullable Role role;

  @Option(
      names = "--base",
      paramLabel = "TEXT",
      description = "The configuration to improve, as in compare (default: minisat).")
  @Nullable String base;

  @Option(
      names = "--objectives",
      paramLabel = "NAME",
      split = ",",
      converter = ObjectiveNames.class,
      description =
          "What to minimise: ticks (the default), decisions or learned-literals."
              + " Several give a Pareto front, and the first chooses the winner.")
  List<Objective> objectives = new ArrayList<>();

  @Option(
      names = "--test",
      paramLabel = "INSTANCES",
      description = "A file or folder to test on (default: a third of the instances).")
  List<String> test = new ArrayList<>();

  @Option(names = "--minutes", paramLabel = "M", description = "Search for so long.")
  @Nullable Double minutes;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "Try so many formulas (default: 1000, unless --minutes is given).")
  @Nullable Integer evaluations;

  @Option(
      names = "--population",
      paramLabel = "N",
      description = "The formulas kept (default: 20).")
  @Nullable Integer population;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "The instances that an evaluation draws (default: 12).")
  @Nullable Integer sample;

  @Option(
      names = "--strikes",
      paramLabel = "N",
      description = "The cut-off runs that end an evaluation (default: 4).")
  @Nullable Integer strikes;

  @Option(names = "--seed", paramLabel = "N", description = "The evolution's seed (default: 0).")
  long seed;

  @Option(
      names = "--synchronous",
      description = "Breed whole generations: slower, but repeatable with any --jobs.")
  boolean synchronous;

  @Mixin LabOptions lab;

  public EvolveCommand(Console console, Platform platform) {
    this.console = console;
    lab = new LabOptions(platform);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Evolution evolution = evolution();
    Path folder;
    Evolved evolved;
    try (Runner runner = lab.runner();
        ProgressLine progress = new ProgressLine(console, lab.quiet)) {
      folder = lab.folder("evolve");
      evolved = evolution.folder(folder).onProgress(progress).run(runner);
    }
    LabOutput.warn(evolved.notices(), console);
    console.out().println("After " + evolved.evaluations() + " evaluations, with the base as 1:");
    for (Finalist finalist : evolved.front()) {
      finalist.scores().forEach(score -> console.out().print(LabOutput.format("%7.3f", score)));
      console.out().println("  " + finalist.heuristic().text());
    }
    console.out().println();
    LabOutput.table(evolved.test(), console);
    console.out().println();
    evolved.verdict().forEach(sentence -> console.out().println(Console.oneLine(sentence)));
    console.out().println("configuration: " + Console.oneLine(evolved.configuration().name()));
    LabOutput.write("text", folder.resolve("winner.txt"), evolved.winner().text() + "\n", console);
    LabOutput.write(
        "class", folder.resolve("Winner.java"), evolved.winner().toJava("Winner"), console);
    LabOutput.write(evolved.test(), folder, console);
    return 0;
  }

  private Evolution evolution() throws IOException {
    Evolution evolution =
        new Evolution(lab.instances(), lab.limits())
            .testOn(lab.instances(test))
            .seed(seed)
            .synchronous(synchronous);
    if (!objectives.isEmpty()) {
      evolution.objectives(objectives.toArray(Objective[]::new));
    }
    Optional.ofNullable(role).ifPresent(evolution::role);
    Optional.ofNullable(base).map(Configurations::parse).ifPresent(evolution::base);
    Optional.ofNullable(minutes)
        .ifPresent(value -> evolution.timeLimit(Duration.ofMillis(Math.round(value * 60_000))));
    Optional.ofNullable(evaluations).ifPresent(evolution::evaluations);
    Optional.ofNullable(population).ifPresent(evolution::population);
    Optional.ofNullable(sample).ifPresent(evolution::sample);
    Optional.ofNullable(strikes).ifPresent(evolution::strikes);
    return evolution;
  }

  static final class ObjectiveNames extends EnumNames<Objective> {
    ObjectiveNames() {
      super(Objective.class, "objective");
    }
  }
}
