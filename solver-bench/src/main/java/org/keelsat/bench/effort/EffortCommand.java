package org.keelsat.bench.effort;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.keelsat.Cnf;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.report.BenchException;
import org.keelsat.lab.experiment.Configuration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "effort", description = "Compares configurations by conflicts and ticks.")
public final class EffortCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin Inputs inputs = new Inputs();
  @Mixin Efforts efforts = new Efforts();

  @Option(
      names = {"-c", "--config"},
      paramLabel = "TEXT",
      description =
          "A configuration, as 'hints=afb'; repeat it. The others are compared with the first.")
  List<String> texts = List.of("default");

  @Override
  public Integer call() throws IOException {
    List<SolverConfig> configs = texts.stream().map(EffortCommand::parse).toList();
    List<Instance> instances = inputs.instances();
    Map<Instance, Status> expected = inputs.answers(instances);
    for (Instance instance : instances) {
      spec.commandLine().getErr().println("solving " + instance.name());
      Cnf formula = instance.read();
      List<Efforts.Way> ways = configs.stream().map(config -> way(formula, config)).toList();
      efforts.measure(
          instance.name(), formula, ways, expected.getOrDefault(instance, Status.UNKNOWN));
    }
    return efforts.report(texts, spec.commandLine().getOut());
  }

  private static Efforts.Way way(Cnf formula, SolverConfig config) {
    return (seed, limits) -> {
      long start = System.nanoTime();
      try (Solver solver = Solver.create(config.toBuilder().seed(seed).build())) {
        return Efforts.Effort.since(start, solver.add(formula).solve(limits), solver);
      }
    };
  }

  private static SolverConfig parse(String text) {
    try {
      return Configuration.parse(text).toSolverConfig();
    } catch (IllegalArgumentException refused) {
      throw new BenchException(String.valueOf(refused.getMessage()), refused);
    }
  }
}
