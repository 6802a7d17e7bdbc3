package org.keelsat.lab.support;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;

/** Hands one thread the results of unfinished work as they come. Closing cancels the rest. */
@SuppressWarnings("CollectionUndefinedEquality") // The set compares by identity.
public final class InFlight<K, V> implements AutoCloseable {
  /** A result, with the key under which its work was added. */
  public record Arrival<K, V>(K key, V value) {}

  private final Set<CompletableFuture<V>> pending =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private final BlockingQueue<Arrival<K, CompletableFuture<V>>> done = new LinkedBlockingQueue<>();

  @SuppressWarnings("FutureReturnValueIgnored") // A failure is read from the future in take.
  public void add(K key, CompletableFuture<V> work) {
    pending.add(work);
    work.whenComplete((value, failure) -> done.add(new Arrival<>(key, work)));
  }

  public int size() {
    return pending.size();
  }

  /** Waits for the next result. */
  public Arrival<K, V> take() throws InterruptedException {
    Arrival<K, CompletableFuture<V>> next = done.take();
    pending.remove(next.value());
    try {
      return new Arrival<>(next.key(), next.value().get());
    } catch (ExecutionException failed) {
      throw new IllegalStateException("the runner failed: " + failed.getCause(), failed);
    } catch (CancellationException cancelled) {
      throw new IllegalStateException("the runner was closed before its jobs ended", cancelled);
    }
  }

  @Override
  public void close() {
    pending.forEach(work -> work.cancel(true));
  }
}
