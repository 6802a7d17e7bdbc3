package org.keelsat.bench.effort;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.input.Instance;
import org.keelsat.lab.experiment.Configuration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "hints", description = "Hints most of a known model, with a few values wrong.")
public final class HintsCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin Inputs inputs = new Inputs();
  @Mixin EffortOptions options = new EffortOptions();

  @Option(names = "--given", paramLabel = "P", description = "The share of variables hinted.")
  double given = 0.9;

  @Option(names = "--wrong", paramLabel = "P", description = "The share of hints that are wrong.")
  double wrong = 0.01;

  @Override
  public Integer call() throws IOException, InterruptedException {
    require(given >= 0 && given <= 1, "--given must be from 0 to 1");
    require(wrong >= 0 && wrong <= 1, "--wrong must be from 0 to 1");
    Configuration defaults = Configuration.of("default", SolverConfig.builder().build());
    Efforts efforts =
        new Efforts(
            Stream.of("no hints", "hints", "selectors").map(defaults::named).toList(), options);
    List<Instance> instances = inputs.instances();
    Map<Instance, Status> expected = inputs.answers(instances);
    for (Instance instance : instances) {
      if (expected.get(instance) != Status.UNSATISFIABLE) {
        measure(instance.name(), instance.read(), efforts);
      }
    }
    return efforts.conclude(spec.commandLine().getOut());
  }

  private void measure(String name, Cnf formula, Efforts efforts)
      throws IOException, InterruptedException {
    Result known;
    try (Solver solver = Solver.create()) {
      known = solver.add(formula).solve(options.limits());
    }
    spec.commandLine()
        .getErr()
        .println(name + (known.isSatisfiable() ? "" : " is left out: " + known));
    if (known.isSatisfiable()) {
      LongFunction<int[]> hints = seed -> draw(formula.variableCount(), known.model(), seed);
      List<Way> ways =
          List.of(
              (shuffled, seed, limits) -> withHints(shuffled, new int[0], limits),
              (shuffled, seed, limits) -> withHints(shuffled, hints.apply(seed), limits),
              (shuffled, seed, limits) -> withSelectors(shuffled, hints.apply(seed), limits));
      efforts.measure(name, formula, ways, Status.SATISFIABLE);
    }
  }

  private int[] draw(int variables, Model model, long seed) {
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, variables).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    int count = (int) Math.round(given * variables);
    long flipped = Math.round(wrong * count);
    return IntStream.range(0, count)
        .map(i -> model.isTrue(order.get(i)) == (i >= flipped) ? order.get(i) : -order.get(i))
        .boxed()
        .sorted(Comparator.comparingInt(Math::abs))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static Function<Solver, Result> withHints(Cnf formula, int[] hints, Limits limits) {
    return solver -> {
      solver.add(formula);
      Arrays.stream(hints).forEach(solver::hint);
      return solver.solve(limits);
    };
  }

  /** The plain alternative: assumes a selector for each hint, and gives up those that fail. */
  private static Function<Solver, Result> withSelectors(Cnf formula, int[] hints, Limits limits) {
    return solver -> {
      solver.add(formula);
      int[] selectors = new int[hints.length];
      for (int i = 0; i < hints.length; i++) {
        selectors[i] = solver.newVariable().variable();
        solver.add(-selectors[i], hints[i]);
      }
      while (true) {
        long left = Math.max(0, limits.maxTicks() - solver.statistics().ticks());
        Result result = solver.solve(Limits.ticks(left), selectors);
        if (!result.isUnsatisfiable() || result.failedAssumptions().isEmpty()) {
          return result;
        }
        Set<Literal> failed = Set.copyOf(result.failedAssumptions());
        selectors = Arrays.stream(selectors).filter(s -> !failed.contains(Literal.of(s))).toArray();
      }
    };
  }
}
