package io.gtw.sweep.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What a class's code names, calls and assigns. No run calls {@code main}, which is left out. */
final class ClassFile extends ClassVisitor {
  private static final Pattern UNMODIFIABLE =
      Pattern.compile("java/util/(List|Set|Map)\\.(of|ofEntries|copyOf)\\(.*");

  /** The internal names of the classes that it refers to, and that its initialiser does. */
  final Set<String> classes = new TreeSet<>();

  final Set<String> classesOfInitialiser = new TreeSet<>();

  /** Each as owner, dot, name and descriptor. */
  final Set<String> calls = new HashSet<>();

  /** The names of the static fields that it assigns, other than its own while it initialises. */
  final Set<String> assigned = new HashSet<>();

  /** Its static fields that start as the result of {@code List.of} or the like. */
  final Set<String> unmodifiable = new HashSet<>();

  private final String name;
  private boolean read;

  ClassFile(Class<?> type) {
    super(Opcodes.ASM9);
    name = Type.getInternalName(type);
    try (InputStream file = type.getResourceAsStream("/" + name + ".class")) {
      if (file != null) {
        byte[] bytes = file.readAllBytes();
        // ASM refuses versions that it does not know, though code is written as it ever was.
        bytes[7] = (byte) Math.min(bytes[7], Opcodes.V17);
        new ClassReader(bytes).accept(this, ClassReader.SKIP_DEBUG);
        read = true;
      }
    } catch (IOException | IllegalArgumentException e) {
      read = false;
    }
  }

  boolean isUnreadable() {
    return !read;
  }

  @Override
  public void visit(
      int version, int access, String own, String signature, String parent, String[] interfaces) {
    classes.add(parent);
    classes.addAll(Set.of(interfaces));
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access, String field, String descriptor, String signature, Object value) {
    if (descriptor.startsWith("L")) {
      classes.add(Type.getType(descriptor).getInternalName());
    }
    return null;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String method, String descriptor, String signature, String[] exceptions) {
    boolean main =
        (method + descriptor).equals("main([Ljava/lang/String;)V")
            || method.startsWith("lambda$main$");
    return main ? null : new Code(method.equals("<clinit>"));
  }

  private final class Code extends MethodVisitor {
    private final boolean initialiser;
    private String lastCall = "";

    Code(boolean initialiser) {
      super(Opcodes.ASM9);
      this.initialiser = initialiser;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String method, String descriptor, boolean isInterface) {
      refer(owner);
      lastCall = owner + "." + method + descriptor;
      calls.add(lastCall);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
      if (opcode == Opcodes.PUTSTATIC) {
        if (!initialiser || !owner.equals(name)) {
          assigned.add(field);
        } else if (UNMODIFIABLE.matcher(lastCall).matches()) {
          unmodifiable.add(field);
        }
      }
      refer(owner);
    }

    /** A value that arrives at a jump's target may have come from anywhere. */
    @Override
    public void visitFrame(int kind, int locals, Object[] local, int depth, Object[] stack) {
      lastCall = "";
    }

    @Override
    public void visitLdcInsn(Object constant) {
      if (constant instanceof Type type && type.getSort() == Type.OBJECT) {
        refer(type.getInternalName());
      }
    }

    @Override
    public void visitInvokeDynamicInsn(
        String method, String descriptor, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle body) {
          refer(body.getOwner());
          calls.add(body.getOwner() + "." + body.getName() + body.getDesc());
        }
      }
    }

    private void refer(String owner) {
      lastCall = "";
      classes.add(owner);
      if (initialiser) {
        classesOfInitialiser.add(owner);
      }
    }
  }
}
