package org.keelsat.heuristics.branching;

import java.util.Arrays;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;

/** Pairs the engine's variables with the numbers that a shuffled heuristic is shown. */
final class Permutation {
  private int[] actual = {};
  private int[] shown = {};

  int actual(int shownVariable) {
    return actual[shownVariable];
  }

  int shown(int actualVariable) {
    return shown[actualVariable];
  }

  /** Shuffles the new variables among themselves, by Fisher and Yates's method from inside out. */
  void extend(int first, SearchView search) {
    int count = search.variableCount();
    if (count > actual.length) {
      actual = Arrays.copyOf(actual, Math.max(count, first + first / 2));
      shown = Arrays.copyOf(shown, actual.length);
    }
    for (int variable = first; variable < count; variable++) {
      int place = first + search.randomInt(variable - first + 1);
      actual[variable] = actual[place];
      actual[place] = variable;
    }
    for (int place = first; place < count; place++) {
      shown[actual[place]] = place;
    }
  }

  /** Follows the engine, and returns the same step in shown numbers, which keep their order. */
  Renumbering renumber(Renumbering renumbering) {
    int[] newPlaces = new int[renumbering.oldCount()];
    int count = 0;
    for (int place = 0; place < newPlaces.length; place++) {
      int variable = renumbering.newVariable(actual[place]);
      newPlaces[place] = variable < 0 ? -1 : count;
      if (variable >= 0) {
        actual[count] = variable;
        shown[variable] = count++;
      }
    }
    return new Renumbering() {
      @Override
      public int oldCount() {
        return newPlaces.length;
      }

      @Override
      public int newVariable(int oldVariable) {
        return newPlaces[oldVariable];
      }
    };
  }

  Window literalWindow() {
    return new Window(1);
  }

  Window variableWindow() {
    return new Window(0);
  }

  /** A reusable slice that shows one of the engine's in shown numbers. */
  final class Window implements IntSlice {
    /** 1 for literals and 0 for variables: both the width and the mask of the sign. */
    private final int signBit;

    @SuppressWarnings("NullAway.Init") // A window is handed out only by over().
    private IntSlice source;

    private Window(int signBit) {
      this.signBit = signBit;
    }

    IntSlice over(IntSlice slice) {
      source = slice;
      return this;
    }

    @Override
    public int size() {
      return source.size();
    }

    @Override
    public int get(int index) {
      int element = source.get(index);
      return (shown[element >> signBit] << signBit) | (element & signBit);
    }
  }
}
