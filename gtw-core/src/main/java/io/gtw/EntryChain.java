package io.gtw;

import io.gtw.internal.state.LoggedContents;
import io.gtw.internal.state.Trail;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a {@link LoggedMap}, linked in order of insertion. A removed link keeps its
 * neighbours, so an undo puts it back in its place. The index is the JDK's own map, which the
 * digest takes by its contents: neither its capacity nor a key's hash code shows.
 */
final class EntryChain<K, V> {
  private final Map<K, Link<K, V>> index = new HashMap<>();
  private @Nullable Link<K, V> first;
  private @Nullable Link<K, V> last;
  private long changes;

  int size() {
    return index.size();
  }

  @Nullable V get(@Nullable Object key) {
    Link<K, V> link = index.get(key);
    return link == null ? null : link.value;
  }

  @Nullable V put(K key, V value) {
    LoggedContents.requireImmutable(key, "a key of a LoggedMap");
    Link<K, V> present = index.get(key);
    if (present != null) {
      return present.setValue(value);
    }
    Link<K, V> link = new Link<>(key, value, last, changes);
    Trail trail = Trail.current();
    if (trail != null) {
      trail.onUndo(() -> detach(link, -1));
    }
    attach(link, 1);
    return null;
  }

  @Nullable V remove(@Nullable Object key) {
    Link<K, V> link = index.get(key);
    if (link == null) {
      return null;
    }
    Trail trail = Trail.current();
    if (trail != null) {
      trail.onUndo(() -> attach(link, -1));
    }
    detach(link, 1);
    return link.value;
  }

  private void attach(Link<K, V> link, int change) {
    index.put(link.key, link);
    join(link.before, link);
    join(link, link.after);
    changes += change;
  }

  private void detach(Link<K, V> link, int change) {
    index.remove(link.key);
    join(link.before, link.after);
    changes += change;
  }

  private void join(@Nullable Link<K, V> left, @Nullable Link<K, V> right) {
    if (left == null) {
      first = right;
    } else {
      left.after = right;
    }
    if (right == null) {
      last = left;
    } else {
      right.before = left;
    }
  }

  <T> Iterator<T> iterator(Function<Map.Entry<K, V>, T> part) {
    return new Iterator<>() {
      private long expected = changes;
      private @Nullable Link<K, V> ahead = first;
      private @Nullable Link<K, V> behind;

      @Override
      public boolean hasNext() {
        return ahead != null;
      }

      @Override
      public T next() {
        requireUnchanged();
        Link<K, V> link = ahead;
        if (link == null) {
          throw new NoSuchElementException();
        }
        behind = link;
        ahead = link.after;
        return part.apply(link);
      }

      @Override
      public void remove() {
        requireUnchanged();
        if (behind == null) {
          throw new IllegalStateException("remove() must follow next()");
        }
        EntryChain.this.remove(behind.key);
        behind = null;
        expected = changes;
      }

      private void requireUnchanged() {
        if (expected != changes) {
          throw new ConcurrentModificationException();
        }
      }
    };
  }

  private static final class Link<K, V> implements Map.Entry<K, V> {
    final K key;

    /** Lets the digest put the index in a fixed order, however alike the keys look to it. */
    @SuppressWarnings("unused")
    final long serial;

    V value;
    @Nullable Link<K, V> before;
    @Nullable Link<K, V> after;

    Link(K key, V value, @Nullable Link<K, V> before, long serial) {
      LoggedContents.requireImmutable(value, "a value of a LoggedMap");
      this.key = key;
      this.value = value;
      this.before = before;
      this.serial = serial;
    }

    @Override
    public K getKey() {
      return key;
    }

    @Override
    public V getValue() {
      return value;
    }

    @Override
    public V setValue(V next) {
      LoggedContents.requireImmutable(next, "a value of a LoggedMap");
      V old = value;
      Trail trail = Trail.current();
      if (trail != null) {
        trail.onUndo(() -> value = old);
      }
      value = next;
      return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry
          && key.equals(entry.getKey())
          && value.equals(entry.getValue());
    }

    @Override
    public int hashCode() {
      return key.hashCode() ^ value.hashCode();
    }

    @Override
    public String toString() {
      return key + "=" + value;
    }
  }
}
