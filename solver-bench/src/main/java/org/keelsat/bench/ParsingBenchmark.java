package org.keelsat.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.lab.generate.Generator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** Reads DIMACS text from memory. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class ParsingBenchmark extends ShortBenchmark {
  private static final int CLAUSES = 400_000;

  private byte[] text = {};

  /** Writes random 3-SAT on 100,000 variables. */
  @Setup
  public void write() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Generator.random(100_000, CLAUSES, 3, 3, 0.5, 1).write(out);
    text = out.toByteArray();
  }

  /** Measures one clause. */
  @Benchmark
  @OperationsPerInvocation(CLAUSES)
  public Cnf parse() throws IOException {
    return Dimacs.read(new ByteArrayInputStream(text), "generated text");
  }
}
