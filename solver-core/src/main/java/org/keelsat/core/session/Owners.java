package org.keelsat.core.session;

import java.util.BitSet;
import org.keelsat.core.util.IntList;

/**
 * Which helpers belong to which owner, all as external variables. An <em>owner</em> is a helper
 * whose negation is in each of its clauses, as a selector's is, but which can be removed at any
 * time. Solves assume a <em>switch</em>, true or false, and no other owner.
 */
final class Owners {
  static final int NONE = -1;

  /** What an owner or a helper costs, beside its clauses. */
  private static final int WORDS_PER_HELPER = 8;

  /** By helper, while it is in use: its owner, and for an owner the words of all that it owns. */
  private final IntList owners = new IntList();

  private final IntList words = new IntList();
  private final BitSet switches = new BitSet();
  private final BitSet off = new BitSet();
  private final BitSet removed = new BitSet();

  /** Notes a new helper. An owner is its own. */
  void enter(int helper, int owner) {
    owners.resize(Math.max(owners.size(), helper + 1));
    words.resize(owners.size());
    owners.set(helper, owner);
    words.set(helper, 0);
    charge(owner, WORDS_PER_HELPER);
  }

  /** Forgets a helper that is retired. */
  void forget(int helper) {
    switches.clear(helper);
    off.clear(helper);
    removed.clear(helper);
  }

  void charge(int owner, int more) {
    words.set(owner, words.get(owner) + more);
  }

  void makeSwitch(int owner) {
    switches.set(owner);
  }

  boolean isSwitch(int owner) {
    return switches.get(owner);
  }

  void setOn(int owner, boolean on) {
    off.set(owner, !on);
  }

  boolean isOn(int owner) {
    return !off.get(owner);
  }

  /** Returns about how many words that frees. */
  int remove(int owner) {
    removed.set(owner);
    return words.get(owner);
  }

  /** Takes any variable. */
  boolean isRemoved(int variable) {
    return removed.get(variable);
  }

  /** Takes a helper that has an owner. */
  boolean isOrphan(int helper) {
    return removed.get(owners.get(helper));
  }

  void copyFrom(Owners other) {
    owners.addAll(other.owners);
    words.addAll(other.words);
    switches.or(other.switches);
    off.or(other.off);
    removed.or(other.removed);
  }
}
