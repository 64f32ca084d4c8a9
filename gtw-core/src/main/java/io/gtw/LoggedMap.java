package io.gtw;

import io.gtw.internal.state.Logged;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A hash map that iterates in order of insertion, as a {@link java.util.LinkedHashMap} does. Saving
 * an event costs only the entries that it writes, also through views and iterators.
 *
 * @param <K> the keys, which must be immutable and not null
 * @param <V> the values, likewise
 */
public final class LoggedMap<K, V> implements Map<K, V> {
  // An AbstractMap would cache its views in fields, and an LP that held one would not be flat.
  @Logged private final EntryChain<K, V> chain = new EntryChain<>();

  /** Makes an empty map. */
  public LoggedMap() {}

  @Override
  public int size() {
    return chain.size();
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return values().contains(value);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return chain.get(key);
  }

  @Override
  public @Nullable V put(K key, V value) {
    return chain.put(key, value);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> others) {
    others.forEach(this::put);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return chain.remove(key);
  }

  @Override
  public void clear() {
    entrySet().clear();
  }

  @Override
  public Set<K> keySet() {
    return new View<>(Entry::getKey) {
      @Override
      public boolean contains(@Nullable Object key) {
        return containsKey(key);
      }

      @Override
      public boolean remove(@Nullable Object key) {
        return chain.remove(key) != null;
      }
    };
  }

  @Override
  public Collection<V> values() {
    return plain().values();
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new View<>(entry -> entry) {
      @Override
      public boolean contains(@Nullable Object other) {
        return other instanceof Entry<?, ?> entry
            && entry.getValue() != null
            && entry.getValue().equals(get(entry.getKey()));
      }

      @Override
      public boolean remove(@Nullable Object other) {
        return other instanceof Entry<?, ?> entry
            && contains(entry)
            && chain.remove(entry.getKey()) != null;
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map<?, ?> map && entrySet().equals(map.entrySet());
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public String toString() {
    return plain().toString();
  }

  private Map<K, V> plain() {
    return new AbstractMap<>() {
      @Override
      public Set<Entry<K, V>> entrySet() {
        return LoggedMap.this.entrySet();
      }
    };
  }

  private class View<T> extends AbstractSet<T> {
    private final Function<Entry<K, V>, T> part;

    View(Function<Entry<K, V>, T> part) {
      this.part = part;
    }

    @Override
    public int size() {
      return chain.size();
    }

    @Override
    public Iterator<T> iterator() {
      return chain.iterator(part);
    }
  }
}
