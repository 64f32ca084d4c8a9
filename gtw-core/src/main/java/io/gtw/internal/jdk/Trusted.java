package io.gtw.internal.jdk;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's own unrestricted look-up, and what it reaches. Nothing less can tell which lambda a
 * hidden class stands for, or restore a record without running its constructor a second time. What
 * this JDK lacks is reported as {@link UnsupportedJdk}.
 */
public final class Trusted {
  private static volatile @Nullable Lookup lookup;

  private Trusted() {}

  public static Lookup lookup() {
    Lookup known = lookup;
    if (known == null) {
      try {
        Field field = MethodHandles.lookup().getClass().getDeclaredField("IMPL_LOOKUP");
        known = (Lookup) Objects.requireNonNull(RawMemory.staticReference(field));
      } catch (NoSuchFieldException e) {
        throw new UnsupportedJdk(e);
      }
      lookup = known;
    }
    return known;
  }

  /** The offset of any instance field, even of a record or a lambda. */
  public static long offsetOf(Field field) {
    Class<?> owner = field.getDeclaringClass();
    if (RawMemory.EXPORTED || !(owner.isRecord() || owner.isHidden())) {
      return RawMemory.offsetOf(field);
    }
    Class<?> unsafe = named(RawMemory.INTERNAL_PACKAGE + ".Unsafe");
    return (Long) call(unsafe, "objectFieldOffset", call(unsafe, "getUnsafe", null), field);
  }

  /** The names and descriptors in a class's constant pool, which even a hidden class has. */
  public static Set<String> constantsOf(Class<?> type) {
    Object pool = call(Class.class, "getConstantPool", type);
    Set<String> constants = new HashSet<>();
    for (int i = (Integer) call(pool.getClass(), "getSize", pool) - 1; i > 0; i--) {
      if (call(pool.getClass(), "getTagAt", pool, i).toString().equals("UTF8")) {
        constants.add((String) call(pool.getClass(), "getUTF8At", pool, i));
      }
    }
    return constants;
  }

  public static Class<?> named(String jdkClass) {
    try {
      return Class.forName(jdkClass);
    } catch (ClassNotFoundException e) {
      throw new UnsupportedJdk(e);
    }
  }

  /** A class of a module that this JVM may lack. */
  public static Optional<Class<?>> find(String jdkClass) {
    try {
      return Optional.of(Class.forName(jdkClass, false, ClassLoader.getSystemClassLoader()));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  /** The value of a static field; null if it cannot be had. */
  public static @Nullable Object valueOf(Field field) {
    try {
      return lookup().unreflectGetter(field).invoke();
    } catch (Throwable e) {
      return null;
    }
  }

  /** Calls a map's own method that finds the node of a key. */
  public static @Nullable Object lookUp(
      Class<?> owner, String name, Object map, @Nullable Object key) {
    try {
      return lookup().unreflect(owner.getDeclaredMethod(name, Object.class)).invoke(map, key);
    } catch (Throwable e) {
      throw new UnsupportedJdk(e);
    }
  }

  public static Object instantiate(Class<?> type) {
    try {
      return RawMemory.instantiate(type);
    } catch (InstantiationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static Object call(
      Class<?> owner, String name, @Nullable Object receiver, Object... arguments) {
    try {
      Class<?>[] types = Arrays.stream(arguments).map(Object::getClass).toArray(Class<?>[]::new);
      types = MethodType.methodType(void.class, types).unwrap().parameterArray();
      MethodHandle method = lookup().unreflect(owner.getDeclaredMethod(name, types));
      return (receiver == null ? method : method.bindTo(receiver)).invokeWithArguments(arguments);
    } catch (Throwable e) {
      throw new UnsupportedJdk(e);
    }
  }
}
