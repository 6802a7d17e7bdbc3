package org.keelsat.internal.kernel;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Solver;

/** An enumeration as a stream. */
public final class ModelStream extends SolverSpliterator<Model> {
  private final ModelEnumerator enumerator;

  private ModelStream(ModelEnumerator enumerator) {
    this.enumerator = enumerator;
  }

  /** Takes checked variables, or null for all of the user's. */
  public static Stream<Model> of(Solver solver, int @Nullable [] projection) {
    ModelEnumerator enumerator = ModelEnumerator.of(solver, Request.of(), projection);
    return StreamSupport.stream(new ModelStream(enumerator), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Model> action) {
    Model model = enumerator.next(Request.of());
    if (enumerator.stopReason() != null) {
      throw new CancellationException("the enumeration was interrupted");
    } else if (model != null) {
      action.accept(model);
    }
    return model != null;
  }
}
