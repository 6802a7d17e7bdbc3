package org.keelsat.internal.kernel;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;

/** A model that compares and prints by the literals that it lists. */
public abstract class ListedModel implements Model {
  /**
   * A header that declares more variables than are named, and so many more, does not get them
   * listed.
   */
  private static final int MOST_UNNAMED = 10_000_000;

  protected ListedModel() {}

  /** Returns the variables up to a declared one, and named ones, ascending. */
  public static IntStream declaredAndNamed(int declared, int[] named) {
    int listed = declared - named.length > MOST_UNNAMED ? 0 : declared;
    return IntStream.concat(
        IntStream.rangeClosed(1, listed),
        Arrays.stream(named).filter(number -> number > listed).sorted());
  }

  /** Returns the variables to list, ascending. The array is not changed. */
  protected abstract int[] variables();

  @Override
  public final int[] toDimacs() {
    return Arrays.stream(variables())
        .map(variable -> isTrue(variable) ? variable : -variable)
        .toArray();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ListedModel model && Arrays.equals(toDimacs(), model.toDimacs());
  }

  @Override
  public final int hashCode() {
    return Arrays.hashCode(toDimacs());
  }

  @Override
  public final String toString() {
    return Arrays.stream(toDimacs()).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }
}
