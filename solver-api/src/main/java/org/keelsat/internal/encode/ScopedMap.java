package org.keelsat.internal.encode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelsat.internal.kernel.Kernel;

/** Gives keys a literal of the kernel each, and forgets them with the scope they were put in. */
public final class ScopedMap<K> {
  private record Entry<K>(K key, Object scope) {}

  private final Map<K, Integer> literals = new HashMap<>();

  /** Oldest first, so those of inner scopes come last. */
  private final Deque<Entry<K>> entries = new ArrayDeque<>();

  /** Starts empty. */
  public ScopedMap() {}

  /** Must come first in each call of the kernel, which reuses a popped scope's helpers. */
  public void dropPopped(Kernel kernel) {
    while (!entries.isEmpty() && !kernel.isOpen(entries.getLast().scope())) {
      literals.remove(entries.removeLast().key());
    }
  }

  /** Returns the key's literal, or 0. */
  public int get(K key) {
    return literals.getOrDefault(key, 0);
  }

  /** Takes a key that has no literal. */
  public void put(Kernel kernel, K key, int literal) {
    literals.put(key, literal);
    entries.addLast(new Entry<>(key, kernel.scope()));
  }

  /** Returns the keys, oldest first. */
  public List<K> keys() {
    List<K> keys = new ArrayList<>(entries.size());
    entries.forEach(entry -> keys.add(entry.key()));
    return keys;
  }
}
