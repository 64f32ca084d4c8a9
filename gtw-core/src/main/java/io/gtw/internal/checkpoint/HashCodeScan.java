package io.gtw.internal.checkpoint;

import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.ClassFiles;
import io.gtw.internal.reflect.Classes;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** Finds, from a class's bytecode, the types whose hash codes its methods take. */
final class HashCodeScan {
  private static final String ANYTHING = "java.lang.Object";
  private static final Pattern STEADY =
      Pattern.compile(
          "java\\.(lang\\.(String|Long|Integer|Short|Byte|Character|Boolean|Double|Float)"
              + "|math\\.Big.*|util\\.UUID)|[a-z]+(\\[])?");

  private static final ClassValue<HashCodeScan> OF_CLASS = new ClassCache<>(HashCodeScan::new);

  /** The names of the types whose objects are hashed, but for strings and numbers. */
  final Set<String> operands = new HashSet<>();

  /** The fields that are the first to be set after such a hash is taken. */
  final Set<String> stores = new HashSet<>();

  boolean asksForIdentity;

  private HashCodeScan(Class<?> type) {
    for (Class<?> each = type; !Classes.isJdk(each); each = each.getSuperclass()) {
      for (MethodNode method : ClassFiles.parse(each).methods) {
        method.accept(new Scan(method.access, method.desc));
      }
    }
  }

  static HashCodeScan of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /**
   * Follows the type of the value that was pushed last, which is all that a call of these needs.
   */
  private final class Scan extends MethodVisitor {
    private final Map<Integer, String> variables = new HashMap<>();
    private final List<String> elements = new ArrayList<>();
    private String pushed = ANYTHING;
    private boolean hashed;

    Scan(int access, String descriptor) {
      super(Opcodes.ASM9);
      int slot = Modifier.isStatic(access) ? 0 : 1;
      for (Type parameter : Type.getArgumentTypes(descriptor)) {
        variables.put(slot, parameter.getClassName());
        slot += parameter.getSize();
      }
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
      if (opcode == Opcodes.ASTORE) {
        variables.put(slot, pushed);
      }
      pushed = variables.getOrDefault(slot, ANYTHING);
    }

    @Override
    public void visitLdcInsn(Object constant) {
      pushed = constant instanceof Type ? "java.lang.Class" : constant.getClass().getName();
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      if (opcode == Opcodes.ANEWARRAY) {
        elements.clear();
      }
      pushed = Type.getObjectType(type).getClassName();
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == Opcodes.AASTORE) {
        elements.add(pushed);
      }
      pushed = opcode == Opcodes.DUP ? pushed : ANYTHING;
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (opcode == Opcodes.PUTFIELD && hashed && descriptor.matches("[IJ]")) {
        stores.add(name);
        hashed = false;
      }
      pushed = Type.getType(descriptor).getClassName();
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      if (name.equals("hashCode")) {
        // A record's own, which hashes each component.
        operands.add(ANYTHING);
      }
      pushed = Type.getReturnType(descriptor).getClassName();
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (name.equals("identityHashCode")) {
        asksForIdentity = true;
        hashed = true;
      } else if (name.equals("hashCode") && descriptor.startsWith("()")) {
        boolean vague = owner.equals("java/lang/Object") || owner.startsWith("java/util/");
        take(vague ? pushed : Type.getObjectType(owner).getClassName());
      } else if (name.toLowerCase(Locale.ROOT).contains("hash") && descriptor.endsWith(")I")) {
        if (descriptor.startsWith("([Ljava/lang/Object;)") && !elements.isEmpty()) {
          elements.forEach(this::take);
          elements.clear();
        } else if (descriptor.matches("\\(\\[?Ljava/lang/Object;.*")) {
          take(pushed);
        }
      }
      pushed = Type.getReturnType(descriptor).getClassName();
      if (opcode == Opcodes.INVOKESTATIC && pushed.startsWith("java.util.")) {
        // A list that is made to be hashed may hold any of the fields.
        pushed = ANYTHING;
      }
    }

    private void take(String operand) {
      if (!STEADY.matcher(operand).matches()) {
        operands.add(operand);
        hashed = true;
      }
    }
  }
}
