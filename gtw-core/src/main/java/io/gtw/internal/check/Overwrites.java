package io.gtw.internal.check;

import java.util.EnumSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Tells whether two turns of a loop can put different values under one key of a map.
 *
 * @param takesPair whether the last two parameters of the caller are an entry's key and value
 */
record Overwrites(Call put, boolean takesPair) {
  private static final int DEEPEST = 6;

  private enum Source {
    OWN_KEY,
    OWN_VALUE,
    CONSTANT,
    /** A remainder or a length, which many entries have in common. */
    CLASS_OF_ENTRIES,
    UNKNOWN
  }

  boolean arePossible() {
    Set<Source> key = sourcesOf(put.at(), 1, 0);
    Set<Source> value = sourcesOf(put.at(), 2, 0);
    if (key.contains(Source.CLASS_OF_ENTRIES)) {
      return value.contains(Source.OWN_KEY)
          || value.contains(Source.OWN_VALUE)
          || value.contains(Source.UNKNOWN);
    }
    return key.contains(Source.OWN_VALUE) && value.contains(Source.OWN_KEY);
  }

  private Set<Source> sourcesOf(AbstractInsnNode user, int operand, int depth) {
    Set<Source> sources = EnumSet.noneOf(Source.class);
    for (AbstractInsnNode maker : put.from().operandOf(user, operand)) {
      if (depth < DEEPEST && onlyConverts(maker)) {
        sources.addAll(sourcesOf(maker, 0, depth + 1));
      } else {
        sources.add(sourceOf(maker));
      }
    }
    return sources;
  }

  private static boolean onlyConverts(AbstractInsnNode maker) {
    int opcode = maker.getOpcode();
    return opcode == Opcodes.CHECKCAST
        || (opcode >= Opcodes.ILOAD && opcode <= Opcodes.DLOAD)
        || (maker instanceof MethodInsnNode call
            && call.owner.startsWith("java/lang/")
            && (call.name.equals("valueOf") || call.name.endsWith("Value")));
  }

  private Source sourceOf(AbstractInsnNode maker) {
    if (takesPair && maker instanceof Routine.Parameter parameter) {
      return switch (put.from().parameters().size() - parameter.index) {
        case 1 -> Source.OWN_VALUE;
        case 2 -> Source.OWN_KEY;
        default -> Source.CONSTANT;
      };
    }
    if (maker instanceof MethodInsnNode call && call.owner.startsWith("java/")) {
      return switch (call.name) {
        case "getKey" -> Source.OWN_KEY;
        case "getValue" -> Source.OWN_VALUE;
        case "length", "charAt", "floorMod" -> Source.CLASS_OF_ENTRIES;
        default -> Source.UNKNOWN;
      };
    }
    if (Routine.isConstant(maker)) {
      return Source.CONSTANT;
    }
    int opcode = maker.getOpcode();
    return opcode == Opcodes.IREM || opcode == Opcodes.LREM
        ? Source.CLASS_OF_ENTRIES
        : Source.UNKNOWN;
  }
}
