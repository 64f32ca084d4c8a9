package io.gtw.internal.check;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Leads from a lambda's class, which has no class file, back to the code. */
final class Lambdas {
  private Lambdas() {}

  /** The class in which a lambda is written. Null if the class is not a lambda's. */
  static @Nullable Class<?> hostOf(Class<?> lambda) {
    int end = lambda.getName().indexOf("$$Lambda");
    try {
      return end < 0
          ? null
          : Class.forName(lambda.getName().substring(0, end), false, lambda.getClassLoader());
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  /** The lambdas of its host class that have its interface and capture what it does. */
  static List<Call> sitesOf(Class<?> lambda, OwnCode own) {
    Class<?> host = hostOf(lambda);
    if (host == null || !own.has(host) || lambda.getInterfaces().length == 0) {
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
    for (Routine routine : ClassFile.of(host).routines()) {
      for (Call call : routine.calls()) {
        if (call.isLambda() && call.factoryDescriptor().contentEquals(factory)) {
          sites.add(call);
        }
      }
    }
    return sites;
  }
}
