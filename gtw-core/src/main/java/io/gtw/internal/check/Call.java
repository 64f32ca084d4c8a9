package io.gtw.internal.check;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The method that an instruction calls, or that a lambda or a method reference stands for.
 *
 * @param at the call, or the instruction that makes the lambda
 * @param virtual whether the receiver's class chooses the code
 */
record Call(
    Routine from,
    AbstractInsnNode at,
    String owner,
    String name,
    String descriptor,
    boolean virtual) {

  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  static @Nullable Call of(Routine from, AbstractInsnNode at) {
    if (at instanceof MethodInsnNode call) {
      int opcode = call.getOpcode();
      boolean virtual = opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE;
      return new Call(from, at, call.owner, call.name, call.desc, virtual);
    }
    if (at instanceof InvokeDynamicInsnNode lambda
        && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && lambda.bsmArgs[1] instanceof Handle body) {
      int tag = body.getTag();
      boolean virtual =
          (tag == Opcodes.H_INVOKEVIRTUAL || tag == Opcodes.H_INVOKEINTERFACE)
              && !body.getName().startsWith("lambda$");
      return new Call(from, at, body.getOwner(), body.getName(), body.getDesc(), virtual);
    }
    return null;
  }

  boolean isNamed(String regex) {
    return PATTERNS.computeIfAbsent(regex, Pattern::compile).matcher(name).matches();
  }

  boolean isLambda() {
    return at instanceof InvokeDynamicInsnNode;
  }

  /** Of a lambda: the instruction that takes what it captures, and returns its interface. */
  InvokeDynamicInsnNode factory() {
    return (InvokeDynamicInsnNode) at;
  }

  /** The instructions that may have made an operand. The receiver, if any, has index 0. */
  Set<AbstractInsnNode> operand(int index) {
    return from.operandOf(at, index);
  }

  @Nullable Class<?> ownerClass() {
    return from.file.load(owner);
  }

  /** Whether the method is named on this type or on one of its subtypes. */
  boolean isOn(Class<?> type) {
    Class<?> named = ownerClass();
    return named != null && type.isAssignableFrom(named);
  }

  /** Such as {@code Set.of}, or {@code new HashMap}. */
  String shortName() {
    String type = owner.substring(owner.lastIndexOf('/') + 1);
    return name.equals("<init>") ? "new " + type : type + "." + name;
  }
}
