package io.gtw.internal.checkpoint.form;

import static io.gtw.internal.checkpoint.form.Form.built;
import static io.gtw.internal.checkpoint.form.Form.filled;
import static io.gtw.internal.checkpoint.form.Form.ofFields;

import io.gtw.internal.jdk.Trusted;
import io.gtw.internal.state.Slot;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The forms of sums, texts, locks, generators, buffers, exceptions, addresses and shapes. */
final class HolderForms {
  private static final List<String> GENERATORS =
      List.of(
          "L32X64MixRandom",
          "L64X128MixRandom",
          "L64X128StarStarRandom",
          "L64X256MixRandom",
          "L64X1024MixRandom",
          "L128X128MixRandom",
          "L128X256MixRandom",
          "L128X1024MixRandom",
          "Xoroshiro128PlusPlus",
          "Xoshiro256PlusPlus");

  private static final Map<String, String> SHAPES =
      Map.of(
          "point", "java.awt.Point",
          "double-point", "java.awt.geom.Point2D$Double",
          "float-point", "java.awt.geom.Point2D$Float",
          "dimension", "java.awt.Dimension",
          "rectangle", "java.awt.Rectangle",
          "double-rectangle", "java.awt.geom.Rectangle2D$Double",
          "double-line", "java.awt.geom.Line2D$Double");

  private HolderForms() {}

