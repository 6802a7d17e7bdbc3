package org.keelsat.core.store;

import java.util.Arrays;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;

/**
 * Links the two numberings inside the solver. An <em>external</em> variable is dense and lasts for
 * the solver's life; an <em>internal</em> one is what the search sees, and is dropped or renumbered
 * by compaction. Both encode literals alike.
 */
public final class Variables {
  /** Where an external variable has no internal one: it is fixed, or eliminated. */
  public static final int FIXED = -1;

  public static final int ELIMINATED = -2;

  /** The user's number of a variable that is not the user's. */
  public static final int HELPER = 0;

  /** Keeps the six words of list heads for each variable within one array. */
  public static final int MAX_VARIABLES = 250_000_000;

  /** A tiny formula grows no table. */
  static final int FIRST_CAPACITY = 24;

  private static final int ASSUMED = 1;
  private static final int LOST_CLAUSE = 2;
  private static final int GAINED_CLAUSE = 4;
  private static final int OUT_OF_USE = 8;
  private static final int SWEPT = 16;
  private static final int FACTORED = 32;
  private static final int ADDED = 64;

  private int[] userNumbers = new int[FIRST_CAPACITY];
  private int[] internals = new int[FIRST_CAPACITY];
  private long[] fixedTrue = new long[(FIRST_CAPACITY + 63) >> 6];
  private int externalCount;

  /** By external variable, as far as any has been frozen: how many freezes have not ended. */
  private int[] freezes = {};

  /** By internal variable. */
  private int[] externals = new int[FIRST_CAPACITY];

  private byte[] flags = new byte[FIRST_CAPACITY];
  private boolean allGained = true;

  public int externalCount() {
    return externalCount;
  }

  /** Returns an external variable's internal one, {@link #FIXED} or {@link #ELIMINATED}. */
  public int internal(int external) {
    return internals[external];
  }

  /** Returns an internal variable's external one, or {@link #ELIMINATED}. */
  public int external(int variable) {
    return (flags[variable] & OUT_OF_USE) == 0 ? externals[variable] : ELIMINATED;
  }

  public int externalLiteral(int literal) {
    return 2 * externals[literal >> 1] + (literal & 1);
  }

  /** Returns the user's number for an external variable, or {@link #HELPER}. */
  public int userNumber(int external) {
    return userNumbers[external];
  }

  /** Returns the internal literal for an external one, which is negative if there is none. */
  public int internalLiteral(int externalLiteral) {
    return 2 * internals[externalLiteral >> 1] + (externalLiteral & 1);
  }

  /** Tells whether the literal of a {@link #FIXED} external variable holds. */
  public boolean isFixedTrue(int externalLiteral) {
    int external = externalLiteral >> 1;
    return ((fixedTrue[external >> 6] >>> external) & 1) != (externalLiteral & 1);
  }

  /** Returns a new bit set over the external variables, with those set that are fixed to true. */
  long[] copyFixedValues() {
    return Arrays.copyOf(fixedTrue, (externalCount + 63) >> 6);
  }

  /**
   * A variable that was assumed once will be again, so it is never eliminated. If it is frozen, the
   * assumption is taken to be part of that work, and to end with it.
   */
  public void markAssumed(int variable) {
    if (!isFrozen(variable)) {
      flags[variable] |= ASSUMED;
    }
  }

  /** Keeps the variables of external literals from being eliminated. Freezes are counted. */
  public void freeze(IntList literals) {
    for (int i = 0; i < literals.size(); i++) {
      int external = literals.get(i) >> 1;
      assert internals[external] != ELIMINATED;
      if (external >= freezes.length) {
        freezes = Arrays.copyOf(freezes, internals.length);
      }
      freezes[external]++;
    }
  }

  /** Ends one freeze of the same literals. */
  public void thaw(IntList literals) {
    for (int i = 0; i < literals.size(); i++) {
      assert freezes[literals.get(i) >> 1] > 0;
      freezes[literals.get(i) >> 1]--;
    }
  }

  /** Tells whether a variable must not be eliminated. */
  public boolean isFrozen(int variable) {
    int external = externals[variable];
    return (flags[variable] & ASSUMED) != 0 || (external < freezes.length && freezes[external] > 0);
  }

  /** Notes that a variable lost an occurrence, so eliminating it may have become possible. */
  public void markLostClause(int variable) {
    flags[variable] |= LOST_CLAUSE;
  }

