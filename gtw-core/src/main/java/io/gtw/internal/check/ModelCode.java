package io.gtw.internal.check;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * The classes that a check's handlers can reach, those of libraries too, and the outside sources
 * that they call. It only says where to look: a finding is always something seen to happen.
 */
public final class ModelCode {
  private static final int MOST_CLASSES = 2000;

  /** Stands for all of a class's instance methods, any of which a virtual call may reach. */
  private static final String INSTANCE_METHODS = "*";

  private record Target(Class<?> type, String method) {}

  private final Consumer<Class<?>> onClass;
  private final Set<Class<?>> classes = new HashSet<>();
  private final Set<Target> seen = new HashSet<>();
  private final Deque<Target> work = new ArrayDeque<>();
  private final SortedSet<String> calls = new TreeSet<>();
  private boolean readsClock;

  /** Takes a consumer that sees each class of the model once. */
  public ModelCode(Consumer<Class<?>> onClass) {
    this.onClass = onClass;
  }

  /** Takes in the class of an object that a handler can reach. */
  public void meet(Object object) {
    reach(object.getClass(), INSTANCE_METHODS);
    while (!work.isEmpty()) {
      Target target = work.remove();
      for (Routine routine : ParsedClass.of(target.type()).routines()) {
        if (isWanted(routine, target.method())) {
          read(routine);
        }
      }
    }
  }

  /** Such as {@code Airport.handle calls Math.random()}. */
  public Set<String> outsideCalls() {
    return calls;
  }

  public boolean readsClock() {
    return readsClock;
  }

  private void reach(@Nullable Class<?> from, String method) {
    for (Class<?> type = from;
        type != null && !OwnCode.isPlatform(type);
        type = type.getSuperclass()) {
      if ((classes.size() < MOST_CLASSES || classes.contains(type))
          && seen.add(new Target(type, method))) {
        work.add(new Target(type, method));
        if (classes.add(type)) {
          onClass.accept(type);
        }
      }
    }
  }

  private static boolean isWanted(Routine routine, String wanted) {
    String name = routine.method.name;
    if (!wanted.equals(INSTANCE_METHODS)) {
      return name.equals(wanted);
    }
    int access = routine.method.access;
    boolean hidden = Modifier.isPrivate(access) && (access & Opcodes.ACC_SYNTHETIC) == 0;
    // No handler builds a Model. Its private methods are read if something calls them.
    boolean setsUp =
        OwnCode.isModel(routine.file.type)
            && (hidden || name.equals("build") || routine.isConstructor());
    return !Modifier.isStatic(access) && !name.equals("finish") && !setsUp;
  }

  private void read(Routine routine) {
    for (AbstractInsnNode instruction : routine.code) {
      Call call = Call.of(routine, instruction);
      int opcode = instruction.getOpcode();
      if (call != null) {
        noteSource(call);
        reach(call.ownerClass(), call.name().equals("<init>") ? INSTANCE_METHODS : call.name());
      } else if (opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC) {
        reach(routine.file.load(((FieldInsnNode) instruction).owner), "");
      }
    }
  }

  private void noteSource(Call call) {
    String clock = Nondeterminism.clock(call);
    readsClock |= clock != null;
    String source = clock != null ? "the clock, " + clock : Nondeterminism.chance(call, true);
    if (source != null) {
      calls.add(call.from().name() + " calls " + source);
    }
  }
}
