package io.gtw.internal.codec;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The template of a record's codec. {@link RecordLayout} defines it anew, as a hidden class, for
 * each record; its method handles are then constants, which the JIT turns into plain loads and
 * stores. This class itself is never initialised.
 */
final class RecordCodec extends Codec {
  private static final RecordLayout LAYOUT = layout();
  private static final MethodHandle WRITE_SLOTS = LAYOUT.writeSlots;
  private static final MethodHandle READ = LAYOUT.read;
  private static final int SLOT_BYTES = LAYOUT.slotBytes;
  private static final boolean HAS_PARTS = LAYOUT.hasParts();

  RecordCodec() {
    super(HAS_PARTS ? VARIES : SLOT_BYTES);
  }

  private static RecordLayout layout() {
    try {
      return MethodHandles.classData(
          MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, RecordLayout.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  long size(Object value, Kinds kinds, int depth) {
    return HAS_PARTS ? LAYOUT.size(value, kinds, depth) : SLOT_BYTES;
  }

  @Override
  public int priority(Object value) {
    return ((Ranked) value).priority();
  }

  @Override
  public long write(Object value, long at, Kinds kinds) {
    try {
      WRITE_SLOTS.invokeExact(value, at);
    } catch (Throwable thrown) {
      throw RecordLayout.unchecked(thrown);
    }
    return HAS_PARTS ? LAYOUT.writeParts(value, at, kinds) : at + SLOT_BYTES;
  }

  @Override
  public Object read(long at, @Nullable Kinds kinds) {
    try {
      return (Object) READ.invokeExact(at, kinds);
    } catch (Throwable thrown) {
      throw RecordLayout.unchecked(thrown);
    }
  }
}
