package org.keelsat.core.store;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.IntSort;

/**
 * The clauses of eliminated variables, in external literals: enough to give such a variable its
 * value in a model, and to bring it back (Fazekas, Biere and Scholl 2019).
 *
 * <p>An entry is: the time at which it was restored, then each clause as its size and its literals
 * with the variable's own first, then the variable and the entry's start. Words are only appended,
 * and a time is written once, so a {@link Snapshot} shares the array.
 */
public final class EliminationStack {
  private static final int NEVER = Integer.MAX_VALUE;

  private IntList words = new IntList();

  /** By external variable: where its entry ends. */
  private int[] ends = {};

  /** Whether a snapshot has the ends, which then are copied before they change. */
  private boolean shared;

  private int openEntry;
  private int time;
  private int deadWords;

  public boolean isEmpty() {
    return words.isEmpty();
  }

  /** Starts the entry of a variable. */
  public void open() {
    if (deadWords > words.size() / 2) {
      restartFrom(snapshot());
    }
    openEntry = words.size();
    words.add(NEVER);
  }

  /** Adds a clause of internal literals, one of which is the pivot, to the open entry. */
  public void addClause(int pivot, IntList literals, Variables variables) {
    words.add(literals.size());
    words.add(variables.externalLiteral(pivot));
    for (int i = 0; i < literals.size(); i++) {
      if (literals.get(i) != pivot) {
        words.add(variables.externalLiteral(literals.get(i)));
      }
    }
  }

  void close(int external) {
    words.add(external);
    words.add(openEntry);
    if (external >= ends.length) {
      ends = Arrays.copyOf(ends, Capacity.atLeast(external + 1L));
    } else if (shared) {
      ends = ends.clone();
    }
    shared = false;
    ends[external] = words.size();
  }

  /** Ends a variable's entry, and appends its clauses to a list, each as size and literals. */
  public void restore(int external, IntList clauses) {
    int end = ends[external];
    int start = words.get(end - 1);
    assert words.get(start) == NEVER && words.get(end - 2) == external;
    clauses.addAll(words.array(), start + 1, end - start - 3);
    words.set(start, ++time);
    deadWords += end - start;
  }

  /**
   * Gives variables that have just been restored the values that a model would have had for them.
   * It reorders the list.
   *
   * @param isTrue the values of all variables, which for these are those that the sink has got
   * @param sink takes the true literal of each
   */
  public void evaluateRestored(IntList externals, IntPredicate isTrue, IntConsumer sink) {
    IntSort.sort(externals.array(), externals.size(), (a, b) -> ends[b] - ends[a]);
    Snapshot now = new Snapshot(words.array(), ends, words.size(), time);
    for (int i = 0; i < externals.size(); i++) {
      sink.accept(2 * externals.get(i) + (now.valueOf(externals.get(i), isTrue) ? 0 : 1));
    }
  }

  /** Returns the stack as it is now, in constant time. */
  public Snapshot snapshot() {
    shared = true;
    return new Snapshot(words.array(), ends, words.size(), time);
  }

  /** Rids the clauses of every fixed variable, so that its number can be used again. */
  public void dropFixedVariables(Variables variables) {
    rewrite(snapshot(), variables);
  }

  /** Replaces the entries by those of a snapshot, which may be of another stack. */
  public void restartFrom(Snapshot source) {
    rewrite(source, null);
  }

  /** Copies the live entries to a new array; snapshots keep the old one. */
  private void rewrite(Snapshot source, @Nullable Variables fixed) {
    IntList live = source.liveEnds();
    int[] old = source.words;
    words = new IntList();
    ends = new int[ends.length];
    shared = false;
    while (!live.isEmpty()) {
      int end = live.pop();
      int start = old[end - 1];
      openEntry = words.size();
      words.add(NEVER);
      for (int clause = start + 1; clause < end - 2; clause += old[clause] + 1) {
        copyClause(old, clause, fixed);
      }
      close(old[end - 2]);
    }
    deadWords = 0;
    time = 0;
  }

  private void copyClause(int[] old, int clause, @Nullable Variables fixed) {
    int start = words.size();
    words.add(0);
    for (int at = clause + 1; at <= clause + old[clause]; at++) {
      int literal = old[at];
      if (fixed == null || fixed.internal(literal >> 1) != Variables.FIXED) {
        words.add(literal);
      } else if (fixed.isFixedTrue(literal)) {
        words.resize(start);
        return;
      }
    }
    words.set(start, words.size() - start - 1);
  }

  /** The eliminations in force at one time. Any thread may use it while the solver goes on. */
  public static final class Snapshot {
    private final int[] words;
    private final int[] ends;
    private final int size;
    private final int time;

    private Snapshot(int[] words, int[] ends, int size, int time) {
      this.ends = ends;
      this.words = words;
      this.size = size;
      this.time = time;
    }

    public boolean isEmpty() {
      return size == 0;
    }

    /** Returns how many words {@link #extend} passes. */
    public int words() {
      return size;
    }

    public boolean isEliminated(int external) {
      return external < ends.length
          && ends[external] > 0
          && words[words[ends[external] - 1]] > time;
    }

    /** Appends the variables that an eliminated one's value depends on; returns the words read. */
    int listInputs(int external, IntList inputs) {
      int from = words[ends[external] - 1] + 1;
      int to = ends[external] - 2;
      for (int clause = from; clause < to; clause += words[clause] + 1) {
        for (int at = clause + 2;
            (words[clause + 1] & 1) == 0 && at <= clause + words[clause];
            at++) {
          inputs.add(words[at] >> 1);
        }
      }
      return to - from;
    }

    /** Returns an eliminated variable's value, given those of its inputs. */
    boolean valueOf(int external, IntPredicate isTrue) {
      return mustBeTrue(words[ends[external] - 1] + 1, ends[external] - 2, isTrue);
    }

    /** Gives each eliminated variable, false so far, the value that satisfies its clauses. */
    public void extend(long[] values) {
      IntPredicate isTrue = external -> (values[external >> 6] >>> external & 1) != 0;
      for (int end = size; end > 0; end = words[end - 1]) {
        int start = words[end - 1];
        int variable = words[end - 2];
        if (words[start] > time && mustBeTrue(start + 1, end - 2, isTrue)) {
          values[variable >> 6] |= 1L << variable;
        }
      }
    }

    /** Returns where the entries in force end, the newest first. */
    private IntList liveEnds() {
      IntList live = new IntList();
      for (int end = size; end > 0; end = words[end - 1]) {
        if (words[words[end - 1]] > time) {
          live.add(end);
        }
      }
      return live;
    }

    private boolean mustBeTrue(int from, int to, IntPredicate isTrue) {
      for (int clause = from; clause < to; clause += words[clause] + 1) {
        if ((words[clause + 1] & 1) == 0 && othersAreFalse(clause, isTrue)) {
          return true;
        }
      }
      return false;
    }

    private boolean othersAreFalse(int clause, IntPredicate isTrue) {
      for (int at = clause + 2; at <= clause + words[clause]; at++) {
        if (isTrue.test(words[at] >> 1) == ((words[at] & 1) == 0)) {
          return false;
        }
      }
      return true;
    }
  }
}
