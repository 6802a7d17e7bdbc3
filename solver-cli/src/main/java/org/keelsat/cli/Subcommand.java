package org.keelsat.cli;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelsat.cli.analyze.AnalyzeCommand;
import org.keelsat.cli.count.CountCommand;
import org.keelsat.cli.count.SampleCommand;
import org.keelsat.cli.cube.CubeCommand;
import org.keelsat.cli.generate.GenerateCommand;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.lab.CompareCommand;
import org.keelsat.cli.lab.EvolveCommand;
import org.keelsat.cli.lab.PlotCommand;
import org.keelsat.cli.lab.TrainSelectorCommand;
import org.keelsat.cli.optimize.MaxSatCommand;
import org.keelsat.cli.optimize.PbCommand;
import org.keelsat.cli.platform.Platform;
import org.keelsat.cli.solve.BackboneCommand;
import org.keelsat.cli.solve.ModelsCommand;
import org.keelsat.cli.solve.SolveCommand;
import org.keelsat.cli.verify.VerifyCommand;
import picocli.CommandLine;

/** The commands, in the order of the help. */
enum Subcommand {
  SOLVE,
  MODELS,
  BACKBONE,
  COUNT,
  SAMPLE,
  CUBE,
  VERIFY,
  ANALYZE,
  GENERATE,
  MAXSAT,
  PB,
  COMPARE,
  EVOLVE,
  TRAIN_SELECTOR,
  PLOT,
  LIST,
  HELP;

  /** Returns the command that the arguments start with, if they start with one. */
  static Optional<Subcommand> first(String[] args) {
    return Stream.of(values())
        .filter(command -> args.length > 0 && command.word().equals(args[0]))
        .findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Tells whether it takes Ctrl-C as an interrupt, to print its last lines or to clean up. */
  boolean answersWhenStopped() {
    return EnumSet.of(SOLVE, MODELS, BACKBONE, COUNT, SAMPLE, CUBE, GENERATE, MAXSAT, PB)
        .contains(this);
  }

  /** Returns the object whose annotations picocli reads. */
  Object create(Console console, Platform platform) {
    return switch (this) {
      case SOLVE -> new SolveCommand(console);
      case MODELS -> new ModelsCommand(console);
      case BACKBONE -> new BackboneCommand(console);
      case COUNT -> new CountCommand(console);
      case SAMPLE -> new SampleCommand(console);
      case CUBE -> new CubeCommand(console, platform);
      case VERIFY -> new VerifyCommand(console);
      case ANALYZE -> new AnalyzeCommand(console);
      case GENERATE -> new GenerateCommand(console);
      case MAXSAT -> new MaxSatCommand(console);
      case PB -> new PbCommand(console);
      case COMPARE -> new CompareCommand(console, platform);
      case EVOLVE -> new EvolveCommand(console, platform);
      case TRAIN_SELECTOR -> new TrainSelectorCommand(console, platform);
      case PLOT -> new PlotCommand(console);
      case LIST -> new ListCommand(console);
      case HELP -> new CommandLine.HelpCommand();
    };
  }
}
