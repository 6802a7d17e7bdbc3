package org.keelsat.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.bench.workload.Clauses;
import org.keelsat.bench.workload.Query;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.generate.Generator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The workload of the {@code queries} command, in a JVM that has compiled the solver. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class QueryBenchmark extends ShortBenchmark {
  static final int QUERIES = 10_000;

  private static final String GENERATED = "generated";

  /** The formula's file, or the word for an easy formula of 2,000 variables. */
  @Param(GENERATED)
  public String file = GENERATED;

  private Cnf formula = Cnf.builder().build();
  private Query[] queries = {};

  /** Reads the formula, and draws the queries. */
  @Setup
  public void prepare() throws IOException {
    formula =
        file.equals(GENERATED)
            ? Generator.modularity(2_000, 4_000, 3, 40, 0.8, 1).toCnf()
            : InstanceSource.file(Path.of(file)).load(Dimacs.WarningHandler.logging());
    queries = Query.sequence(QUERIES, new Clauses(formula).variables);
  }

  /** Measures one query, with its share of loading. Returns how many values read were true. */
  @Benchmark
  @OperationsPerInvocation(QUERIES)
  public int query() {
    int trueValues = 0;
    try (Solver solver = Solver.create().add(formula)) {
      for (Query query : queries) {
        Result result = solver.solve(query.assumptions);
        if (result.isSatisfiable() && result.model().isTrue(query.variableToRead)) {
          trueValues++;
        }
      }
    }
    return trueValues;
  }
}
