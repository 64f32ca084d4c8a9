package io.gtw.internal.check;

import io.gtw.internal.state.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Reads the class files of a model, for the classes that its handlers can reach and the outside
 * sources that they call. It only says where to look: a finding is always something seen to happen.
 */
public final class ModelCode {
  private static final int MOST_CLASSES = 2000;

  /** Stands for all of a class's instance methods, any of which a virtual call may reach. */
  private static final String INSTANCE_METHODS = "*";

  private static final Map<String, String> SOURCES =
      Map.of(
          "java/lang/Math.random", "Math.random()",
          "java/lang/StrictMath.random", "StrictMath.random()",
          "java/util/Random.<init>", "new Random()",
          "java/util/SplittableRandom.<init>", "new SplittableRandom()",
          "java/util/concurrent/ThreadLocalRandom.current", "ThreadLocalRandom",
          "java/util/UUID.randomUUID", "UUID.randomUUID()",
          "java/lang/System.identityHashCode", "System.identityHashCode()",
          "java/lang/System.nanoTime", "the clock, System.nanoTime()",
          "java/lang/System.currentTimeMillis", "the clock, System.currentTimeMillis()",
          "java/util/Date.<init>", "the clock, new Date()");

  private static final Set<String> WALKS =
      Set.of("iterator", "forEach", "stream", "keySet", "values", "entrySet", "toArray");

  private record Target(Class<?> type, String method) {}

  private final Consumer<Class<?>> onClass;
  private final Set<Class<?>> classes = new HashSet<>();
  private final Set<Target> seen = new HashSet<>();
  private final Deque<Target> work = new ArrayDeque<>();
  private final SortedSet<String> calls = new TreeSet<>();
  private boolean readsClock;
  private boolean iterates;

  /** Takes a consumer that sees each class of the model once. */
  public ModelCode(Consumer<Class<?>> onClass) {
    this.onClass = onClass;
  }

  /** Takes in the class of an object that a handler can reach. */
  public void meet(Object object) {
    reach(object.getClass(), INSTANCE_METHODS);
    while (!work.isEmpty()) {
      read(work.remove());
    }
  }

  /** Such as {@code Airport.handle calls Math.random()}. */
  public Set<String> outsideCalls() {
    return calls;
  }

  /** Whether any of the code walks a map or a set. */
  public boolean iterates() {
    return iterates;
  }

  public boolean readsClock() {
    return readsClock;
  }

  private void reach(@Nullable Class<?> from, String method) {
    for (Class<?> type = from; type != null && isModel(type); type = type.getSuperclass()) {
      if ((classes.size() < MOST_CLASSES || classes.contains(type))
          && seen.add(new Target(type, method))) {
        work.add(new Target(type, method));
        if (classes.add(type)) {
          onClass.accept(type);
        }
      }
    }
  }

  private static boolean isModel(Class<?> type) {
    String name = type.getPackageName();
    boolean kernel =
        (name.equals("io.gtw") || name.startsWith("io.gtw.internal."))
            && type.getProtectionDomain() == ModelCode.class.getProtectionDomain();
    return !kernel && !type.isArray() && !Shape.isJdk(type);
  }

  private void read(Target target) {
    Class<?> type = target.type();
    try (InputStream file =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (file != null) {
        byte[] bytes = file.readAllBytes();
        // ASM refuses versions that it does not know, though calls are written as they ever were.
        bytes[7] = (byte) Math.min(bytes[7], Opcodes.V17);
        new ClassReader(bytes).accept(new Methods(target), ClassReader.SKIP_DEBUG);
      }
    } catch (IOException | IllegalArgumentException e) {
      // The class's own static fields are watched all the same.
    }
  }

  private void noteCall(Class<?> from, String caller, String owner, String name, String signature) {
    String source = SOURCES.get(owner + "." + name);
    if (owner.startsWith("java/time/") && name.equals("now")) {
      source = "the clock, " + owner.substring(owner.lastIndexOf('/') + 1) + ".now()";
    }
    if (source != null && (!name.equals("<init>") || signature.equals("()V"))) {
      calls.add(from.getSimpleName() + "." + caller + " calls " + source);
      readsClock |= source.startsWith("the clock");
    }
    iterates |= owner.matches("java/util/(Hash)?(Map|Set)") && WALKS.contains(name);
    reach(load(from, owner), name.equals("<init>") ? INSTANCE_METHODS : name);
  }

  private static @Nullable Class<?> load(Class<?> from, String internalName) {
    try {
      return Class.forName(internalName.replace('/', '.'), false, from.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }

  /** No handler builds a Model. Its private methods are read if something calls them. */
  private static boolean isSetUp(Class<?> type, int access, String name) {
    Class<?> model = load(type, "io/gtw/Model");
    boolean hidden =
        (access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) == Opcodes.ACC_PRIVATE;
    return model != null
        && model.isAssignableFrom(type)
        && (hidden || name.equals("build") || name.equals("<init>"));
  }

  private final class Methods extends ClassVisitor {
    private final Target target;

    Methods(Target target) {
      super(Opcodes.ASM9);
      this.target = target;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      boolean instance = (access & Opcodes.ACC_STATIC) == 0;
      boolean wanted =
          target.method().equals(INSTANCE_METHODS)
              ? instance && !name.equals("finish") && !isSetUp(target.type(), access, name)
              : name.equals(target.method());
      return wanted ? new Calls(target.type(), name) : null;
    }
  }

  private final class Calls extends MethodVisitor {
    private final Class<?> type;
    private final String caller;

    Calls(Class<?> type, String caller) {
      super(Opcodes.ASM9);
      this.type = type;
      this.caller = caller;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      noteCall(type, caller, owner, name, descriptor);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC) {
        reach(load(type, owner), "");
      }
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle body) {
          noteCall(type, caller, body.getOwner(), body.getName(), body.getDesc());
        }
      }
    }
  }
}
