package org.keelsat.bench.generated;

import static org.keelsat.bench.report.BenchException.require;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.keelsat.Limits;
import org.keelsat.SolverConfig;
import org.keelsat.bench.report.Problems;
import org.keelsat.bench.report.Table;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Job;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.generate.Generator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The grid of Soni (2020, section 7.3), repeated for several probabilities and seeds. */
@Command(name = "sweep", description = "Solves small imbalanced 3-SAT at densities from 1 to 10.")
public final class SweepCommand implements Callable<Integer> {
  private static final int CLAUSE_STEP = 100;
  private static final int MAX_CLAUSES = 10_000;
  private static final int MAX_SEEDS = 100;
  private static final Configuration DEFAULT =
      Configuration.of("default", SolverConfig.builder().build());

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--positive",
      paramLabel = "P",
      split = ",",
      description = "The probabilities of a positive literal.")
  List<Double> probabilities = List.of(0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9);

  @Option(names = "--seeds", paramLabel = "N", description = "Use the seeds from 1 to this.")
  int seeds = 3;

  @Option(names = "--max-clauses", paramLabel = "M", description = "Sizes go up in steps of 100.")
  int maxClauses = 1000;

  @Option(names = "--slow", paramLabel = "SECONDS", description = "Count the solves over this.")
  double slow = 1;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each solve.")
  double timeLimit = 30;

  @Option(names = "--slowest", paramLabel = "N", description = "How many solves to list.")
  int slowest = 10;

  private final List<String> problems = new ArrayList<>();

  private record Solve(
      Generator formula, double density, Row.Outcome outcome, long conflicts, double seconds) {}

  @Override
  public Integer call() throws InterruptedException {
    require(
        !probabilities.isEmpty() && probabilities.stream().allMatch(p -> p >= 0 && p <= 1),
        "--positive must be from 0 to 1");
    require(seeds >= 1 && seeds <= MAX_SEEDS, "--seeds must be from 1 to " + MAX_SEEDS);
    require(
        maxClauses >= CLAUSE_STEP && maxClauses <= MAX_CLAUSES,
        "--max-clauses must be from " + CLAUSE_STEP + " to " + MAX_CLAUSES);
    require(slow >= 0 && slow <= timeLimit, "--slow must be from 0 to --time-limit");
    require(slowest >= 1, "--slowest must be 1 or more");

    String overSlow = "over " + Table.number(slow) + " s";
    Table totals =
        new Table(
            "positive", List.of("solves", "SAT", "UNSAT", "unanswered", "longest s", overSlow));
    List<Solve> all = new ArrayList<>();
    for (double positive : probabilities) {
      spec.commandLine().getErr().println("sweeping positive " + positive);
      List<Solve> solves = sweep(positive);
      totals.add(String.valueOf(positive), totals(solves));
      all.addAll(solves);
    }
    totals.add("all", totals(all));
    PrintWriter out = spec.commandLine().getOut();
    totals.print(out);
    slowest(all).print(out);
    out.println(count(all, this::isSlow) + " of " + all.size() + " solves took " + overSlow + ".");
    return Problems.conclude(problems, out);
  }

  private List<Solve> sweep(double positive) throws InterruptedException {
    List<Solve> solves = new ArrayList<>();
    for (int clauses = CLAUSE_STEP; clauses <= maxClauses; clauses += CLAUSE_STEP) {
      for (int halves = 2; halves <= 20; halves++) {
        double density = halves / 2.0;
        int variables = (int) Math.round(clauses / density);
        for (int seed = 1; seed <= seeds; seed++) {
          solves.add(solve(random(variables, clauses, positive, seed), density));
        }
      }
    }
    return solves;
  }

  private Solve solve(InstanceSource.Recipe formula, double density) throws InterruptedException {
    Limits limits = Limits.time(Duration.ofNanos((long) (timeLimit * 1e9)));
    Row run = new Job(DEFAULT, InstanceSource.generated(formula), 0, limits).run();
    if (!run.detail().isEmpty()) {
      problems.add(formula.generator() + ": " + run.detail());
    }
    return new Solve(formula.generator(), density, run.outcome(), run.conflicts(), run.seconds());
  }

  private static InstanceSource.Recipe random(
      int variables, int clauses, double positive, long seed) {
    return () -> Generator.random(variables, clauses, 3, 3, positive, seed);
  }

  private boolean isSlow(Solve solve) {
    return solve.seconds() > slow || solve.outcome() == Row.Outcome.UNKNOWN;
  }

  private List<String> totals(List<Solve> solves) {
    return List.of(
        String.valueOf(solves.size()),
        count(solves, solve -> solve.outcome() == Row.Outcome.SATISFIABLE),
        count(solves, solve -> solve.outcome() == Row.Outcome.UNSATISFIABLE),
        count(solves, solve -> solve.outcome() == Row.Outcome.UNKNOWN),
        seconds(solves.stream().mapToDouble(Solve::seconds).max().orElseThrow()),
        count(solves, this::isSlow));
  }

  private Table slowest(List<Solve> solves) {
    Table table = new Table("slowest formulas", List.of("density", "answer", "conflicts", "s"));
    solves.stream()
        .sorted(Comparator.comparingDouble(Solve::seconds).reversed())
        .limit(slowest)
        .forEach(
            solve ->
                table.add(
                    solve.formula().toString(),
                    List.of(
                        String.valueOf(solve.density()),
                        solve.outcome().name(),
                        String.valueOf(solve.conflicts()),
                        seconds(solve.seconds()))));
    return table;
  }

  private static String count(List<Solve> solves, Predicate<Solve> condition) {
    return String.valueOf(solves.stream().filter(condition).count());
  }

  private static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.3f", seconds);
  }
}
