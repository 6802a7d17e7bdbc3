package org.keelsat.cli.generate;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.cli.io.Inputs;
import org.keelsat.cli.io.OutputFiles;
import org.keelsat.lab.generate.Generator;
import org.keelsat.lab.generate.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelsat generate program}: a program's formula, and the way back from its models. */
@Command(
    name = "program",
    description = "Find inputs that take a small program to a given point.",
    footer = {
      "%nExample:",
      "  keelsat generate program gcd.prog --bits 8 --output gcd.cnf",
      "  keelsat gcd.cnf | keelsat generate program gcd.prog --bits 8 --model -"
    })
final class ProgramFamily extends GenerateCommand.Family {
  @Parameters(
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description = "The program, or - for standard input.")
  String file = "";

  @Option(names = "--bits", paramLabel = "B", description = "The integers' width, from 2 to 64.")
  int bits = 32;

  @Option(
      names = "--reach",
      paramLabel = "NAME",
      description = "The point to reach. By default, the program's end.")
  @Nullable String point;

  @Option(
      names = "--model",
      paramLabel = "OUT",
      description = "Write no formula, but print the inputs in a solver's saved output for it.")
  @Nullable String model;

  @Override
  Generator generator() throws IOException {
    return Generator.program(program());
  }

  @Override
  public Integer call() throws IOException {
    if (model == null) {
      OutputFiles.checkIsNotTheInput("--output", output, file);
      return super.call();
    } else if (!output.equals("-")) {
      throw new IllegalArgumentException("--model prints the inputs, and takes no --output");
    }
    Inputs.checkStandardInputOnce(List.of(file, model));
    Program program = program();
    try (InputStream in = Inputs.open(model, console())) {
      program
          .inputs(in, Inputs.displayName(model))
          .forEach((name, value) -> console().out().print(name + " = " + value + "\n"));
    }
    return 0;
  }

  private Program program() throws IOException {
    try (InputStream in = Inputs.open(file, console())) {
      Program program = Program.read(in, Inputs.displayName(file), bits);
      return point == null ? program : program.reaching(point);
    }
  }
}
