package org.keelsat.bench.process;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import javax.management.Notification;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;

/**
 * Finds the most heap in use, which is reached just before some collection. The sum of the pools'
 * own peaks would be too high, since they come at different times.
 */
public final class HeapWatch {
  private final AtomicLong peak = new AtomicLong();
  private final List<String> heapPools =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .map(MemoryPoolMXBean::getName)
          .toList();

  public HeapWatch() {
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      if (collector instanceof NotificationEmitter emitter) {
        emitter.addNotificationListener((event, unused) -> onCollection(event), null, null);
      }
    }
  }

  /** Returns the most bytes in use so far, garbage included. */
  public long peakBytes() {
    return peak.accumulateAndGet(usedBytes(), Math::max);
  }

  /** Returns the bytes in use after a full collection. */
  public static long liveBytes() {
    System.gc();
    return usedBytes();
  }

  private static long usedBytes() {
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private void onCollection(Notification event) {
    if (event.getUserData() instanceof CompositeData data) {
      Map<String, MemoryUsage> before =
          GarbageCollectionNotificationInfo.from(data).getGcInfo().getMemoryUsageBeforeGc();
      long used =
          before.entrySet().stream()
              .filter(pool -> heapPools.contains(pool.getKey()))
              .mapToLong(pool -> pool.getValue().getUsed())
              .sum();
      peak.accumulateAndGet(used, Math::max);
    }
  }
}
