package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Fields;
import io.gtw.internal.checkpoint.form.Form;
import io.gtw.internal.checkpoint.form.ObjectKind;
import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.checkpoint.form.Unsavable;
import io.gtw.internal.jdk.Trusted;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.reflect.Classes;
import io.gtw.internal.state.Slot;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class or record of the model's, one of GTW's for state, or an exception. Its parts are its
 * fields, and then those of the form of the JDK class that it extends, if any.
 */
final class FieldsKind implements ObjectKind {
  /** What the kernel's fields hold in an LP that has just been constructed. */
  private static final class Unused extends Lp<Object> {
    @Override
    protected void handle(Object message) {}
  }

  private static final List<Slot> KERNEL_SLOTS =
      Arrays.stream(Lp.class.getDeclaredFields())
          .filter(field -> !Modifier.isStatic(field.getModifiers()))
          .map(Slot::writable)
          .toList();

  final List<Slot> slots = new ArrayList<>();
  final List<String> names;
  final @Nullable Form inherited;
  private final Class<?> type;
  private final Map<Slot, Object> implied = new HashMap<>();

  /** With the fields that a file lists, if any. Those of a later release are left as they are. */
  FieldsKind(
      Class<?> type, @Nullable List<String> listed, OuterInstances outers, KeyVersion version) {
    this.type = type;
    inherited = inheritedBy(type, version);
    Map<String, Slot> byName = new LinkedHashMap<>();
    for (Slot slot : Fields.allOf(type)) {
      Field field = slot.field;
      Object outer =
          field.isSynthetic() ? outers.implied(field.getType(), field.getDeclaringClass()) : null;
      if (outer != null) {
        implied.put(slot, outer);
      } else if (version == KeyVersion.FIRST ? !slot.isJdk : isListed(slot)) {
        String name = slot.name();
        while (byName.containsKey(name)) {
          name += "'";
        }
        byName.put(name, slot);
      }
    }
    names = listed != null ? listed : List.copyOf(byName.keySet());
    for (String name : names) {
      Slot slot = byName.remove(name);
      if (slot == null) {
        throw Unreadable.recompiled("the fields of " + type.getName());
      }
      slots.add(slot);
    }
    if (byName.keySet().stream().anyMatch(MethodCode::isCompilers)) {
      throw Unreadable.recompiled("the fields of " + type.getName());
    }
  }

  /**
   * The model's fields, unless a compiler may leave them out; and the JDK's that no form covers: a
   * list's count of changes, and an exception's details.
   */
  private static boolean isListed(Slot slot) {
    if (!slot.isJdk) {
      return !slot.isUnread();
    }
    Class<?> owner = slot.field.getDeclaringClass();
    return owner == AbstractList.class
        || (Throwable.class.isAssignableFrom(owner)
            && owner != Throwable.class
            && !Modifier.isTransient(slot.field.getModifiers()));
  }

  private static @Nullable Form inheritedBy(Class<?> type, KeyVersion version) {
    Class<?> base =
        Throwable.class.isAssignableFrom(type) ? Throwable.class : Classes.jdkBaseOf(type);
    boolean skeleton =
        base.getName().startsWith("java.util.Abstract")
            && (version == KeyVersion.FIRST || Modifier.isAbstract(base.getModifiers()));
    if (skeleton || Fields.allOf(base).isEmpty()) {
      return null;
    }
    Form form = version.formOf(base);
    if (form == null || !form.isFilled()) {
      throw new Unsavable("extends " + base.getName() + ", which a checkpoint cannot hold");
    }
    return form;
  }

  @Override
  public List<String> description() {
    return Stream.concat(Stream.of("object", type.getName()), names.stream()).toList();
  }

  /** Whether a part is in a field that is marked as shared. */
  boolean isShared(int part) {
    return part < slots.size() && slots.get(part).shared;
  }

  @Override
  public List<?> partsOf(Object object) {
    List<@Nullable Object> parts = new ArrayList<>(slots.size());
    slots.forEach(slot -> parts.add(slot.get(object)));
    if (inherited != null) {
      Object plain = inherited.plain(object);
      if (object.getClass() == NullPointerException.class) {
        // The JVM words this message on demand, from the stack trace.
        Fields.write(plain, "detailMessage", ((Throwable) object).getMessage());
      }
      parts.addAll(inherited.partsOf(plain));
    }
    return parts;
  }

  @Override
  public String step(int part) {
    return part < names.size() ? "." + names.get(part) : "[" + (part - names.size()) + "]";
  }

  @Override
  public Object shell(int parts) {
    Object shell = Trusted.instantiate(type);
    implied.forEach((slot, outer) -> slot.set(shell, outer));
    if (shell instanceof Lp) {
      Unused unused = new Unused();
      KERNEL_SLOTS.forEach(slot -> slot.set(shell, slot.get(unused)));
    }
    return shell;
  }

  @Override
  public void link(Object shell, int index, @Nullable Object part) {
    if (index < slots.size()) {
      slots.get(index).set(shell, part);
    }
  }

  @Override
  public Object complete(@Nullable Object shell, List<@Nullable Object> parts) {
    Object object = Objects.requireNonNull(shell);
    if (inherited != null) {
      inherited.complete(object, parts.subList(slots.size(), parts.size()));
      // Filling has set the JDK's fields, and some of those are listed.
      IntStream.range(0, slots.size()).forEach(i -> link(object, i, parts.get(i)));
    }
    return object;
  }
}
