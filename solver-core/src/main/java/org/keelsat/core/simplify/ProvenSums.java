package org.keelsat.core.simplify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shortens the proof of a sum of parities by the sums that were proved before it. Where two long
 * chains are equal link by link, each proof would otherwise go back to their start.
 */
final class ProvenSums {
  private record Proven(BitSet terms, int size, Parity sum) {}

  private final List<Parity> given;
  private final List<Proven> proven = new ArrayList<>();

  /** By given parity: one more than the index of the last sum that had it, or 0. */
  private final int[] lastSums;

  ProvenSums(List<Parity> given) {
    this.given = given;
    lastSums = new int[given.size()];
  }

  /** Returns few parities with the same sum as some of the given ones, and notes it as proved. */
  List<Parity> shorten(BitSet terms, Parity sum) {
    List<Parity> parts = new ArrayList<>();
    BitSet rest = (BitSet) terms.clone();
    for (Proven best; (best = bestFor(rest)) != null; ) {
      rest.xor(best.terms);
      parts.add(best.sum);
    }
    rest.stream().mapToObj(given::get).forEach(parts::add);
    proven.add(new Proven(terms, terms.cardinality(), sum));
    terms.stream().forEach(term -> lastSums[term] = proven.size());
    return parts;
  }

  /** Returns the sum that saves the most terms, counting itself as one, or null for none. */
  private @Nullable Proven bestFor(BitSet terms) {
    Proven best = null;
    int bestSaving = 0;
    for (int number : terms.stream().map(term -> lastSums[term]).distinct().toArray()) {
      if (number > 0) {
        Proven candidate = proven.get(number - 1);
        BitSet shared = (BitSet) terms.clone();
        shared.and(candidate.terms);
        int saving = 2 * shared.cardinality() - candidate.size - 1;
        if (saving > bestSaving) {
          best = candidate;
          bestSaving = saving;
        }
      }
    }
    return best;
  }
}
