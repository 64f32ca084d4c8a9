package io.gtw.internal.check;

import io.gtw.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Tells a model's own classes from those of the JDK, the engine and other libraries. */
final class OwnCode {
  private final List<Class<?>> roots = new ArrayList<>();
  private final Map<Class<?>, Boolean> known = new ConcurrentHashMap<>();

  /** Takes the classes of the LPs and of the model. */
  OwnCode(Collection<Class<?>> classes) {
    for (Class<?> root : classes) {
      for (Class<?> type = root; type != null && !isPlatform(type); type = type.getSuperclass()) {
        roots.add(type);
      }
    }
  }

  /** Whether a class is the JDK's or the engine's. */
  static boolean isPlatform(Class<?> type) {
    return type.isArray() || Classes.isJdk(type) || Classes.isGtw(type);
  }

  static boolean isModel(@Nullable Class<?> type) {
    return isA("io.gtw.Model", type);
  }

  /** Whether a class has one of the API's types, which this package cannot name without a cycle. */
  static boolean isA(String name, @Nullable Class<?> type) {
    if (type == null) {
      return false;
    }
    boolean found = type.getName().equals(name) || isA(name, type.getSuperclass());
    for (Class<?> face : type.getInterfaces()) {
      found |= isA(name, face);
    }
    return found;
  }

  boolean has(@Nullable Class<?> type) {
    return type != null && known.computeIfAbsent(type, this::isBesideARoot);
  }

  private boolean isBesideARoot(Class<?> type) {
    if (isPlatform(type)) {
      return false;
    }
    for (Class<?> root : roots) {
      if (root.getProtectionDomain() == type.getProtectionDomain() && areOfOneMaker(root, type)) {
        return true;
      }
    }
    return false;
  }

  /** One jar may hold a program's libraries too, but their packages begin with another domain. */
  private static boolean areOfOneMaker(Class<?> one, Class<?> other) {
    String[] first = one.getPackageName().split("\\.", 3);
    String[] second = other.getPackageName().split("\\.", 3);
    return second.length < 3
        || (first[0].equals(second[0]) && (first.length < 3 || first[1].equals(second[1])));
  }

  /** The code that a call names, whatever the receiver, if that code is the model's own. */
  @Nullable Routine resolve(Call call) {
    return resolve(call.ownerClass(), call.name(), call.descriptor());
  }

  /** The code that a method has in a class, if that code is the model's own. */
  @Nullable Routine resolve(@Nullable Class<?> type, String name, String descriptor) {
    if (type == null || !has(type)) {
      return null;
    }
    Routine routine = ParsedClass.of(type).routine(name, descriptor);
    if (routine != null || name.startsWith("<")) {
      return routine;
    }
    routine = resolve(type.getSuperclass(), name, descriptor);
    for (Class<?> face : type.getInterfaces()) {
      routine = routine != null ? routine : resolve(face, name, descriptor);
    }
    return routine;
  }

  /** The lambdas that a lambda's class may stand for: those with its interface and captures. */
  List<Call> sitesOf(Class<?> lambda) {
    Class<?> host = Classes.hostOf(lambda);
    if (host == null || !has(host) || lambda.getInterfaces().length == 0) {
      return List.of();
    }
    StringBuilder factory = new StringBuilder("(");
    for (Field captured : lambda.getDeclaredFields()) {
      if (captured.getName().startsWith("arg$")) {
        factory.append(Type.getDescriptor(captured.getType()));
      }
    }
    factory.append(')').append(Type.getDescriptor(lambda.getInterfaces()[0]));
    List<Call> sites = new ArrayList<>();
    for (Call call : Routine.callsIn(ParsedClass.of(host).routines())) {
      if (call.isLambda() && call.factory().desc.contentEquals(factory)) {
        sites.add(call);
      }
    }
    return sites;
  }
}
