package org.keelsat.bench.workload;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Median;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.BenchException;
import org.keelsat.bench.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "preferences",
    description = "Times the completion of five choices with as few features as possible.")
public final class PreferencesCommand implements Callable<Integer> {
  private static final int CHOICES = 5;
  private static final int COMPLETIONS = 100;

  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin Inputs inputs = new Inputs();

  @Option(
      names = "--queries",
      paramLabel = "N",
      description = "Other queries between the two series of completions.")
  int queries = 10_000;

  @Override
  public Integer call() throws IOException {
    BenchException.require(queries >= 0, "--queries must be 0 or more");
    Table table =
        new Table(
            "instance",
            List.of("variables", "median ms, at first", "after other queries", "slowest"));
    try (Workspace workspace = new Workspace()) {
      for (Instance instance : inputs.instances()) {
        table.add(
            instance.name(), measure(instance.name(), Dimacs.read(instance.unpack(workspace))));
      }
    }
    table.print(spec.commandLine().getOut());
    return 0;
  }

  private List<String> measure(String name, Cnf formula) {
    int variables = formula.variableCount();
    Solver solver = Solver.create().add(formula);
    BenchException.require(
        variables > 0 && solver.solve().isSatisfiable(), name + " has nothing to choose");
    Random random = new Random(1);
    int[] none = IntStream.rangeClosed(1, variables).map(variable -> -variable).toArray();
    Solver chooser = solver.copy();
    List<Request> requests =
        Stream.generate(() -> Request.of(choices(chooser, variables, random)).preferring(none))
            .limit(COMPLETIONS)
            .toList();
    List<Model> fresh = new ArrayList<>();
    double[] before = complete(solver, requests, fresh);
    for (Query query : Query.sequence(queries, variables)) {
      solver.solve(query.assumptions);
    }
    List<Model> later = new ArrayList<>();
    double[] after = complete(solver, requests, later);
    BenchException.require(later.equals(fresh), name + ": a best model has changed");
    return List.of(
        String.valueOf(variables),
        Table.number(Median.withDefaults().evaluate(before)),
        Table.number(Median.withDefaults().evaluate(after)),
        Table.number(Arrays.stream(after).max().orElseThrow()));
  }

  /** Each choice selects a feature, or rejects one that cannot be had. */
  private static int[] choices(Solver solver, int variables, Random random) {
    int[] choices = {};
    for (int i = 0; i < CHOICES; i++) {
      choices = Arrays.copyOf(choices, i + 1);
      choices[i] = 1 + random.nextInt(variables);
      choices[i] *= solver.solve(choices).isSatisfiable() ? 1 : -1;
    }
    return choices;
  }

  private static double[] complete(Solver solver, List<Request> requests, List<Model> models) {
    double[] millis = new double[requests.size()];
    for (int i = 0; i < millis.length; i++) {
      long start = System.nanoTime();
      models.add(solver.solve(requests.get(i)).model());
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    return millis;
  }
}
