package org.keelsat.internal.encode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.kernel.Kernel;

/** Gives keys a literal of the kernel each, and forgets them with the scope they were put in. */
public final class ScopedMap<K> {
  private static final class Entry<K> {
    final K key;
    final int literal;
    final Object scope;
    @Nullable Entry<K> older;
    @Nullable Entry<K> newer;

    Entry(K key, int literal, Object scope) {
      this.key = key;
      this.literal = literal;
      this.scope = scope;
    }
  }

  private final Map<K, Entry<K>> entries = new LinkedHashMap<>();

  /** It is of the innermost scope that has any. */
  private @Nullable Entry<K> newest;

  /** Starts empty. */
  public ScopedMap() {}

  /** Must come first in each call of the kernel, which reuses a popped scope's helpers. */
  public void dropPopped(Kernel kernel) {
    dropPopped(kernel, (key, literal) -> {});
  }

  /** The same, and shows what it drops. */
  public void dropPopped(Kernel kernel, ObjIntConsumer<K> listener) {
    for (Entry<K> last = newest; last != null && !kernel.isOpen(last.scope); last = newest) {
      remove(last.key);
      listener.accept(last.key, last.literal);
    }
  }

  /** Returns the key's literal, or 0. */
  public int get(K key) {
    Entry<K> entry = entries.get(key);
    return entry == null ? 0 : entry.literal;
  }

  /** Takes a key that has no literal. */
  public void put(Kernel kernel, K key, int literal) {
    append(new Entry<>(key, literal, kernel.scope()));
  }

  /** Takes a key that has a literal. */
  public void remove(K key) {
    Entry<K> entry = Objects.requireNonNull(entries.remove(key));
    if (entry.older != null) {
      entry.older.newer = entry.newer;
    }
    if (entry.newer != null) {
      entry.newer.older = entry.older;
    } else {
      newest = entry.older;
    }
  }

  /** Returns the keys, oldest first. */
  public List<K> keys() {
    return new ArrayList<>(entries.keySet());
  }

  /**
   * Fills an empty map for a copy of the other's solver, which has the same literals and scopes.
   */
  public void copyFrom(ScopedMap<K> other) {
    other
        .entries
        .values()
        .forEach(entry -> append(new Entry<>(entry.key, entry.literal, entry.scope)));
  }

  private void append(Entry<K> entry) {
    entries.put(entry.key, entry);
    entry.older = newest;
    if (newest != null) {
      newest.newer = entry;
    }
    newest = entry;
  }
}
