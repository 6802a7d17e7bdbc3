package org.keelsat.bench.effort;

import static org.keelsat.bench.report.BenchException.require;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.bench.report.Table;
import org.keelsat.lab.generate.Generator;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.RestartPolicy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "ticks", description = "Shows how long a tick takes under each strategy.")
public final class TicksCommand implements Callable<Integer> {
  private static final double FAIR_FACTOR = 2;

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = {"-c", "--config"},
      paramLabel = "TEXT",
      description = "A configuration; repeat it. Without any, each strategy of the catalogue.")
  List<String> texts = new ArrayList<>();

  @Option(names = "--tick-limit", paramLabel = "N", description = "For each solve.")
  long tickLimit = 15_000_000;

  @Override
  public Integer call() {
    require(tickLimit >= 1, "--tick-limit must be 1 or more");
    Map<String, Cnf> formulas = new LinkedHashMap<>();
    formulas.put("factoring", Generator.semiprime(56, 1).toCnf());
    formulas.put("colouring", Generator.colouring(600, 4200, 5, 1).toCnf());
    formulas.put("random", Generator.random(3000, 13_500, 3, 3, 0.5, 1).toCnf());
    Map<String, SolverConfig> configs = new LinkedHashMap<>();
    for (String text : texts.isEmpty() ? everyStrategy() : texts) {
      configs.put(text, EffortCommand.parse(text).toSolverConfig());
    }
    SolverConfig standard = SolverConfig.builder().build();
    formulas.values().forEach(formula -> nanosPerTick(standard, formula));

    Table table = new Table("time of a tick, to the default's", List.copyOf(formulas.keySet()));
    int unfair = 0;
    for (Map.Entry<String, SolverConfig> config : configs.entrySet()) {
      List<String> cells = new ArrayList<>();
      for (Cnf formula : formulas.values()) {
        // The first solve warms the strategy's code up, and the default's follows the machine.
        double nanos =
            Math.min(
                nanosPerTick(config.getValue(), formula), nanosPerTick(config.getValue(), formula));
        double ratio = nanos / nanosPerTick(standard, formula);
        unfair += ratio > FAIR_FACTOR || ratio < 1 / FAIR_FACTOR ? 1 : 0;
        cells.add(Table.number(ratio));
      }
      table.add(config.getKey(), cells);
    }
    PrintWriter out = spec.commandLine().getOut();
    table.print(out);
    out.println(
        unfair
            + " of "
            + configs.size() * formulas.size()
            + " are off by more than a factor of 2.");
    return 0;
  }

  private double nanosPerTick(SolverConfig config, Cnf formula) {
    try (Solver solver = Solver.create(config).add(formula)) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      solver.solve(Limits.ticks(tickLimit));
      long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
      return (double) nanos / (double) Math.max(1, solver.statistics().ticks());
    }
  }

  private static List<String> everyStrategy() {
    Catalogue catalogue = Catalogue.load();
    List<String> all = new ArrayList<>();
    catalogue.strategies(BranchingHeuristic.class).forEach(s -> all.add("branching=" + s.name()));
    catalogue.strategies(PhaseSelector.class).forEach(s -> all.add("phase=" + s.name()));
    catalogue.strategies(RestartPolicy.class).forEach(s -> all.add("restart=" + s.name()));
    catalogue.strategies(DeletionPolicy.class).forEach(s -> all.add("deletion=" + s.name()));
    catalogue.strategies(HintGenerator.class).forEach(s -> all.add("hints=" + s.name()));
    return all;
  }
}
