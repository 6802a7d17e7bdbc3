package org.keelsat.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.lab.generate.Generator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Reads DIMACS text from memory. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class ParsingBenchmark extends ShortBenchmark {
  static final int CLAUSES = 400_000;
  static final Generator FORMULA = Generator.random(100_000, CLAUSES, 3, 3, 0.5, 1);

  private byte[] text = {};

  /** Writes random 3-SAT on 100,000 variables. */
  @Setup
  public void write() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FORMULA.write(out);
    text = out.toByteArray();
  }

  /** Measures one clause. */
  @Benchmark
  @OperationsPerInvocation(CLAUSES)
  public Cnf parse() throws IOException {
    return Dimacs.read(new ByteArrayInputStream(text), "generated text");
  }
}
