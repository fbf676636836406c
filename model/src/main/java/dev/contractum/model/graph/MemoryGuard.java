package dev.contractum.model.graph;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells when the heap is so full that the rest is needed to show what has been found. */
final class MemoryGuard {
  private static final double SUSPECT = 0.8;
  private static final double FULL = 0.7;

  /** Looked up late: loading the management classes would slow every small run. */
  private @Nullable List<MemoryPoolMXBean> oldPools;

  boolean isLow() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 2
        || oldShare() < SUSPECT) {
      return false;
    }
    System.gc();
    return oldShare() > FULL;
  }

  /** How full the space of long-lived objects is; only such a pool has a usage threshold. */
  private double oldShare() {
    if (oldPools == null) {
      oldPools =
          ManagementFactory.getMemoryPoolMXBeans().stream()
              .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
              .toList();
    }
    double share = 0;
    for (MemoryPoolMXBean pool : oldPools) {
      MemoryUsage usage = pool.getUsage();
      long most = usage.getMax() > 0 ? usage.getMax() : Runtime.getRuntime().maxMemory();
      share = Math.max(share, usage.getUsed() / (double) most);
    }
    return share;
  }
}