  public boolean hasLostClause(int variable) {
    return (flags[variable] & LOST_CLAUSE) != 0;
  }

  public void clearLostClause(int variable) {
    flags[variable] = (byte) (flags[variable] & ~LOST_CLAUSE);
  }

  /** Notes that a variable is in a new or shortened clause, which may subsume or be subsumed. */
  void markGainedClause(int variable) {
    flags[variable] = (byte) ((flags[variable] | GAINED_CLAUSE) & ~FACTORED);
  }

  public boolean hasGainedClause(int variable) {
    return (flags[variable] & GAINED_CLAUSE) != 0;
  }

  /** Tells whether marking is needless, because no variable has ever lost that mark. */
  boolean haveAllGainedClauses() {
    return allGained;
  }

  public void clearGainedClause(int variable) {
    allGained = false;
    flags[variable] = (byte) (flags[variable] & ~GAINED_CLAUSE);
  }

  /** Tells whether variable addition has tried a variable since it last gained a clause. */
  public boolean isFactored(int variable) {
    return (flags[variable] & FACTORED) != 0;
  }

  public void markFactored(int variable) {
    allGained = false;
    flags[variable] |= FACTORED;
  }

  /** Tells whether a variable is a helper that variable addition has made. */
  public boolean isAdded(int variable) {
    return (flags[variable] & ADDED) != 0;
  }

  public void markAdded(int variable) {
    flags[variable] |= ADDED;
  }

  /** Tells whether the running pass of sweeping has come by a variable. */
  public boolean isSwept(int variable) {
    return (flags[variable] & SWEPT) != 0;
  }

  public void setSwept(int variable, boolean swept) {
    flags[variable] = (byte) ((flags[variable] & ~SWEPT) | (swept ? SWEPT : 0));
  }

  /** These two create an external variable that needs no internal one. */
  public void addFixed(int userNumber, boolean value) {
    int external = addExternal(userNumber);
    internals[external] = FIXED;
    fixedTrue[external >> 6] |= value ? 1L << external : 0;
  }

  public void addEliminated(int userNumber) {
    int external = addExternal(userNumber);
    internals[external] = ELIMINATED;
  }

  int addExternal(int userNumber) {
    reserveExternals(1);
    userNumbers[externalCount] = userNumber;
    return externalCount++;
  }

  /** Returns how many internal variables there is room for. */
  int capacity() {
    return externals.length;
  }

  /** Binds the next internal variable. */
  void bind(int external, int variable) {
    fixedTrue[external >> 6] &= ~(1L << external);
    internals[external] = variable;
    externals[variable] = external;
    flags[variable] = LOST_CLAUSE | GAINED_CLAUSE;
  }

  void reserveExternals(int count) {
    if (count > internals.length - externalCount) {
      growExternals((long) externalCount + count);
    }
  }

  void eliminate(int variable) {
    internals[externals[variable]] = ELIMINATED;
    flags[variable] |= OUT_OF_USE;
  }

  /** Follows a renumbering; the assignment still has the old numbers. */
  void renumber(int[] newVariables, Assignment assignment) {
    for (int old = 0; old < assignment.variableCount(); old++) {
      int variable = newVariables[old];
      int external = external(old);
      if (variable >= 0) {
        externals[variable] = external;
        flags[variable] = flags[old];
        internals[external] = variable;
      } else if (external != ELIMINATED) {
        internals[external] = FIXED;
        if (assignment.value(2 * old) > 0) {
          fixedTrue[external >> 6] |= 1L << external;
        }
      }
    }
  }

  private void growExternals(long needed) {
    int capacity = capacityFor(needed, internals.length);
    userNumbers = Arrays.copyOf(userNumbers, capacity);
    internals = Arrays.copyOf(internals, capacity);
    fixedTrue = Arrays.copyOf(fixedTrue, (capacity + 63) >> 6);
  }

  void growInternals(long needed) {
    int capacity = capacityFor(needed, externals.length);
    externals = Arrays.copyOf(externals, capacity);
    flags = Arrays.copyOf(flags, capacity);
  }

  private static int capacityFor(long needed, int length) {
    if (needed > MAX_VARIABLES) {
      throw new IllegalStateException("a solver holds at most " + MAX_VARIABLES + " variables");
    }
    return Math.min(MAX_VARIABLES, Capacity.forBulk(needed, length));
  }
}
