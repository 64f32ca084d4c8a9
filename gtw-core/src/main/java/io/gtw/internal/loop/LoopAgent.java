package io.gtw.internal.loop;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes gtw-core's jar a Java agent, which adds the checks to a program's own classes. */
public final class LoopAgent implements ClassFileTransformer {
  /** The kernel must never be ended in the middle of its own loops. */
  private static final List<String> ENGINE =
      List.of("org/objectweb/asm/", "org/agrona/", "org/jctools/", "net/openhft/", "com/kenai/");

  private final List<String> prefixes;

  private LoopAgent(List<String> prefixes) {
    this.prefixes = prefixes;
  }

  /** Takes the beginnings of the names of the classes, between commas; with none, it takes all. */
  public static void premain(@Nullable String options, Instrumentation instrumentation) {
    String names = options == null ? "" : options.replace('.', '/');
    instrumentation.addTransformer(new LoopAgent(Arrays.asList(names.split(",", -1))));
  }

  @Override
  public byte @Nullable [] transform(
      Module module,
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] classFile) {
    if (name == null
        || module.isNamed()
        || !seesGtw(loader)
        || isEngine(name)
        || !startsWithAny(name, prefixes)) {
      return null;
    }
    byte[] woven = LoopWeaver.weave(classFile);
    return woven == classFile ? null : woven;
  }

  private static boolean seesGtw(@Nullable ClassLoader loader) {
    ClassLoader each = loader;
    while (each != null && each != LoopAgent.class.getClassLoader()) {
      each = each.getParent();
    }
    return each != null;
  }

  private static boolean isEngine(String name) {
    return name.startsWith("io/gtw/") || startsWithAny(name, ENGINE);
  }

  private static boolean startsWithAny(String name, List<String> beginnings) {
    for (String beginning : beginnings) {
      if (name.startsWith(beginning)) {
        return true;
      }
    }
    return false;
  }
}
