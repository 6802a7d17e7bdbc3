package org.keelsat.lab.cube;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongList;

/** The time of each step, and which step had to wait for which. */
final class Timeline {
  /** The entry that takes no time, and that the first steps wait for. */
  static final int START = 0;

  private static final int NONE = -1;

  private final LongList nanos = LongArrayList.of(0);
  private final IntList lastChild = IntArrayList.of(NONE);
  private final IntList elderSibling = IntArrayList.of(NONE);

  /** Returns the new step's entry. */
  int add(int origin, long duration) {
    int entry = nanos.size();
    nanos.add(duration);
    lastChild.add(NONE);
    elderSibling.add(lastChild.set(origin, entry));
    return entry;
  }

  long total() {
    return nanos.longStream().sum();
  }

  /** Returns when the last step ends, if a free core always takes the one that waited longest. */
  long finishOn(int cores) {
    long[] ready = new long[nanos.size()];
    IntHeapPriorityQueue waiting =
        new IntHeapPriorityQueue(
            (a, b) -> ready[a] == ready[b] ? a - b : Long.compare(ready[a], ready[b]));
    LongHeapPriorityQueue busyUntil = new LongHeapPriorityQueue();
    long finish = 0;
    waiting.enqueue(START);
    while (!waiting.isEmpty()) {
      int entry = waiting.dequeueInt();
      long free = busyUntil.size() < cores ? 0 : busyUntil.dequeueLong();
      long end = Math.max(free, ready[entry]) + nanos.getLong(entry);
      busyUntil.enqueue(end);
      finish = Math.max(finish, end);
      for (int child = lastChild.getInt(entry); child != NONE; child = elderSibling.getInt(child)) {
        ready[child] = end;
        waiting.enqueue(child);
      }
    }
    return finish;
  }
}
