package org.keelsat.count.compile;

import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;

/** The nodes of components that are compiled already. When full, it drops the longest unused. */
final class Cache {
  static final int MISSING = -1;

  private final Object2IntLinkedOpenHashMap<Key> nodes = new Object2IntLinkedOpenHashMap<>();
  private final long capacity;
  private long bytes;

  Cache(long capacity) {
    this.capacity = capacity;
    nodes.defaultReturnValue(MISSING);
  }

  int get(Key key) {
    return nodes.getAndMoveToLast(key);
  }

  void put(Key key, int node) {
    int before = nodes.put(key, node);
    assert before == MISSING : "a component is not among its own parts";
    bytes += key.bytes();
    while (bytes > capacity) {
      bytes -= nodes.firstKey().bytes();
      nodes.removeFirstInt();
    }
  }
}
