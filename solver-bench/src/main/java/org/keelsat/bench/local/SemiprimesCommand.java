package org.keelsat.bench.local;

import static org.keelsat.bench.report.BenchException.require;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.keelsat.bench.local.Trials.Trial;
import org.keelsat.bench.report.Problems;
import org.keelsat.bench.report.Table;
import org.keelsat.lab.generate.Generator;
import org.keelsat.local.Wcnf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "semiprimes", description = "Counts the runs that factor each number in time.")
final class SemiprimesCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  /** The thesis names these (Chen, 2018, sections 5.2.5 and 5.3). */
  @Parameters(paramLabel = "NUMBER", description = "Products of two primes.")
  List<Long> products = List.of(141L, 1003L, 1673L, 2419L, 3599L, 5951L, 44_003L);

  @Mixin Trials trials = new Trials("walksat", "sparrow", "cmcf-ls", "gforce");

  @Override
  public Integer call() throws InterruptedException {
    for (long product : products) {
      require(
          product >= 4 && !BigInteger.valueOf(product).isProbablePrime(50),
          product + " has no two factors above 1");
    }
    Table table = new Table("solved, median ms", trials.algorithms);
    for (long product : products) {
      Wcnf instance = Wcnf.allHard(Generator.factoring(BigInteger.valueOf(product)).toCnf());
      List<String> cells = new ArrayList<>();
      trials.run(instance).forEach(runs -> cells.add(summary(runs)));
      table.add(Long.toString(product), cells);
      spec.commandLine().getErr().println(product);
    }
    PrintWriter out = spec.commandLine().getOut();
    table.print(out);
    return Problems.conclude(List.of(), out);
  }

  /** The median is the time by which half of all runs had ended in a model. */
  private static String summary(List<Trial> runs) {
    double[] solved =
        runs.stream()
            .filter(run -> run.result().hasModel())
            .mapToDouble(Trial::seconds)
            .sorted()
            .toArray();
    int middle = (runs.size() - 1) / 2;
    return middle < solved.length
        ? String.format(Locale.ROOT, "%d, %.0f", solved.length, 1000 * solved[middle])
        : solved.length + ", -";
  }
}
