package io.gtw.internal.checkpoint;

import io.gtw.internal.memory.RawMemory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's own unrestricted look-up. Nothing less can tell which lambda a hidden class stands for,
 * or restore a record without running its constructor a second time.
 */
final class Trusted {
  static final Lookup LOOKUP = lookup();

  private static final Object UNSAFE = call(named("jdk.internal.misc.Unsafe"), "getUnsafe", null);

  private Trusted() {}

  static long offsetOf(Field field) {
    return (Long) call(UNSAFE.getClass(), "objectFieldOffset", UNSAFE, field);
  }

  /** The names and descriptors in a class's constant pool, which even a hidden class has. */
  static Set<String> constantsOf(Class<?> type) {
    Object pool = call(Class.class, "getConstantPool", type);
    Set<String> constants = new HashSet<>();
    for (int i = (Integer) call(pool.getClass(), "getSize", pool) - 1; i > 0; i--) {
      if (call(pool.getClass(), "getTagAt", pool, i).toString().equals("UTF8")) {
        constants.add((String) call(pool.getClass(), "getUTF8At", pool, i));
      }
    }
    return constants;
  }

  static Class<?> named(String jdkClass) {
    try {
      return Class.forName(jdkClass);
    } catch (ClassNotFoundException e) {
      throw lacking(e);
    }
  }

  static Object instantiate(Class<?> type) {
    try {
      return RawMemory.instantiate(type);
    } catch (InstantiationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static Unsavable lacking(Throwable cause) {
    return new Unsavable("needs what this JDK does not offer (" + cause + ")");
  }

  private static Object call(
      Class<?> owner, String name, @Nullable Object receiver, Object... arguments) {
    try {
      Class<?>[] types = Arrays.stream(arguments).map(Object::getClass).toArray(Class<?>[]::new);
      types = MethodType.methodType(void.class, types).unwrap().parameterArray();
      MethodHandle method = LOOKUP.unreflect(owner.getDeclaredMethod(name, types));
      return (receiver == null ? method : method.bindTo(receiver)).invokeWithArguments(arguments);
    } catch (Throwable e) {
      throw lacking(e);
    }
  }

  private static Lookup lookup() {
    try {
      Field field = MethodHandles.lookup().getClass().getDeclaredField("IMPL_LOOKUP");
      return (Lookup) Objects.requireNonNull(RawMemory.staticReference(field));
    } catch (NoSuchFieldException e) {
      throw lacking(e);
    }
  }
}
