package io.gtw.internal.check;

import io.gtw.internal.reflect.Classes;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Finds identity hash codes that are used as numbers, or that are written out as text. */
final class IdentityHashes {
  private static final int DEEPEST_TEXT = 8;

  final Set<String> warnings = new LinkedHashSet<>();
  private final CallGraph graph;

  IdentityHashes(CallGraph graph, List<Call> calls) {
    this.graph = graph;
    for (Call call : calls) {
      if (!call.isLambda()) {
        read(call);
      }
    }
  }

  private void read(Call call) {
    Routine routine = call.from();
    if (call.name().equals("output") && graph.targetsOf(call).isEmpty()) {
      findText(routine, call.operand(1), 0);
    } else if (isHash(call) && !makesHashCode(routine)) {
      for (AbstractInsnNode part : spread(routine, call.operand(0))) {
        Class<?> type = classOf(routine, part);
        if (type != null && !type.isArray() && HashCodes.vary(type)) {
          warnings.add(
              "%s uses the hash code of %s as a number, but the JVM draws it, so one seed may give several answers. Work the number out from ordinals, names or other values."
                  .formatted(routine.name(), ParsedClass.nameOf(type)));
        }
      }
    }
  }

  private static boolean isHash(Call call) {
    return call.owner().equals("java/util/Objects")
        ? call.name().startsWith("hash")
        : call.virtual() && call.name().equals("hashCode");
  }

  /** Such code only serves look-ups. A constructor may work out what hashCode returns. */
  private static boolean makesHashCode(Routine routine) {
    return routine.file.routine("hashCode", "()I") != null
        && (routine.isConstructor()
            || routine.method.name.toLowerCase(Locale.ROOT).contains("hash"));
  }

  private void findText(Routine routine, Set<AbstractInsnNode> makers, int depth) {
    for (AbstractInsnNode maker : spread(routine, makers)) {
      Class<?> type = classOf(routine, maker);
      if (type != null && printsIdentity(type)) {
        warnings.add(
            "%s writes out an object of %s, which has no toString. Its text holds a hash code that the JVM draws, so one seed may give several outputs. Give the class a toString."
                .formatted(routine.name(), ParsedClass.nameOf(type)));
      } else if (depth < DEEPEST_TEXT && makesText(routine, maker)) {
        routine.operandsOf(maker).forEach(part -> findText(routine, part, depth + 1));
      }
    }
  }

  private static boolean makesText(Routine routine, AbstractInsnNode maker) {
    Call call = Call.of(routine, maker);
    return call == null
        ? maker instanceof InvokeDynamicInsnNode concat && concat.name.startsWith("makeConcat")
        : call.name().equals("toString")
            || (call.owner().startsWith("java/lang/String")
                && call.isNamed("valueOf|format|formatted|append|concat"));
  }

  private boolean printsIdentity(Class<?> type) {
    return graph.own.has(type)
        && !Modifier.isAbstract(type.getModifiers())
        && hasDefaultText(type)
        && graph.kindsOf(type).stream().allMatch(IdentityHashes::hasDefaultText);
  }

  private static boolean hasDefaultText(Class<?> type) {
    return Classes.declarerOf("toString", type) == Object.class && HashCodes.vary(type);
  }

  /** Puts the arguments in place of an array of variable arguments. */
  private static List<AbstractInsnNode> spread(Routine routine, Set<AbstractInsnNode> makers) {
    List<AbstractInsnNode> parts = new ArrayList<>();
    for (AbstractInsnNode maker : makers) {
      if (maker.getOpcode() != Opcodes.ANEWARRAY) {
        parts.add(maker);
        continue;
      }
      for (AbstractInsnNode user : routine.usersOf(maker)) {
        if (user.getOpcode() == Opcodes.AASTORE) {
          parts.addAll(routine.operandOf(user, 2));
        }
      }
    }
    return parts;
  }

  private static @Nullable Class<?> classOf(Routine routine, AbstractInsnNode maker) {
    if (maker.getOpcode() != Opcodes.AALOAD) {
      return routine.classMadeBy(maker);
    }
    for (AbstractInsnNode array : routine.operandOf(maker, 0)) {
      Class<?> type = routine.classMadeBy(array);
      if (type != null) {
        return type.getComponentType();
      }
    }
    return null;
  }
}
