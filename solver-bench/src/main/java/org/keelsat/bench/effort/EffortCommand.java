package org.keelsat.bench.effort;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.keelsat.Cnf;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.report.BenchException;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.support.Techniques;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "effort", description = "Compares configurations by conflicts and ticks.")
public final class EffortCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin Inputs inputs = new Inputs();
  @Mixin EffortOptions options = new EffortOptions();

  @Option(
      names = {"-c", "--config"},
      paramLabel = "TEXT",
      description =
          "A configuration, as 'hints=afb'; repeat it. The others are compared with the first.")
  List<String> texts = List.of("default");

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Configuration> columns = texts.stream().map(EffortCommand::parse).toList();
    Efforts efforts = new Efforts(columns, options);
    Map<String, SolverConfig> configs = new LinkedHashMap<>();
    columns.forEach(column -> configs.put(column.name(), column.toSolverConfig()));
    Techniques.unnamedDifferences(configs)
        .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    List<Instance> instances = inputs.instances();
    Map<Instance, Status> expected = inputs.answers(instances);
    for (Instance instance : instances) {
      spec.commandLine().getErr().println("solving " + instance.name());
      Cnf formula = instance.read();
      Way plain = (shuffled, seed, limits) -> solver -> solver.add(shuffled).solve(limits);
      List<Way> ways = Collections.nCopies(texts.size(), plain);
      efforts.measure(
          instance.name(), formula, ways, expected.getOrDefault(instance, Status.UNKNOWN));
    }
    return efforts.conclude(spec.commandLine().getOut());
  }

  static Configuration parse(String text) {
    try {
      return Configuration.of(text, Configuration.parse(text).toSolverConfig());
    } catch (IllegalArgumentException refused) {
      throw new BenchException(String.valueOf(refused.getMessage()), refused);
    }
  }
}
