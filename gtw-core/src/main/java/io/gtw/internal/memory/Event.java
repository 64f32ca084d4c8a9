package io.gtw.internal.memory;

import io.gtw.internal.jdk.RawMemory;

/**
 * The layout of an event buffer, which is known by its address.
 *
 * <pre>
 *  0  time     double
 *  8  rank     | step 32 | priority 16 | sender's high 16 |
 * 16  serial   | sender's low 16 | the sender's send count 48 |, top bit flipped
 * 24  target   int
 * 28  label    | kind 13 | partner 10 | size class 4 | flags 5 |
 * 32  body     the message
 * </pre>
 *
 * <p>Time, rank and serial, compared in turn as signed numbers, are the one order of events. The
 * sender writes a buffer and then publishes it; from then on only the receiver writes it, and only
 * its flags.
 */
public final class Event {
  public static final int HEADER_BYTES = 32;
  public static final int SMALLEST_BUFFER = 64;
  public static final int SIZE_CLASSES = 16;
  public static final int MAX_MESSAGE_BYTES = 1 << 20;
  public static final int MAX_KINDS = 1 << 13;
  public static final int MAX_PARTNERS = 1 << 10;

  /** With neither this bit nor {@link #CANCELLED}, an event is pending. */
  public static final int PROCESSED = 1;

  public static final int CANCELLED = 2;

  /** The message is the kernel's own, and no event of the model. */
  public static final int SERVICE = 4;

  /** Somebody holds a handle to the event. */
  public static final int RETRACTABLE = 8;

  /** The event has been undone, and what it sent has not been cancelled yet. */
  public static final int DOUBTFUL = 16;

  private static final int RANK = 8;
  private static final int SERIAL = 16;
  private static final int TARGET = 24;
  private static final int LABEL = 28;
  private static final int POOL_SHIFT = 5;
  private static final int POOL_MASK = SIZE_CLASSES * MAX_PARTNERS - 1;
  private static final int KIND_SHIFT = 19;

  private Event() {}

  public static void write(long event, double time, long rank, long serial, int target, int label) {
    RawMemory.putDouble(event, time);
    RawMemory.putLong(event + RANK, rank);
    RawMemory.putLong(event + SERIAL, serial);
    RawMemory.putInt(event + TARGET, target);
    RawMemory.putInt(event + LABEL, label);
  }

  public static long rankOf(int step, int priority, int sender) {
    return (long) step << 32 | (long) (priority + 0x8000) << 16 | sender >>> 16;
  }

  public static long serialOf(int sender, long sendCount) {
    return ((long) sender << 48 | sendCount) ^ Long.MIN_VALUE;
  }

  public static int labelOf(int kind, int partner, int sizeClass, int flags) {
    return kind << KIND_SHIFT | poolOf(partner, sizeClass) << POOL_SHIFT | flags;
  }

  /** Numbers the pools of one worker: one for each other worker and size class. */
  public static int poolOf(int partner, int sizeClass) {
    return partner * SIZE_CLASSES + sizeClass;
  }

  /** The smallest size class with room for a message. Each class is twice the one before. */
  public static int sizeClassFor(int messageBytes) {
    return 32 - Integer.numberOfLeadingZeros((HEADER_BYTES + messageBytes - 1) / SMALLEST_BUFFER);
  }

  public static int bytesOfClass(int sizeClass) {
    return SMALLEST_BUFFER << sizeClass;
  }

  public static double time(long event) {
    return RawMemory.getDouble(event);
  }

  public static long rank(long event) {
    return RawMemory.getLong(event + RANK);
  }

  public static long serial(long event) {
    return RawMemory.getLong(event + SERIAL);
  }

  /** See {@link Instant}. */
  public static int step(long event) {
    return (int) (rank(event) >>> 32);
  }

  /** The step and the priority, which order simultaneous events before their senders do. */
  public static long level(long event) {
    return rank(event) >> 16;
  }

  public static int sender(long event) {
    return senderOf(rank(event), serial(event));
  }

  public static int senderOf(long rank, long serial) {
    return (int) rank << 16 | (int) ((serial ^ Long.MIN_VALUE) >>> 48);
  }

  /** The send count in a serial. */
  public static long countOf(long serial) {
    return serial & ((1L << 48) - 1);
  }

  public static int target(long event) {
    return RawMemory.getInt(event + TARGET);
  }

  public static int label(long event) {
    return RawMemory.getInt(event + LABEL);
  }

  public static boolean is(long event, int flag) {
    return (label(event) & flag) != 0;
  }

  public static void mark(long event, int flag) {
    RawMemory.putInt(event + LABEL, label(event) | flag);
  }

  public static void unmark(long event, int flag) {
    RawMemory.putInt(event + LABEL, label(event) & ~flag);
  }

  public static int kind(long event) {
    return label(event) >>> KIND_SHIFT;
  }

  /** The receiver's pool to which the buffer is freed, as {@link #poolOf} numbers it. */
  public static int pool(long event) {
    return label(event) >>> POOL_SHIFT & POOL_MASK;
  }

  /** The worker that sent the event. */
  public static int partner(long event) {
    return pool(event) / SIZE_CLASSES;
  }

  public static void setPartner(long event, int partner) {
    int flags = label(event) & ((1 << POOL_SHIFT) - 1);
    RawMemory.putInt(event + LABEL, labelOf(kind(event), partner, sizeClass(event), flags));
  }

  public static int sizeClass(long event) {
    return sizeClassOf(label(event));
  }

  public static int sizeClassOf(int label) {
    return label >>> POOL_SHIFT & (SIZE_CLASSES - 1);
  }

  public static long body(long event) {
    return event + HEADER_BYTES;
  }

  /** Whether the first of two events with equal times comes before the second. */
  public static boolean winsTie(long first, long second) {
    long rank = rank(first);
    long other = rank(second);
    return rank == other ? serial(first) < serial(second) : rank < other;
  }
}
