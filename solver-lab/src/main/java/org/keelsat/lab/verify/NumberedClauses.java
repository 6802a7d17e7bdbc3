package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clauses of an LRAT proof that are not deleted. */
final class NumberedClauses {
  /** The serial counts all clauses from 0, in the order of their arrival. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Held(long number, int serial, int[] literals) {}

  private final Long2ObjectOpenHashMap<Held> byNumber = new Long2ObjectOpenHashMap<>();

  /** Only RAT steps need this. It is dropped once it may be mostly of deleted clauses. */
  private @Nullable Int2ObjectOpenHashMap<List<Held>> byLiteral;

  private int deletionsLeft;
  private int serial;

  @Nullable Held get(long number) {
    return byNumber.get(number);
  }

  void add(long number, int[] literals) {
    Held clause = new Held(number, serial++, literals);
    byNumber.put(number, clause);
    if (byLiteral != null) {
      index(clause, byLiteral);
    }
  }

  void delete(long number) {
    if (byNumber.remove(number) != null && byLiteral != null && --deletionsLeft < 0) {
      byLiteral = null;
    }
  }

  List<Held> with(int literal) {
    if (byLiteral == null) {
      Int2ObjectOpenHashMap<List<Held>> made = new Int2ObjectOpenHashMap<>();
      byNumber.values().forEach(clause -> index(clause, made));
      byLiteral = made;
      deletionsLeft = byNumber.size();
    }
    return byLiteral.getOrDefault(literal, List.of()).stream().filter(this::isHeld).toList();
  }

  private boolean isHeld(Held clause) {
    Held now = get(clause.number);
    return now != null && now.serial == clause.serial;
  }

  private static void index(Held clause, Int2ObjectOpenHashMap<List<Held>> index) {
    for (int literal : clause.literals) {
      index.computeIfAbsent(literal, unused -> new ArrayList<>()).add(clause);
    }
  }
}