  static List<Form> all() {
    return Stream.of(
            sums(), texts(), locks(), optional(), buffers(), addresses(), List.of(throwable()))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Form> sums() {
    return List.of(
        striped("long-adder", LongAdder.class, "base"),
        striped("double-adder", DoubleAdder.class, "base"),
        striped("long-accumulator", LongAccumulator.class, "function", "identity", "base"),
        striped("double-accumulator", DoubleAccumulator.class, "function", "identity", "base"),
        ofFields("atomic-references", AtomicReferenceArray.class, "array"),
        filled(
            "atomic-stamped",
            AtomicStampedReference.class,
            r -> Arrays.asList(r.getReference(), r.getStamp()),
            p -> new AtomicStampedReference<>(p.next(), p.take())),
        filled(
            "atomic-marked",
            AtomicMarkableReference.class,
            r -> Arrays.asList(r.getReference(), r.isMarked()),
            p -> new AtomicMarkableReference<>(p.next(), p.take())),
        ofFields("crc-32", CRC32.class, "crc"),
        ofFields("crc-32c", CRC32C.class, "crc"),
        ofFields("adler-32", Adler32.class, "adler"));
  }

  private static List<Form> texts() {
    return List.of(
        // The method flags() also gives those that the text switches on part of the way through.
        built(
            "pattern",
            Pattern.class,
            r -> List.of(r.pattern(), Fields.part(r, "flags")),
            p -> Pattern.compile(p.take(), p.take())),
        ofFields("string-writer", StringWriter.class, "buf", "lock"),
        ofFields("bytes-out", ByteArrayOutputStream.class, "buf", "count"),
        ofFields("bytes-in", ByteArrayInputStream.class, "buf", "pos", "mark", "count"),
        ofFields(
            "string-joiner",
            StringJoiner.class,
            "prefix",
            "delimiter",
            "suffix",
            "elts",
            "size",
            "len",
            "emptyValue"));
  }

  /** All of its value is in its base, until two threads contend for it. */
  private static Form striped(String name, Class<?> type, String... fields) {
    return ofFields(name, type, fields)
        .followedBy(
            sum -> {
              if (Fields.read(sum, "cells") != null) {
                throw new Unsavable("is a sum that several threads have added to");
              }
              return List.of();
            },
            (sum, parts) -> {});
  }

  private static List<Form> locks() {
    return List.of(
        filled("lock", ReentrantLock.class, HolderForms::split, p -> new ReentrantLock(p.take())),
        filled(
            "semaphore",
            Semaphore.class,
            s -> List.of(s.availablePermits(), s.isFair()),
            p -> new Semaphore(p.take(), p.take())),
        filled(
            "latch",
            CountDownLatch.class,
            latch -> List.of((int) latch.getCount()),
            p -> new CountDownLatch(p.take())));
  }

  private static List<?> split(ReentrantLock lock) {
    if (lock.isLocked()) {
      throw new Unsavable("is a lock that is held between events, which a checkpoint cannot hold");
    }
    return List.of(lock.isFair());
  }

  /** Classes of modules that a JVM may lack. Their fields are those of their definitions. */
  private static List<Form> optional() {
    List<Form> forms = new ArrayList<>();
    for (String name : GENERATORS) {
      Trusted.find("jdk.random." + name)
          .or(() -> Trusted.find("jdk.internal.random." + name))
          .ifPresent(type -> forms.add(ofAllFields(type).describedAs("generator", name)));
    }
    SHAPES.forEach(
        (name, className) ->
            Trusted.find(className)
                .ifPresent(type -> forms.add(ofAllFields(type).describedAs(name))));
    return forms;
  }

  private static Form ofAllFields(Class<?> type) {
    return ofFields("", type, Fields.allOf(type).stream().map(Slot::name).toArray(String[]::new));
  }

  /** The array is a part, so that buffers and fields that shared it still do. */
  private static List<Form> buffers() {
    List<Form> forms = new ArrayList<>();
    Map<String, Function<Parts, Buffer>> wrappers =
        Map.of(
            "Byte", p -> ByteBuffer.wrap(p.take()),
            "Char", p -> CharBuffer.wrap(p.<char[]>take()),
            "Short", p -> ShortBuffer.wrap(p.take()),
            "Int", p -> IntBuffer.wrap(p.take()),
            "Long", p -> LongBuffer.wrap(p.take()),
            "Float", p -> FloatBuffer.wrap(p.take()),
            "Double", p -> DoubleBuffer.wrap(p.take()));
    wrappers.forEach(
        (element, wrapper) -> {
          String name = element.toLowerCase(Locale.ROOT) + "-buffer";
          String type = "java.nio.Heap" + element + "Buffer";
          forms.add(buffer(name, Trusted.named(type), wrapper));
          forms.add(buffer("read-only-" + name, Trusted.named(type + "R"), wrapper));
        });
    return forms;
  }

  private static Form buffer(String name, Class<?> type, Function<Parts, Buffer> wrapper) {
    List<String> fields =
        List.of("hb", "offset", "capacity", "position", "limit", "mark", "isReadOnly");
    return filled(
        name,
        type,
        buffer -> {
          List<@Nullable Object> parts = Fields.readAll(buffer, fields);
          parts.add(buffer instanceof ByteBuffer b && b.order().equals(ByteOrder.LITTLE_ENDIAN));
          return parts;
        },
        parts -> {
          Buffer made = wrapper.apply(parts).slice(parts.take(), parts.take());
          // These check that the file keeps the buffer within its array.
          int position = parts.take();
          made.limit(parts.take()).position(position);
          Fields.write(made, "mark", Math.min(position, parts.<Integer>take()));
          Fields.write(made, "isReadOnly", parts.next());
          if (parts.<Boolean>take() && made instanceof ByteBuffer bytes) {
            bytes.order(ByteOrder.LITTLE_ENDIAN);
          }
          return made;
        });
  }

  /** No name is ever looked up: only one that the address has already is kept. */
  private static List<Form> addresses() {
    return List.of(
        built("ip4-address", Inet4Address.class, a -> split(a, 0), HolderForms::address),
        built(
            "ip6-address",
            Inet6Address.class,
            a -> split(a, a.getHostAddress().contains("%") ? a.getScopeId() : -1),
            HolderForms::address),
        built(
            "socket-address",
            InetSocketAddress.class,
            a -> List.of(a.isUnresolved() ? a.getHostString() : a.getAddress(), a.getPort()),
            parts -> {
              Object host = parts.take();
              return host instanceof InetAddress address
                  ? new InetSocketAddress(address, parts.take())
                  : InetSocketAddress.createUnresolved((String) host, parts.take());
            }));
  }

  private static List<?> split(InetAddress address, int scope) {
    Object name = Fields.read(Fields.part(address, "holder"), "hostName");
    return Arrays.asList(name, address.getAddress(), scope);
  }

  private static Object address(Parts parts) {
    String name = (String) parts.next();
    byte[] bytes = parts.take();
    try {
      return bytes.length == 4
          ? InetAddress.getByAddress(name, bytes)
          : Inet6Address.getByAddress(name, bytes, parts.<Integer>take());
    } catch (UnknownHostException e) {
      throw Unreadable.malformed("an address has " + bytes.length + " bytes");
    }
  }

  /** Its message, its cause, whether that is still unset, whether it suppresses, and those. */
  private static Form throwable() {
    return filled(
        "throwable",
        Throwable.class,
        thrown -> {
          Object cause = Fields.read(thrown, "cause");
          return Parts.of(
              Arrays.asList(thrown.getSuppressed()),
              Fields.read(thrown, "detailMessage"),
              cause == thrown ? null : cause,
              cause == thrown,
              Fields.read(thrown, "suppressedExceptions") != null);
        },
        parts -> {
          Throwable made = new Throwable((String) parts.next());
          made.setStackTrace(new StackTraceElement[0]);
          Object cause = parts.next();
          if (!parts.<Boolean>take()) {
            made.initCause((Throwable) cause);
          }
          if (!parts.<Boolean>take()) {
            Fields.write(made, "suppressedExceptions", null);
          }
          parts
              .rest()
              .forEach(each -> made.addSuppressed((Throwable) Objects.requireNonNull(each)));
          // A NullPointerException would word its message from this, as if it were thrown here.
          Fields.write(made, "backtrace", null);
          Fields.write(made, "depth", 0);
          return made;
        });
  }
}
