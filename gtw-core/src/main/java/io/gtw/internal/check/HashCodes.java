package io.gtw.internal.check;

import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.Classes;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Tells which classes have hash codes that come from an object's identity, in whole or in part. */
final class HashCodes {
  private static final int DEEPEST = 4;

  private static final ClassValue<Boolean> VARY = new ClassCache<>(type -> vary(type, DEEPEST));

  private HashCodes() {}

  /** It is false where a declared type does not tell, as Object and most interfaces do not. */
  static boolean vary(Class<?> type) {
    return VARY.get(type);
  }

  /** Whether no object of a declared class has a hash code that varies. */
  static boolean areStable(@Nullable Class<?> type) {
    return type != null && Modifier.isFinal(type.getModifiers()) && !vary(type);
  }

  private static boolean vary(@Nullable Class<?> type, int levels) {
    if (type == null || type.isPrimitive() || type == Object.class || levels == 0) {
      return false;
    }
    if (type.isArray() || Enum.class.isAssignableFrom(type)) {
      return true;
    }
    if (Modifier.isAbstract(type.getModifiers())) {
      boolean any = false;
      for (Class<?> kind : type.isSealed() ? type.getPermittedSubclasses() : new Class<?>[0]) {
        any |= vary(kind, levels - 1);
      }
      return any;
    }
    Class<?> owner = Classes.declarerOf("hashCode", type);
    return owner == Object.class || (!OwnCode.isPlatform(owner) && mixesIdentity(owner, levels));
  }

  private static boolean mixesIdentity(Class<?> type, int levels) {
    ParsedClass file = ParsedClass.of(type);
    Routine hashCode = file.routine("hashCode", "()I");
    if (type.isRecord() && (hashCode == null || isGenerated(hashCode))) {
      boolean any = false;
      for (RecordComponent part : type.getRecordComponents()) {
        any |= vary(part.getType(), levels - 1);
      }
      return any;
    }
    for (Routine routine : file.routines()) {
      // A constructor may work out the code that hashCode returns.
      if ((routine == hashCode || routine.isConstructor()) && hashesIdentity(routine, levels)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isGenerated(Routine hashCode) {
    return hashCode.code.size() == 3 && hashCode.code.get(1) instanceof InvokeDynamicInsnNode;
  }

  private static boolean hashesIdentity(Routine routine, int levels) {
    boolean hashesArguments = routine.calls("hash");
    for (AbstractInsnNode at : routine.code) {
      Set<AbstractInsnNode> hashed = Set.of();
      if (at instanceof MethodInsnNode call && call.name.equals("identityHashCode")) {
        return true;
      } else if (at instanceof MethodInsnNode call
          && call.name.equals("hashCode")
          && call.getOpcode() != Opcodes.INVOKESPECIAL
          && !call.owner.equals("java/util/Arrays")) {
        hashed = routine.operandOf(at, 0);
      } else if (hashesArguments && at.getOpcode() == Opcodes.AASTORE) {
        hashed = routine.operandOf(at, 2);
      }
      for (AbstractInsnNode maker : hashed) {
        if (vary(routine.classMadeBy(maker), levels - 1)) {
          return true;
        }
      }
    }
    return false;
  }
}
