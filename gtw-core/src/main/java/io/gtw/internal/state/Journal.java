package io.gtw.internal.state;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Exhausted;
import org.jspecify.annotations.Nullable;

/**
 * A ring of words and a ring of references, each appended to at its head and freed at its tail.
 * Positions only ever count up, so a position below the tail is known to be gone. It grows against
 * the budget, and throws {@link Exhausted} before it writes if it may not. One thread's.
 */
public final class Journal {
  private static final long FIRST_WORD = RawMemory.firstElementOffset(long[].class);
  private static final int LEAST = 16;
  private static final int MOST = 1 << 30;
  private static final long[] NO_WORDS = {};
  private static final @Nullable Object[] NO_REFERENCES = {};

  private final Budget budget;
  private long[] words = NO_WORDS;
  private long head;
  private long tail;
  private @Nullable Object[] references = NO_REFERENCES;
  private long referenceHead;
  private long referenceTail;
  private boolean refused;

  public Journal(Budget budget) {
    this.budget = budget;
  }

  public long head() {
    return head;
  }

  public long tail() {
    return tail;
  }

  public long referenceHead() {
    return referenceHead;
  }

  /** Makes sure that this many words can be added. */
  public void reserve(long count) {
    if (head - tail + count > words.length) {
      growWords(count);
    }
  }

  /** Adds words that the caller will {@link #set}, and gives the position of the first. */
  public long claim(int count) {
    reserve(count);
    long first = head;
    head = first + count;
    return first;
  }

  public void add(long word) {
    set(claim(1), word);
  }

  public long get(long position) {
    return words[(int) position & (words.length - 1)];
  }

  public void set(long position, long word) {
    words[(int) position & (words.length - 1)] = word;
  }

  /** Adds the bytes of a primitive array, or with a null base of off-heap memory. */
  public void addBytes(@Nullable Object base, long offset, long bytes) {
    reserve(wordsFor(bytes));
    long before = bytesBeforeWrap(head, bytes);
    RawMemory.copy(base, offset, words, offsetOf(head), before);
    if (before < bytes) {
      RawMemory.copy(base, offset + before, words, FIRST_WORD, bytes - before);
    }
    head += wordsFor(bytes);
  }

  /** Copies back what {@link #addBytes} added, and gives the position after it. */
  public long getBytes(long position, @Nullable Object base, long offset, long bytes) {
    long before = bytesBeforeWrap(position, bytes);
    RawMemory.copy(words, offsetOf(position), base, offset, before);
    if (before < bytes) {
      RawMemory.copy(words, FIRST_WORD, base, offset + before, bytes - before);
    }
    return position + wordsFor(bytes);
  }

  public long addReference(@Nullable Object reference) {
    if (referenceHead - referenceTail == references.length) {
      growReferences();
    }
    references[(int) referenceHead & (references.length - 1)] = reference;
    return referenceHead++;
  }

  public @Nullable Object reference(long position) {
    return references[(int) position & (references.length - 1)];
  }

  /** Takes back all that was added from these positions on. */
  public void truncate(long position, long referencePosition) {
    head = position;
    forget(referencePosition, referenceHead);
    referenceHead = referencePosition;
  }

  public void freeBefore(long position) {
    tail = position;
  }

  public void freeReferencesBefore(long position) {
    forget(referenceTail, position);
    referenceTail = position;
  }

  /** Gives back to the budget what the present contents do not need. */
  public void shrink() {
    int wordsBefore = words.length;
    int referencesBefore = references.length;
    resizeWords(Math.min(wordsBefore, capacityFor(head - tail)));
    resizeReferences(Math.min(referencesBefore, capacityFor(referenceHead - referenceTail)));
    budget.release(
        (long) Long.BYTES * (wordsBefore - words.length)
            + (long) Long.BYTES * (referencesBefore - references.length));
  }

  /** Gives the error that aborts an event, and remembers it in case a handler catches it. */
  public Exhausted refuse() {
    markRefused();
    return new Exhausted();
  }

  /** Makes sure that the running event is aborted, whatever its handler catches. */
  public void markRefused() {
    refused = true;
  }

  public boolean hasRefused() {
    return refused;
  }

  public void clearRefusal() {
    refused = false;
  }

  private void forget(long from, long to) {
    for (long position = from; position < to; position++) {
      references[(int) position & (references.length - 1)] = null;
    }
  }

  private void growWords(long count) {
    resizeWords(afford(words.length, head - tail + count));
  }

  private void growReferences() {
    resizeReferences(afford(references.length, references.length + 1L));
  }

  /** A reference is charged as a word, which is what it takes in a large heap. */
  private int afford(int capacity, long needed) {
    if (needed > MOST
        || !budget.tryReserve((long) Long.BYTES * (capacityFor(needed) - capacity), true)) {
      throw refuse();
    }
    return capacityFor(needed);
  }

  private static int capacityFor(long count) {
    return count == 0 ? 0 : (int) Math.max(LEAST, Long.highestOneBit(2 * count - 1));
  }

  private void resizeWords(int capacity) {
    if (capacity != words.length) {
      long[] resized = new long[capacity];
      for (long position = tail; position < head; position++) {
        resized[(int) position & (capacity - 1)] = get(position);
      }
      words = resized;
    }
  }

  private void resizeReferences(int capacity) {
    if (capacity != references.length) {
      @Nullable Object[] resized = new Object[capacity];
      for (long position = referenceTail; position < referenceHead; position++) {
        resized[(int) position & (capacity - 1)] = reference(position);
      }
      references = resized;
    }
  }

  private long offsetOf(long position) {
    return FIRST_WORD + (long) Long.BYTES * ((int) position & (words.length - 1));
  }

  private long bytesBeforeWrap(long position, long bytes) {
    return Math.min(bytes, FIRST_WORD + (long) Long.BYTES * words.length - offsetOf(position));
  }

  private static long wordsFor(long bytes) {
    return (bytes + Long.BYTES - 1) / Long.BYTES;
  }
}
