package io.gtw.internal.loop;

import io.gtw.internal.reflect.ClassFiles;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Adds a check to a class wherever its code could go round for ever: before each backward jump; at
 * the head of each lambda, which a stream may call without end; and before a method calls itself,
 * or another for the second time, as recursion does that is too shallow to overflow the stack. The
 * call touches no stack and no variable, so the frames stay as they are.
 */
public final class LoopWeaver extends ClassVisitor {
  /** What an LP inherits and calls often, and which never calls it back. */
  private static final Set<String> SERVICES =
      Set.of("<init>", "id", "lpCount", "now", "random", "send", "sendAt");

  private boolean changed;

  private LoopWeaver(ClassWriter writer) {
    super(Opcodes.ASM9, writer);
  }

  /** Gives the same array if there is nothing to add, or if the class cannot take it. */
  public static byte[] weave(byte[] classFile) {
    try {
      ClassReader reader = ClassFiles.readerOf(classFile);
      ClassWriter writer = new ClassWriter(reader, 0);
      LoopWeaver weaver = new LoopWeaver(writer);
      reader.accept(weaver, 0);
      if (!weaver.changed) {
        return classFile;
      }
      byte[] woven = writer.toByteArray();
      woven[ClassFiles.VERSION_BYTE] = classFile[ClassFiles.VERSION_BYTE];
      return woven;
    } catch (RuntimeException e) {
      // A method would grow too large; or the file is no class, which the JVM will say.
      return classFile;
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
    return name.equals("<clinit>") ? next : new Code(next, name, descriptor);
  }

  private final class Code extends MethodVisitor {
    private final String name;
    private final Set<Label> passed = new HashSet<>();

    /** The methods that it calls, and itself, each by name and descriptor. */
    private final Set<String> called = new HashSet<>();

    Code(MethodVisitor next, String name, String descriptor) {
      super(Opcodes.ASM9, next);
      this.name = name;
      called.add(name.concat(descriptor));
    }

    private void checkIf(boolean needed) {
      if (needed) {
        changed = true;
        super.visitMethodInsn(Opcodes.INVOKESTATIC, "io/gtw/Loops", "check", "()V", false);
      }
    }

    @Override
    public void visitCode() {
      super.visitCode();
      checkIf(name.startsWith("lambda$"));
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
      checkIf(passed.contains(label));
      super.visitJumpInsn(opcode, label);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
      checkIf(goesBack(otherwise, labels));
      super.visitTableSwitchInsn(min, max, otherwise, labels);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
      checkIf(goesBack(otherwise, labels));
      super.visitLookupSwitchInsn(otherwise, keys, labels);
    }

    private boolean goesBack(Label otherwise, Label[] labels) {
      boolean back = passed.contains(otherwise);
      for (Label label : labels) {
        back |= passed.contains(label);
      }
      return back;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String type, String method, String signature, boolean isInterface) {
      boolean mayRecur =
          !type.startsWith("java/") && !type.startsWith("io/gtw/") && !SERVICES.contains(method);
      checkIf(mayRecur && !called.add(method.concat(signature)));
      super.visitMethodInsn(opcode, type, method, signature, isInterface);
    }
  }
}
