package io.gtw;

import io.gtw.internal.state.Logged;
import io.gtw.internal.state.LoggedContents;
import io.gtw.internal.state.Trail;
import java.util.AbstractQueue;
import java.util.BitSet;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A first-in, first-out queue. Saving an event costs only what it adds and removes, however long
 * the queue is. Removing from within it costs as much as the distance from its head.
 *
 * @param <E> the elements, which must be immutable and not null
 */
public final class LoggedQueue<E> extends AbstractQueue<E> {
  /** The positions only count up, so their sum tells an iterator of any change. */
  private static final class Ring {
    @Nullable Object[] slots = new Object[4];
    long head;
    long tail;
  }

  @Logged private final Ring ring = new Ring();

  /** Makes an empty queue. */
  public LoggedQueue() {}

  @Override
  public int size() {
    return (int) (ring.tail - ring.head);
  }

  /** The element that has this many before it. */
  @SuppressWarnings("unchecked")
  public E get(int index) {
    long position = ring.head + Objects.checkIndex(index, size());
    return (E) Objects.requireNonNull(ring.slots[slotOf(position, ring.slots)]);
  }

  @Override
  public @Nullable E peek() {
    return isEmpty() ? null : get(0);
  }

  @Override
  public boolean offer(E element) {
    LoggedContents.requireImmutable(element, "an element of a LoggedQueue");
    write(size() < ring.slots.length ? ring.slots : grown(), ring.tail, element);
    ring.tail++;
    return true;
  }

  @Override
  public @Nullable E poll() {
    E first = peek();
    if (first != null) {
      write(ring.slots, ring.head, null);
      ring.head++;
    }
    return first;
  }

  @Override
  public boolean removeIf(Predicate<? super E> test) {
    BitSet doomed = new BitSet();
    Iterator<E> elements = iterator();
    for (int i = 0; elements.hasNext(); i++) {
      doomed.set(i, test.test(elements.next()));
    }
    removeAt(doomed);
    return !doomed.isEmpty();
  }

  @Override
  public boolean removeAll(Collection<?> others) {
    return removeIf(others::contains);
  }

  @Override
  public boolean retainAll(Collection<?> others) {
    return removeIf(element -> !others.contains(element));
  }

  @Override
  public Iterator<E> iterator() {
    return new Cursor();
  }

  /** Closes the gaps by moving the elements before them toward the tail. */
  private void removeAt(BitSet indices) {
    int gaps = 0;
    for (int i = indices.length() - 1; i >= 0; i--) {
      if (indices.get(i)) {
        gaps++;
      } else {
        write(ring.slots, ring.head + i + gaps, get(i));
      }
    }
    for (; gaps > 0; gaps--) {
      poll();
    }
  }

  private @Nullable Object[] grown() {
    @Nullable Object[] slots = new Object[Math.multiplyExact(2, ring.slots.length)];
    for (int i = 0; i < size(); i++) {
      slots[slotOf(ring.head + i, slots)] = get(i);
    }
    return slots;
  }

  /** The record also covers the head and the tail, which the caller may then move. */
  private void write(@Nullable Object[] slots, long position, @Nullable Object element) {
    int slot = slotOf(position, slots);
    Trail trail = Trail.current();
    if (trail != null) {
      @Nullable Object[] oldSlots = ring.slots;
      Object old = slots[slot];
      long head = ring.head;
      long tail = ring.tail;
      trail.onUndo(
          () -> {
            slots[slot] = old;
            ring.slots = oldSlots;
            ring.head = head;
            ring.tail = tail;
          });
    }
    ring.slots = slots;
    slots[slot] = element;
  }

  private static int slotOf(long position, @Nullable Object[] slots) {
    return (int) position & (slots.length - 1);
  }

  private final class Cursor implements Iterator<E> {
    private long changes = ring.head + ring.tail;
    private int index;
    private boolean removable;

    @Override
    public boolean hasNext() {
      requireUnchanged();
      return index < size();
    }

    @Override
    public E next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      removable = true;
      return get(index++);
    }

    @Override
    public void remove() {
      if (!removable) {
        throw new IllegalStateException("remove() must follow next()");
      }
      requireUnchanged();
      BitSet last = new BitSet();
      last.set(--index);
      removeAt(last);
      removable = false;
      changes = ring.head + ring.tail;
    }

    private void requireUnchanged() {
      if (changes != ring.head + ring.tail) {
        throw new ConcurrentModificationException();
      }
    }
  }
}
