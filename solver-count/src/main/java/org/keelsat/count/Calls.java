package org.keelsat.count;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.keelsat.Limits;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Stopped;

/** Runs work under a budget, and turns a stop into what the API promises. */
final class Calls {
  private Calls() {}

  /** Returns nothing if a limit, an interrupt or a lack of memory has stopped the work. */
  static <T> Optional<T> within(Limits limits, Function<Budget, T> work) {
    try {
      return Optional.of(work.apply(new Budget(limits)));
    } catch (Stopped | OutOfMemoryError stopped) {
      // The budget cannot see what else fills the heap. The work shares no state, and is garbage.
      return Optional.empty();
    }
  }

  static <T> T unlimited(Function<Budget, T> work) {
    Optional<T> result = within(Limits.none(), work);
    if (result.isEmpty() && Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the thread was interrupted");
    }
    return result.orElseThrow(
        () ->
            new IllegalStateException(
                "the formula is too hard for a heap of %s MB"
                    .formatted(Runtime.getRuntime().maxMemory() >> 20)));
  }
}
