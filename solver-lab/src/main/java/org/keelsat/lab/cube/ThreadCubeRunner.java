package org.keelsat.lab.cube;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.keelsat.Cnf;
import org.keelsat.lab.support.Pool;

/** Runs batches on threads that share the formula. */
final class ThreadCubeRunner implements CubeRunner {
  private final Cnf formula;
  private final Pool pool;

  ThreadCubeRunner(Cnf formula, int threads) {
    this.formula = Objects.requireNonNull(formula, "formula");
    pool = new Pool(threads);
  }

  @Override
  public Cnf formula() {
    return formula;
  }

  @Override
  public CompletableFuture<Batch.Outcome> submit(Batch batch) {
    return pool.submit(() -> batch.run(formula));
  }

  @Override
  public int parallelism() {
    return pool.threads();
  }

  @Override
  public void close() {
    pool.close();
  }
}
