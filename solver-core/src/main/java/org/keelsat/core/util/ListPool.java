package org.keelsat.core.util;

import java.util.Arrays;

/**
 * Many growable int lists in one array. A full list moves to the end of the array at twice its
 * size, so the holes left behind never outweigh the lists; {@link #layOut} removes them.
 *
 * <p>Positions in other lists stay valid when one grows, but the {@link #items} array may be
 * replaced. If the lists were laid out with room to spare, each starts within it, also when empty.
 */
public final class ListPool {
  /** The words of a head: where its list starts, ends, and would overflow. */
  public static final int HEAD = 3;

  public static final int END = 1;
  private static final int LIMIT = 2;

  private int[] heads = {};
  private int[] items = {};
  private int top;

  /** The bits of every room that a list has had. */
  private int roomBits;

  /** Makes lists 0 to {@code count - 1} exist. */
  public void reserveLists(int count) {
    if (HEAD * count > heads.length) {
      growHeads(count);
    }
  }

  public int[] heads() {
    return heads;
  }

  public int[] items() {
    return items;
  }

  /** Returns a number that is at least half the size of any list. */
  public int longestRoom() {
    return (roomBits >> 1) + 1;
  }

  public int start(int list) {
    return heads[HEAD * list];
  }

  public int end(int list) {
    return heads[HEAD * list + END];
  }

  public int size(int list) {
    return end(list) - start(list);
  }

  public int at(int position) {
    return items[position];
  }

  /** Cuts a list off at a position of the pool. */
  public void truncate(int list, int end) {
    assert start(list) <= end && end <= end(list);
    heads[HEAD * list + END] = end;
  }

  public void add(int list, int value) {
    int position = append(list, 1);
    items[position] = value;
  }

  public void add(int list, int first, int second) {
    int position = append(list, 2);
    items[position] = first;
    items[position + 1] = second;
  }

  /** Empties every list and takes away its room. */
  public void clear() {
    Arrays.fill(heads, 0);
    top = 0;
  }

  /** Announces items that a list will get. Nothing is added before the lists are laid out. */
  public void expect(int list, int count) {
    heads[HEAD * list + LIMIT] += count;
  }

  /** Gives the first lists, in order, the room announced for them and some more. */
  public void layOut(int lists, int spare) {
    long position = place(0, lists, spare, 0);
    if (position > items.length) {
      // The old array goes first, so that the heap never holds both.
      items = new int[0];
      items = new int[Capacity.atLeast(position)];
    }
    top = (int) position;
  }

  /** Returns where the lists without any room begin that end a stretch of them. */
  public int firstUnused(int from, int to) {
    int list = to;
    while (list > from && heads[HEAD * (list - 1) + LIMIT] == 0) {
      list--;
    }
    return list;
  }

  /** Does as {@link #layOut} does for a stretch of unused lists, behind all others. */
  public void layOutAtEnd(int from, int to, int spare) {
    long position = place(from, to, spare, top);
    if (position > items.length) {
      growItems(position);
    }
    top = (int) position;
  }

  /**
   * Moves the first lists, in order and with their items, to a new array in which each has gained
   * the room announced for it and two items more. The other lists must be empty.
   */
  public void spreadOut(int lists, long announced) {
    int[] old = items;
    long needed = top + announced + 2L * lists;
    items = new int[Capacity.forBulk(needed + needed / 2, 0)];
    top = 0;
    for (int head = 0; head < HEAD * lists; head += HEAD) {
      int size = heads[head + END] - heads[head];
      int room = heads[head + LIMIT] - heads[head] + 2;
      System.arraycopy(old, heads[head], items, top, size);
      heads[head] = top;
      heads[head + END] = top + size;
      top += room;
      heads[head + LIMIT] = top;
      roomBits |= room;
    }
  }

  /** Returns the words that the lists take, with their room and the holes between them. */
  public int extent() {
    return top;
  }

  /** Lays out some lists from a position on, and returns the position after them. */
  private long place(int from, int to, int spare, long start) {
    long position = start;
    for (int head = HEAD * from; head < HEAD * to; head += HEAD) {
      int expected = heads[head + LIMIT];
      heads[head] = (int) position;
      heads[head + END] = (int) position;
      position += expected + (expected >> 3 << 1) + spare;
      heads[head + LIMIT] = (int) position;
      roomBits |= (int) position - heads[head];
    }
    return position;
  }

  private int append(int list, int count) {
    int head = HEAD * list;
    if (heads[head + END] + count > heads[head + LIMIT]) {
      relocate(head);
    }
    int position = heads[head + END];
    heads[head + END] = position + count;
    return position;
  }

  private void relocate(int head) {
    int size = heads[head + END] - heads[head];
    long room = Math.max(4, 2L * size);
    if (top + room > items.length) {
      growItems(top + room);
    }
    System.arraycopy(items, heads[head], items, top, size);
    heads[head] = top;
    heads[head + END] = top + size;
    top += (int) room;
    roomBits |= (int) room;
    heads[head + LIMIT] = top;
  }

  private void growHeads(int count) {
    heads = Arrays.copyOf(heads, Math.max(HEAD * count, heads.length + heads.length / 2));
  }

  private void growItems(long needed) {
    items = Arrays.copyOf(items, Capacity.atLeast(needed));
  }
}
