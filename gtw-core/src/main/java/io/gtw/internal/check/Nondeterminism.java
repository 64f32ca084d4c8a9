package io.gtw.internal.check;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;

/** Recognises calls of the JDK's methods whose results the seed does not decide. */
final class Nondeterminism {
  private static final Map<String, String> RANDOM_SOURCES =
      Map.ofEntries(
          Map.entry("java/lang/Math.random", "Math.random()"),
          Map.entry("java/lang/StrictMath.random", "StrictMath.random()"),
          Map.entry("java/util/Random.<init>()V", "new Random()"),
          Map.entry("java/util/SplittableRandom.<init>()V", "new SplittableRandom()"),
          Map.entry("java/security/SecureRandom.<init>", "new SecureRandom()"),
          Map.entry("java/util/concurrent/ThreadLocalRandom.current", "ThreadLocalRandom"),
          Map.entry("java/util/random/RandomGenerator.getDefault", "RandomGenerator.getDefault()"),
          Map.entry("java/util/random/RandomGenerator.of", "RandomGenerator.of(name)"),
          Map.entry(
              "java/util/Collections.shuffle(Ljava/util/List;)V", "Collections.shuffle(list)"));

  /** A program may well use these to name things outside the run. */
  private static final Map<String, String> NAMES =
      Map.of(
          "java/util/UUID.randomUUID", "UUID.randomUUID()",
          "java/lang/System.identityHashCode", "System.identityHashCode()");

  private static final Map<String, String> CLOCKS =
      Map.of(
          "java/lang/System.nanoTime", "System.nanoTime()",
          "java/lang/System.currentTimeMillis", "System.currentTimeMillis()",
          "java/util/Date.<init>()V", "new Date()");

  private Nondeterminism() {}

  /** The source of random numbers, or if wanted of arbitrary names, that a call is; or null. */
  static @Nullable String chance(Call call, boolean withNames) {
    String source = find(RANDOM_SOURCES, call);
    if (source != null) {
      return call.from().calls("setSeed") ? null : source;
    }
    return withNames ? find(NAMES, call) : null;
  }

  /** The reading of the clock that a call is, or null. */
  static @Nullable String clock(Call call) {
    return call.name().equals("now") && call.owner().startsWith("java/time/")
        ? call.shortName() + "()"
        : find(CLOCKS, call);
  }

  /** The reading of the clock from which a call seeds a generator, or null. */
  static @Nullable String clockAsSeed(Call call) {
    boolean seeds =
        call.name().equals("setSeed")
            || (call.owner().toLowerCase(Locale.ROOT).contains("random")
                && call.isNamed("<init>|of|create"));
    return seeds ? clockBehind(call.from(), call.at(), new HashSet<>()) : null;
  }

  private static @Nullable String clockBehind(
      Routine routine, AbstractInsnNode at, Set<AbstractInsnNode> seen) {
    if (!seen.add(at)) {
      return null;
    }
    Call call = Call.of(routine, at);
    String clock = call == null ? null : clock(call);
    if (at instanceof FieldInsnNode access && !Routine.assignsField(access)) {
      return clockIn(routine.file.field(access), seen);
    }
    for (Set<AbstractInsnNode> operand : routine.operandsOf(at)) {
      for (AbstractInsnNode maker : operand) {
        clock = clock != null ? clock : clockBehind(routine, maker, seen);
      }
    }
    return clock;
  }

  /** A field that is not final may be a parameter, for which the clock is only the default. */
  private static @Nullable String clockIn(@Nullable Field field, Set<AbstractInsnNode> seen) {
    if (field == null
        || !field.getType().isPrimitive()
        || !Modifier.isFinal(field.getModifiers())
        || OwnCode.isPlatform(field.getDeclaringClass())) {
      return null;
    }
    for (Routine routine : ParsedClass.of(field.getDeclaringClass()).routines()) {
      for (AbstractInsnNode at : routine.code) {
        if (Routine.assignsField(at) && field.equals(routine.file.field((FieldInsnNode) at))) {
          return clockBehind(routine, at, seen);
        }
      }
    }
    return null;
  }

  private static @Nullable String find(Map<String, String> sources, Call call) {
    if (!call.owner().startsWith("java/")) {
      return null;
    }
    String method = call.owner() + "." + call.name();
    String source = sources.get(method);
    return source != null ? source : sources.get(method + call.descriptor());
  }
}
