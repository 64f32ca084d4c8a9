package io.gtw.internal.pool;

import io.gtw.internal.memory.Slabs;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes the strategy that a constant of {@code io.gtw.Pool} stands for. That enum is the one list
 * of strategies: each of its constants registers itself here.
 */
public final class Strategies {
  /** Makes the pools of one run, which hold {@code fixedBytes} in all or size themselves. */
  public interface Factory {
    Strategy make(Slabs slabs, int workers, long fixedBytes);
  }

  private static final Map<String, Factory> BY_NAME = new ConcurrentHashMap<>();

  private Strategies() {}

  public static void register(String name, Factory factory) {
    BY_NAME.put(name, factory);
  }

  public static Factory of(Enum<?> pool) {
    return Objects.requireNonNull(BY_NAME.get(pool.name()));
  }
}
