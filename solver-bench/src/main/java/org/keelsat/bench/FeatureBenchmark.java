package org.keelsat.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.heuristics.forest.Features;
import org.keelsat.lab.generate.Generator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A selector's features beside parsing, on random 3-SAT of a million clauses. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FeatureBenchmark extends ShortBenchmark {
  /** The step between variables' numbers. Far apart, they need a hash table. */
  @Param({"1", "1000"})
  public int spacing;

  private Cnf formula = Cnf.builder().build();
  private byte[] text = {};

  /** Makes the formula and its text. */
  @Setup
  public void generate() throws IOException {
    Cnf.Builder spaced = Cnf.builder();
    Generator.random(235_000, 1_000_000, 3, 3, 0.5, 1)
        .forEachClause(clause -> spaced.add(Arrays.stream(clause).map(l -> l * spacing).toArray()));
    formula = spaced.build();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Dimacs.write(formula, out);
    text = out.toByteArray();
  }

  /** Measures one reading from memory. */
  @Benchmark
  public Cnf parse() throws IOException {
    return Dimacs.read(new ByteArrayInputStream(text), "generated text");
  }

  /** Measures the 13 features. */
  @Benchmark
  public double[] thirteen() {
    return Features.of(formula, /* all= */ false);
  }

  /** Measures all 23. */
  @Benchmark
  public double[] twentyThree() {
    return Features.of(formula, /* all= */ true);
  }
}
