package org.keelsat.lab.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.keelsat.Cnf;

/** Runs each batch at once, unless a test puts something else in its place. */
final class Scripted implements CubeRunner {
  final List<Batch> batches = new ArrayList<>();
  Function<Batch, CompletableFuture<Batch.Outcome>> work = this::honestly;
  private final Cnf formula;
  private final int parallelism;

  Scripted(Cnf formula, int parallelism) {
    this.formula = formula;
    this.parallelism = parallelism;
  }

  static CompletableFuture<Batch.Outcome> claim(Step.Finding finding) {
    return CompletableFuture.completedFuture(new Batch.Outcome(List.of(new Step(finding, 0, 0))));
  }

  CompletableFuture<Batch.Outcome> honestly(Batch batch) {
    try {
      return CompletableFuture.completedFuture(batch.run(formula));
    } catch (InterruptedException stopped) {
      throw new AssertionError(stopped);
    }
  }

  @Override
  public Cnf formula() {
    return formula;
  }

  @Override
  public CompletableFuture<Batch.Outcome> submit(Batch batch) {
    batches.add(batch);
    return work.apply(batch);
  }

  @Override
  public int parallelism() {
    return parallelism;
  }

  @Override
  public void close() {}
}
