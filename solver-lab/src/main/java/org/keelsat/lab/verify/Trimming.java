package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gathers, last first, the lemmas that a refutation needs and the hints for each. A literal that
 * holds without assumptions becomes a lemma of its own, so that its reasons are listed only once.
 */
final class Trimming {
  /** Among the hints, stands before a candidate of a RAT step. */
  private static final int CANDIDATE = 0;

  /**
   * A clause is named as in {@link Clauses}, and a unit by the complement of its variable. Hints
   * are such names, until they are replaced by numbers.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Lemma(int name, int[] literals, int[] hints) {}

  private final Clauses clauses;
  private final Propagator propagator;
  private final Numbering numbering;
  private final List<Lemma> lemmas = new ArrayList<>();
  private final IntArrayList hints = new IntArrayList();
  private final IntArrayList met = new IntArrayList();
  private final IntArrayList positions = new IntArrayList();
  private boolean[] isMet = {};

  /** The length of the trail without assumptions. */
  private int units;

  Trimming(Clauses clauses, Propagator propagator, Numbering numbering) {
    this.clauses = clauses;
    this.propagator = propagator;
    this.numbering = numbering;
  }

  /** Comes first, at the conflict without assumptions. */
  void noteRefutation() {
    isMet = new boolean[numbering.literalCount() / 2];
    units = propagator.trailSize();
    noteConflict(Clauses.NONE, Clauses.NONE);
    add(Clauses.NONE, new int[0]);
  }

  /** Must precede each step back of the trail without assumptions. */
  void noteUnitsFrom(int trailSize) {
    while (units > trailSize) {
      int literal = propagator.literalAt(--units);
      int reason = propagator.reasonOf(literal >> 1);
      if (propagator.isExplained(literal >> 1) && clauses.size(reason) > 1) {
        for (int i = 0; i < clauses.size(reason); i++) {
          if (clauses.literal(reason, i) != literal) {
            hints.add(unitOf(clauses.literal(reason, i) >> 1));
          }
        }
        hints.add(reason);
        add(~(literal >> 1), new int[] {literal});
      }
    }
  }

  /** Notes how the negation of a lemma, and of a candidate if there is one, has just failed. */
  void noteConflict(int lemma, int candidate) {
    meetAssumed(lemma);
    if (candidate != Clauses.NONE) {
      hints.add(CANDIDATE);
      hints.add(candidate);
      meetAssumed(candidate);
    }
    int next = met.size();
    int conflict = propagator.conflict();
    if (conflict == Clauses.NONE) {
      meet(propagator.trueLiteral() >> 1);
    } else {
      meetAll(conflict);
    }
    positions.clear();
    for (; next < met.size(); next++) {
      int variable = met.getInt(next);
      positions.add(propagator.positionOf(variable));
      if (propagator.positionOf(variable) >= units) {
        meetAll(propagator.reasonOf(variable));
      }
    }
    Arrays.sort(positions.elements(), 0, positions.size());
    positions.forEach(this::hintAt);
    if (conflict != Clauses.NONE) {
      hints.add(conflict);
    }
    while (!met.isEmpty()) {
      isMet[met.popInt()] = false;
    }
  }

  /** Follows the conflicts of a lemma. */
  void noteLemma(int lemma) {
    add(lemma, clauses.pivotFirst(lemma));
  }

  /** Numbers the lemmas after the formula's clauses, and deletes each clause after its last use. */
  void writeTo(LratWriter writer, IntArrayList given, int formulaClauses) throws IOException {
    Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
    for (int index = 0; index < given.size(); index++) {
      numbers.put(given.getInt(index), index + 1);
    }
    int last = Math.addExact(formulaClauses, lemmas.size());
    for (int index = 0; index < lemmas.size(); index++) {
      numbers.put(lemmas.get(index).name, last - index);
    }
    BitSet used = new BitSet();
    Deque<int[]> spent = new ArrayDeque<>();
    for (int index = 0; index < lemmas.size(); index++) {
      int[] its = numbersOf(lemmas.get(index).hints, numbers);
      lemmas.set(index, new Lemma(last - index, lemmas.get(index).literals, its));
      spent.push(firstMet(its, last - index, used));
    }
    writer.delete(
        formulaClauses,
        IntStream.rangeClosed(1, formulaClauses).filter(n -> !used.get(n)).toArray());
    for (int index = lemmas.size() - 1; index >= 0; index--) {
      Lemma lemma = lemmas.get(index);
      writer.add(lemma.name, numbering.toDimacs(lemma.literals), lemma.hints);
      writer.delete(lemma.name, index == 0 ? new int[0] : spent.pop());
    }
  }

  private static int[] numbersOf(int[] names, Int2IntOpenHashMap numbers) {
    IntArrayList all = new IntArrayList(names.length);
    for (int i = 0; i < names.length; i++) {
      all.add(names[i] == CANDIDATE ? -numbers.get(names[++i]) : numbers.get(names[i]));
    }
    return all.toIntArray();
  }

  /** Returns those among a lemma and its hints that no later lemma uses, and marks them as used. */
  private static int[] firstMet(int[] hints, int lemma, BitSet used) {
    IntArrayList fresh = new IntArrayList();
    for (int i = 0; i <= hints.length; i++) {
      int number = i < hints.length ? Math.abs(hints[i]) : lemma;
      if (!used.get(number)) {
        used.set(number);
        fresh.add(number);
      }
    }
    return fresh.toIntArray();
  }

  private void add(int name, int[] literals) {
    lemmas.add(new Lemma(name, literals, hints.toIntArray()));
    hints.clear();
  }

  private void hintAt(int position) {
    int variable = propagator.literalAt(position) >> 1;
    if (position < units) {
      hints.add(unitOf(variable));
    } else if (propagator.reasonOf(variable) != Clauses.NONE) {
      hints.add(propagator.reasonOf(variable));
    }
  }

  private int unitOf(int variable) {
    int reason = propagator.reasonOf(variable);
    return clauses.size(reason) == 1 ? reason : ~variable;
  }

  /** A checker assumes these literals false, so they need no hint, even if they have a reason. */
  private void meetAssumed(int clause) {
    for (int i = 0; clause != Clauses.NONE && i < clauses.size(clause); i++) {
      if (propagator.isFalse(clauses.literal(clause, i))) {
        meet(clauses.literal(clause, i) >> 1);
      }
    }
  }

  private void meetAll(int clause) {
    for (int i = 0; clause != Clauses.NONE && i < clauses.size(clause); i++) {
      meet(clauses.literal(clause, i) >> 1);
    }
  }

  private void meet(int variable) {
    if (!isMet[variable]) {
      isMet[variable] = true;
      met.add(variable);
    }
  }
}
